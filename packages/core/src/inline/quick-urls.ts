// Bare URLs, as far as the quick reader knows them.
import type {Tree} from '../base/tree'
import {address} from './tokenizer'

/**
 * From its `://` on: one that ends in a letter, a digit or a slash, and which only ASCII punctuation
 * and a space follow. A `;` is not among that, since it would make an entity of a last `&name`.
 */
const plainUrl =
  /:\/\/[a-z\d-]+(?:\.[a-z\d-]+)+(?:\/[\w./%=?#:+&~,-]*[a-z\d/]|\/)?(?=[.,:!?)]*(?:[ \n]|$))/iy

/** The start and the end of such a URL, given the index of its colon. */
export function plainUrlAt(source: string, colon: number): [number, number] | undefined {
  const scheme = /(?<=^|[ (\n])https?$/.exec(source.slice(Math.max(0, colon - 6), colon))?.[0]
  plainUrl.lastIndex = colon
  return scheme && plainUrl.test(source) ? [colon - scheme.length, plainUrl.lastIndex] : undefined
}

/** Whether text outside links may hold another. */
export const hasAddress = (nodes: readonly Tree[]): boolean =>
  nodes.some(({type, value = '', children = []}) =>
    type === 'text' ? address.test(value) : type !== 'link' && hasAddress(children)
  )
