// A paced source shows a growing prefix of its source's latest blocks. It replays no old diffs, so
// a guess that the parser has since taken back never shows.
import type {Diff, Source} from '@dripmark/core/diffs'
import {prefersStillness} from '../shared/motion'
import {compareBlocks} from './compare'
import {Cursor} from './cursor'
import {Schedule} from './schedule'

const interval = 16

/** It follows `source` only while it has a subscriber. What is there already shows at once. */
export function paced(source: Source, maxLag: number, finish: number): Source {
  const listeners = new Set<{listener: (diffs: readonly Diff[]) => void}>()
  const cursor = new Cursor(source.blocks)
  const schedule = new Schedule()
  let {blocks, done} = source
  let timer: ReturnType<typeof setTimeout> | undefined
  /** When the first change since the last step came. */
  let arrived: number | undefined
  let unsubscribe: (() => void) | undefined

  function step() {
    timer = undefined
    const backlog = cursor.follow(source.blocks)
    if (arrived !== undefined) {
      const lag = source.done ? Math.min(finish, maxLag) : maxLag
      // One step early, since a deadline may fall between two.
      schedule.expect(backlog, arrived + lag - interval, arrived)
      arrived = undefined
    }
    const amount = schedule.take(performance.now(), prefersStillness() ? backlog : 0)
    cursor.advance(amount)
    if (amount < backlog) timer = setTimeout(step, interval)

    const next = cursor.blocks()
    const diffs = compareBlocks(blocks, next)
    const finished = source.done && amount >= backlog
    if (diffs.length === 0 && finished === done) return
    if (diffs.length > 0) blocks = next
    done = finished
    for (const entry of [...listeners]) {
      try {
        if (listeners.has(entry)) entry.listener(diffs)
      } catch (error) {
        console.error(error)
      }
    }
  }

  // Timers, not animation frames: those stop in a hidden tab, and a server has none.
  function wake() {
    arrived ??= performance.now()
    timer ??= setTimeout(step, prefersStillness() ? 0 : interval)
  }

  return {
    get blocks() {
      return blocks
    },
    get done() {
      return done
    },
    subscribe(listener) {
      const entry = {listener}
      listeners.add(entry)
      if (listeners.size === 1) {
        unsubscribe = source.subscribe(wake)
        if (source.blocks !== blocks || source.done !== done) wake()
      }
      return () => {
        if (!listeners.delete(entry) || listeners.size > 0) return
        unsubscribe?.()
        clearTimeout(timer)
        timer = undefined
      }
    }
  }
}
