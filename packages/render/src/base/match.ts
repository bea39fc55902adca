import {commonStart} from './same'

/**
 * Pairs new children with old ones: each call gives the next old child of a kind. It never goes
 * back, so what is kept stays in order and no adapter has to move a node, which would reset its
 * scroll position.
 */
export function matcher<Old extends {kind: string}>(old: readonly Old[], cursor: number) {
  let indexes: Map<string, number[]> | undefined

  return (kind: string): Old | undefined => {
    if (cursor >= old.length) return
    if (old[cursor]!.kind === kind) return old[cursor++]
    if (!indexes) {
      indexes = new Map()
      for (let index = old.length; index-- > cursor;) {
        const list = indexes.get(old[index]!.kind)
        if (list) list.push(index)
        else indexes.set(old[index]!.kind, [index])
      }
    }
    const list = indexes.get(kind) ?? []
    for (let index; (index = list.pop()) !== undefined;) {
      if (index < cursor) continue
      cursor = index + 1
      return old[index]
    }
  }
}

/** How many of the old children came from the leading inputs that have not changed. */
export function keptCount(
  old: readonly {at: number}[],
  before: readonly unknown[],
  now: readonly unknown[]
): number {
  const same = commonStart(before, now)
  let count = old.length
  while (count > 0 && old[count - 1]!.at >= same) count--
  return count
}
