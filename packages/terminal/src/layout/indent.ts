import type {Span} from '../text/line'

/** What one container puts before its lines: a bullet and then spaces, or a bar on each. */
export interface Indent {
  readonly first: Span
  readonly rest: Span
  readonly width: number
  /** Its first line has been drawn. */
  used: boolean
}

/** However deep the nesting, text keeps this many columns, or half of a screen that is narrower. */
const minTextWidth = 16

/** The innermost indents that leave room for text. */
export function fitting(indents: readonly Indent[], width: number): readonly Indent[] {
  let room = width - Math.min(minTextWidth, Math.ceil(width / 2))
  let start = indents.length
  while (start > 0 && (room -= indents[start - 1]!.width) >= 0) start--
  return indents.slice(start)
}
