import {sliceSpans, textOf, type Line, type Span} from './line'
import {clusterAt} from './width'

/** These go around text that needs lines of its own. Unlike `\n`, they never make an empty line. */
export const ownLine = {start: '\v', end: '\f'}

export type Range = readonly [start: number, end: number]

const between = /[ \f]*\n?\v*/y
const neverFirst = /[、。，．：；！？）］｝〉》」』】〕〗”’…ー・々,.:;!?)\]}%\s]/
const neverLast = /[（［｛〈《「『【〔〖“‘([{\s]/

/** Where the next line starts, given the end of one. */
export function afterBreak(text: string, end: number): number {
  between.lastIndex = end
  between.test(text)
  return between.lastIndex
}

/** The end of the line that starts at `start`. Only a word that is wider than a line is cut. */
export function lineEnd(text: string, start: number, width: number): number {
  let used = 0
  let lastBreak = start
  /** One that parts a bracket or a comma from its word, which is still better than cutting the word. */
  let poorBreak = start
  let afterWord = start
  let mayBreak = false
  for (let at = start; at < text.length;) {
    const code = text.charCodeAt(at)
    if (code < 32) break
    if (code === 32) {
      lastBreak = afterWord
      used++
      at++
      continue
    }
    const {length, room, breaks} = clusterAt(text, at)
    if ((breaks || mayBreak) && at === afterWord) {
      if (neverFirst.test(text[at]!) || neverLast.test(text[at - 1] ?? '')) poorBreak = at
      else lastBreak = at
    }
    used += room
    if (used > width && at > start)
      return [lastBreak, poorBreak].find((end) => end > start) ?? afterWord
    mayBreak = breaks
    afterWord = at += length
  }
  return afterWord
}

/** The rows that a terminal makes of one line of code. */
export function toRows(spans: readonly Span[], width: number): Line[] {
  const text = textOf({spans})
  const rows: Line[] = []
  let start = 0
  let used = 0
  for (let at = 0; at < text.length;) {
    const {length, cells} = clusterAt(text, at)
    // A tab never wraps: it stops in the last column.
    if (text[at] === '\t') used = Math.max(used, Math.min(width - 1, used + 8 - (used % 8)))
    else if ((used += cells) > width && at > start) {
      rows.push({spans: sliceSpans(spans, start, at), wraps: true})
      start = at
      used = cells
    }
    at += length
  }
  rows.push({spans: start > 0 ? sliceSpans(spans, start) : spans})
  return rows
}
