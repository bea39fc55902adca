// New text is painted through CSS highlights, which need no element. A span for each word would
// change the DOM of committed blocks when it goes, or stay for good.
import type {Block} from '@dripmark/core/diffs'
import type {Plugin, PluginView} from '@dripmark/render'
import {prefersStillness} from '../shared/motion'
import {checkOptions, milliseconds} from '../shared/options'
import {sizeOf} from '../shared/size'
import {tailRanges} from './tail'

export interface FadeOptions {
  /** In milliseconds. Default 300. */
  duration?: number
}

/** The stylesheet has a rule for each. */
const levels = 6

function highlightFor(level: number): Set<AbstractRange> {
  const name = `dripmark-fade-${level}`
  const registry = CSS.highlights as unknown as Map<string, Highlight>
  if (!registry.has(name)) registry.set(name, new Highlight())
  return registry.get(name) as unknown as Set<AbstractRange>
}

const totalOf = (blocks: readonly Block[]) => blocks.reduce((sum, {node}) => sum + sizeOf(node), 0)

function attach({element, source, onRender}: PluginView, duration: number) {
  if (typeof Highlight === 'undefined') return
  let total: number | undefined
  /** Newest first. */
  let arrivals: {length: number; time: number}[] = []
  let painted: [Set<AbstractRange>, StaticRange][] = []
  let request = 0

  function clear() {
    cancelAnimationFrame(request)
    for (const [highlight, range] of painted) highlight.delete(range)
    painted = []
  }

  function rest() {
    clear()
    if (!element.hasAttribute('data-fading')) return
    element.removeAttribute('data-fading')
    element.style.removeProperty('--_fading')
    if (!element.getAttribute('style')) element.removeAttribute('style')
  }

  function paint() {
    clear()
    const now = performance.now()
    arrivals = arrivals.filter(({time}) => now - time < duration)
    if (arrivals.length === 0) {
      // Not in every pause of a stream, as each switch restyles the whole message.
      if (source.done) rest()
      return
    }
    element.toggleAttribute('data-fading', true)
    element.style.setProperty('--_fading', getComputedStyle(element).color)
    const lengths = new Array<number>(levels).fill(0)
    for (const {length, time} of arrivals) {
      lengths[Math.floor(((now - time) / duration) * levels)]! += length
    }
    tailRanges(element, lengths).forEach((ranges, level) => {
      const highlight = highlightFor(level)
      for (const range of ranges) painted.push([highlight.add(range), range])
    })
    request = requestAnimationFrame(paint)
  }

  let streaming = !source.done
  onRender((blocks) => {
    const before = total
    total = totalOf(blocks)
    const length = total - (before ?? total)
    if (length < 0 || prefersStillness()) arrivals = []
    else if (length > 0 && (streaming || !source.done)) {
      arrivals.unshift({length, time: performance.now()})
    }
    streaming = !source.done
    paint()
  })
  return rest
}

/** Fades new text in while a message streams. */
export function fade(options: FadeOptions = {}): Plugin {
  checkOptions('fade', options, {duration: milliseconds})
  return {name: 'fade', options, attach: (view) => attach(view, options.duration ?? 300)}
}
