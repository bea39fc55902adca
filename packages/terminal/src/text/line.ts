import type {Style} from './style'

export interface Span {
  readonly text: string
  readonly style: Style
}

/** One row of the screen. */
export interface Line {
  readonly spans: readonly Span[]
  /** The terminal itself wraps this row into the next, so no line ending follows it. */
  readonly wraps?: boolean
  /** It has a bracket that a later definition could turn into a link. */
  readonly bracket?: boolean
}

export const textOf = ({spans}: Line): string => spans.map(({text}) => text).join('')

export function serialize(spans: readonly Span[]): string {
  let result = ''
  let current: Style | undefined
  for (const {text, style} of spans) {
    if (!text) continue
    if (style.open !== current?.open) result += (current?.close ?? '') + style.open
    result += text
    current = style
  }
  return result + (current?.close ?? '')
}

/** A string for each line of text, however many rows it takes. */
export function toStrings(lines: readonly Line[]): string[] {
  const result: string[] = []
  let joins = false
  for (const {spans, wraps = false} of lines) {
    result.push((joins ? result.pop()! : '') + serialize(spans))
    joins = wraps
  }
  return result
}

export function sliceSpans(spans: readonly Span[], from: number, to = Infinity): Span[] {
  const result: Span[] = []
  let at = 0
  for (const {text, style} of spans) {
    const part = text.slice(Math.max(0, from - at), Math.max(0, to - at))
    if (part) result.push({text: part, style})
    at += text.length
  }
  return result
}

/** Without the spaces at the end. */
export function trimSpans(spans: readonly Span[]): Span[] {
  return sliceSpans(spans, 0, textOf({spans}).trimEnd().length)
}
