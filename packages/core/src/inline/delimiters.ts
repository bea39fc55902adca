// Finds, in what micromark did with a fragment of text, what more text could still change.
import {isBoundary} from '../base/characters'
import type {Language} from '../dialect/language'
import type {OpeningTag} from '../readers/tags'
import {canOpen} from '../upstream/micromark'
import type {Reading} from './tokenizer'

/** A marker that more text may close. */
export interface Opener {
  kind: 'attention' | 'label' | 'tag' | 'unknown'
  start: number
  end: number
  /** The index of its `enter` event, or -1 if it lies inside another span. */
  event: number
}

type Range = [start: number, end: number]

export interface Delimiters {
  /** In the order of the text. */
  openers: Opener[]
  /** The start of the first opener, or of the first construct that looked at the end. */
  openFrom: number
  /** Literal text outside all spans. */
  literal: Range[]
  /** What some construct read as one piece, or would if a label were defined. */
  pieces: Range[]
}

export function findDelimiters(
  {source, events, attempts, index}: Reading,
  language: Language,
  inCell: boolean
): Delimiters {
  const openers: Opener[] = []
  const labels: Opener[] = []
  const pieces: Range[] = []
  const literal: Range[] = []
  const tags: (Opener & {tag: OpeningTag})[] = []
  let openFrom = Infinity

  // Emphasis and strikethrough are resolved one after the other, so a marker of the first kind
  // inside a span of the second is not dead, as it would be inside a span of its own kind.
  //
  //   *a ~~b* c
  //      ^
  const mixed = source.includes('~') && /[*_]/.test(source)

  for (const {kind, start, reach, sawEnd, token, resolves, foreign} of attempts) {
    const end = token ? index(token.end.offset) : reach
    if (token && kind === 'labelStart') {
      labels.push({kind: 'label', start, end: start + (source[start] === '!' ? 2 : 1), event: -1})
    } else if (token && (resolves || (mixed && canOpen(token) && token.type === 'data'))) {
      openers.push({kind: 'unknown', start, end, event: -1})
    }
    const from = kind === 'labelEnd' ? (labels.pop()?.start ?? start) : start
    // A space at the end may stand in for a line ending, which only built-in constructs take alike.
    if (sawEnd || (foreign && reach === source.length - 1)) openFrom = Math.min(openFrom, from)
    // A built-in construct that only peeked at a character decides the same without it.
    // A formula or a link's address that failed would fail on less text too, so that overlapping
    // ones, as in `$5 and $5 and $5`, do not rule out every cut.
    const failed =
      !token && !sawEnd && (kind === 'math' || (kind === 'labelEnd' && source[start + 1] === '('))
    if (failed) pieces.push([from, start + 2], [reach - 1, reach + 1])
    else if (reach > from + 1) pieces.push([from, foreign || sawEnd ? reach + 1 : reach])
  }

  let depth = 0
  let label = 0
  events.forEach(([kind, token], event) => {
    depth += kind === 'enter' ? 1 : -1
    if (kind === 'exit' || depth > 1) return
    const [start, end] = [index(token.start.offset), index(token.end.offset)]
    while ((labels[label]?.start ?? Infinity) < start) label++
    const opened = labels[label]

    if (opened?.start === start && token.type === 'data') opened.event = event
    else if (token.type === 'data' && canOpen(token))
      openers.push({kind: 'attention', start, end, event})
    else if (token.type === 'data' || token.type === 'lineEnding') literal.push([start, end])
    else if (token.type === 'htmlText') {
      const html = source.slice(start, end).replaceAll('\0', '')
      const tag = language.inlineTags.opener(html, inCell)
      const level = language.inlineTags.closes(html, tags)
      if (tag) tags.push({kind: 'tag', start, end, event, tag})
      else if (level >= 0) pieces.push([tags.splice(level)[0]?.start ?? start, end])
    }
  })

  const all = [...openers, ...labels, ...tags].sort((left, right) => left.start - right.start)
  return {openers: all, openFrom: Math.min(openFrom, all[0]?.start ?? Infinity), literal, pieces}
}

/**
 * The last place up to `limit` at which the two sides mean the same apart as together, or 0.
 * With `ignoreOpen`, constructs that looked at the end do not count.
 */
export function lastCut(
  {source}: Reading,
  {literal, pieces}: Delimiters,
  limit: number,
  /** What a cut may follow, beside being a boundary. */
  after: RegExp | undefined,
  ignoreOpen = false
): number {
  const blocked = pieces
    .filter(([, end]) => !ignoreOpen || end <= source.length)
    .sort((left, right) => left[1] - right[1])
  let cut = limit
  for (let range = literal.length - 1; range >= 0; range--) {
    const [start, end] = literal[range] ?? [0, 0]
    for (cut = Math.min(cut, end); cut > start; cut--) {
      while ((blocked[blocked.length - 1]?.[1] ?? -1) > cut) {
        cut = Math.min(cut, blocked.pop()?.[0] ?? cut)
      }
      if (cut <= start) break
      const char = source.charAt(cut - 1)
      if (!isBoundary(char.charCodeAt(0)) || (after && !after.test(char))) continue
      if (!/^[ \t\n\r\0]{2}|^\s$/.test(source.slice(cut - 1, cut + 1))) return cut
    }
  }
  return 0
}
