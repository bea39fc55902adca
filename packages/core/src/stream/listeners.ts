import {check} from '../dialect/options'
import type {Diff} from '../base/types'

type Listener = (diffs: readonly Diff[]) => void

/** Calls listeners in order, whatever they do: throw, unsubscribe, or feed the stream. */
export class Listeners {
  private readonly entries = new Set<{listener: Listener}>()
  private readonly queue: {diffs: readonly Diff[]; entries: {listener: Listener}[]}[] = []

  constructor(private readonly onError: (error: unknown) => void) {}

  add(listener: Listener): () => void {
    check(typeof listener === 'function', 'listener', listener, 'a function that takes the diffs')
    const entry = {listener}
    this.entries.add(entry)
    return () => void this.entries.delete(entry)
  }

  notify(diffs: readonly Diff[]): void {
    if (this.entries.size === 0) return
    // A call from inside a listener waits, so that everyone hears the diffs in one order.
    if (this.queue.push({diffs, entries: [...this.entries]}) > 1) return
    try {
      for (const {diffs, entries} of this.queue) {
        for (const entry of entries) if (this.entries.has(entry)) this.call(entry.listener, diffs)
      }
    } finally {
      this.queue.length = 0
    }
  }

  private call(listener: Listener, diffs: readonly Diff[]): void {
    try {
      listener(diffs)
    } catch (error) {
      this.onError(error)
    }
  }
}
