// A stored message sleeps until the reader nears it: the stylesheet lets the browser skip the layout of
// `[data-lazy]`, and the renderer holds back plugins' hooks for fences, formulas and tables. Waking takes the attribute off
// for good, so what the reader looks at is neither contained nor clipped.
import type {Block} from '@dripmark/core'
import {footnotesKey} from '../renderer/renderer'
import {holdJump} from './jump'

/** A message with more blocks than this wakes block by block. */
const manyBlocks = 64
/** Milliseconds of work before the page gets a turn. */
const slice = 8
/** In `em`: two tall screens. */
const tailHeight = 150

const sleepers = new Map<Element, () => void>()
const jobs: (() => void)[] = []
/** The latest messages and their heights. They are laid out, so that a scroll to the end gets there. */
let tail: [HTMLElement, number][] = []
let observer: IntersectionObserver | undefined

function work(deadline = performance.now() + slice) {
  while (jobs.length > 0 && performance.now() < deadline) jobs.shift()!()
  if (jobs.length > 0) setTimeout(() => work())
}

function rouse(element: Element) {
  const wake = sleepers.get(element)
  unwatch(element)
  wake?.()
}

function onNear(entries: IntersectionObserverEntry[]) {
  const distance = ({boundingClientRect: box}: IntersectionObserverEntry) =>
    Math.abs(box.top + box.bottom - innerHeight)
  entries.sort((left, right) => distance(left) - distance(right))
  const restore = holdJump(entries)
  for (const entry of entries) if (entry.isIntersecting) rouse(entry.target)
  restore?.()
  work()
}

function onPrint() {
  // A Map's iterator also reaches the blocks that their messages add.
  for (const element of sleepers.keys()) rouse(element)
  work(Infinity)
}

function watch(element: Element, wake: () => void) {
  sleepers.set(element, wake)
  // Without scroll anchoring, a message that woke above the reader would move the page.
  if (!globalThis.CSS?.supports?.('overflow-anchor: auto') || !globalThis.IntersectionObserver) {
    if (jobs.push(() => rouse(element)) === 1) setTimeout(() => work())
    return
  }
  if (!observer) {
    const margins = {rootMargin: '100%', scrollMargin: '100%'}
    observer = new IntersectionObserver(onNear, margins)
    addEventListener('beforeprint', onPrint)
  }
  observer.observe(element)
}

function unwatch(element: Element) {
  if (sleepers.delete(element)) observer?.unobserve(element)
}

/** A guess in `em`, which only the scroll bar shows. */
const heightOf = (blocks: readonly Block[]) =>
  blocks.reduce((height, {start, end}) => height + 2 + (end - start) / 32, 0)

function joinTail(root: HTMLElement, height: number) {
  root.style.contentVisibility = 'visible'
  if (tail.push([root, height]) === 1) queueMicrotask(() => (tail = []))
  while (tail.slice(1).reduce((sum, [, each]) => sum + each, 0) > tailHeight) {
    tail.shift()![0].style.contentVisibility = ''
  }
}

export class Sleep {
  /** The root has `data-lazy`. */
  asleep = true
  /** The keys of the blocks whose plugins wait. */
  readonly far: Set<string>

  constructor(private readonly blocks: readonly Block[]) {
    this.far = new Set([...blocks.map(({key}) => key), footnotesKey])
  }

  /**
   * `keys` gives the block of each of the root's children, as far as the view knows. `draw` hears of
   * a block that has woken, or with no key of the root. Returns the undo.
   */
  attach(root: HTMLElement, keys: () => string[], draw: (key?: string) => void) {
    const children = this.blocks.length > manyBlocks ? [...root.children] : []
    let attached = true
    const wakeBlock = (key: string) =>
      jobs.push(() => attached && this.far.delete(key) && draw(key))
    const unstyle = () => {
      root.style.containIntrinsicBlockSize = root.style.contentVisibility = ''
      if (root.getAttribute('style') === '') root.removeAttribute('style')
    }

    if (this.asleep) {
      const height = heightOf(this.blocks)
      root.style.containIntrinsicBlockSize = `auto ${Math.round(height)}em`
      joinTail(root, height)
    }
    for (const child of children) child.setAttribute('data-lazy', '')
    watch(root, () => {
      this.asleep = false
      draw()
      // The adapter does this too, but maybe only after the page has been put back in its place.
      root.removeAttribute('data-lazy')
      unstyle()
      const known = keys()
      // The app's components may draw more elements than they replace, or none.
      const tells =
        known.length === children.length && children.every((child) => child.parentNode === root)
      if (!tells) this.far.forEach(wakeBlock)
      for (const [index, child] of children.entries()) {
        watch(child, () => {
          child.removeAttribute('data-lazy')
          if (tells) wakeBlock(known[index]!)
        })
      }
    })

    return () => {
      attached = false
      for (const element of [root, ...children]) unwatch(element)
      for (const child of children) child.removeAttribute('data-lazy')
      unstyle()
    }
  }
}
