import type {Source} from '@dripmark/core'
import {DripmarkError} from '@dripmark/core/diffs'
import {warnOfForeignProps} from '../base/foreign-props'
import {check, resolveOptions} from '../base/options'
import type {ViewOptions} from '../base/view-options'
import {Renderer} from '../renderer/renderer'
import {createFrames} from './frames'
import {withoutWidgets} from './inert'
import type {Frame} from './types'

/** Milliseconds for all plugins together. One that never settles must not hold a page for good. */
const patience = 20_000

/**
 * The one frame of a host that runs no script of ours, such as a React Server Component. It is a
 * promise only if a plugin has work under way, and it has no widget.
 */
export function drawOnce(source: Source, options: ViewOptions = {}): Frame | Promise<Frame> {
  check(Array.isArray(source?.blocks), 'source', 'an object with `blocks`, such as a stream')
  const {blocks, done} = source
  const settings = resolveOptions(options)
  warnOfForeignProps(options)
  settings.plugins = settings.plugins.map(withoutWidgets)
  const waiting: Promise<void>[] = []
  const host = {
    live: true,
    inert: true,
    wait: (settled: Promise<void>) => waiting.push(settled)
  }
  const renderer = new Renderer(settings, host)
  const frames = createFrames('', (key, error) => renderer.fail(key, error))
  const draw = () => frames(renderer, blocks, !done, options.cards, !!options.lazy && done)

  async function settle(frame: Frame) {
    let timer: ReturnType<typeof setTimeout> | undefined
    let late = false
    const timeout = new Promise((resolve) => {
      timer = setTimeout(() => resolve((late = true)), patience)
    })
    while (waiting.length > 0 && !late) {
      await Promise.race([Promise.all(waiting.splice(0)), timeout])
      frame = draw()
    }
    clearTimeout(timer)
    if (late) {
      const message = `A plugin took over ${patience / 1000} seconds, so its result is missing.`
      settings.onError(new DripmarkError('async-plugin', message))
    }
    return frame
  }

  const first = draw()
  return waiting.length > 0 ? settle(first) : first
}
