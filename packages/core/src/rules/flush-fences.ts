// A fence in a list item keeps its body and its closer, also where they are left of the item.
//
//   1. Save this:
//      ```yaml
//   port: 80
//   ^
//      ```
import {skipSpace} from '../base/characters'
import {wait} from '../base/wait'
import type {FenceLines} from '../readers/fence'
import type {Rule} from '../readers/hooks'
import type {StayRule} from '../readers/list'

function stays(): StayRule {
  /** The last fence whose body was left of the item, and how far that body is indented. */
  let last: {fence: FenceLines; skip: number} | undefined

  return (place, list) => {
    const {line, from, complete} = place
    const {item, fences} = list
    const fence = fences.open
    if (!fence || fences.quoted) return undefined
    const own = last?.fence === fence ? last : undefined
    const indent = skipSpace(line, from) - from
    if (!own && indent >= item.size) return undefined

    const text = line.slice(from + indent)
    if (fence.run(text) !== undefined && !complete) return wait
    if (fence.isCloser(text)) return {skip: Math.min(indent, item.size)}
    // The next item ends a fence that was never closed, and so does the next paragraph.
    const next = list.scan(place)
    if (next === wait) return wait
    const sibling = next?.marker === item.marker
    if (sibling && (!own || Number(next.number) === Number(item.number) + 1)) return undefined
    if (own) return {skip: Math.min(indent, own.skip)}
    return list.afterBlank ? undefined : {skip: indent, then: () => (last = {fence, skip: indent})}
  }
}

export const flushFences: Rule = {stays}
