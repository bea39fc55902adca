import {describe, DripmarkError} from '../base/error'
import type {Block, Diff} from '../base/types'
import {Store} from './store'

/** Returns the blocks after the diffs. Pure: what did not change keeps its identity. */
export function applyDiffs(blocks: readonly Block[], diffs: readonly Diff[]): readonly Block[] {
  for (const list of [blocks, diffs]) {
    if (!Array.isArray(list)) {
      throw new DripmarkError(
        'invalid-diff',
        `applyDiffs(blocks, diffs) takes two arrays, but got ${describe(list)}.`
      )
    }
  }
  const store = new Store(blocks)
  for (const diff of diffs) {
    if (typeof diff !== 'object' || diff === null) {
      throw new DripmarkError(
        'invalid-diff',
        `A diff is an object, but got ${describe(diff)}. Parse JSON before applying it.`
      )
    }
    store.apply(diff)
  }
  return store.snapshot()
}
