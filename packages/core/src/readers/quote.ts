import {skipSpace} from '../base/characters'
import {ask, wait, type Rules, type Wait} from '../base/wait'
import type {LinePlace} from './list'

export interface QuoteHooks {
  /** Given the line after the `>` and its space: how much of it is a marker, and the quote's data. */
  quote: Rules<(rest: string, complete: boolean) => {size: number; data: object} | Wait | undefined>
  /** Whether the `>` at this index opens no quote, or does not continue the one that is `open`. */
  notQuote: Rules<(place: LinePlace, at: number, open?: OpenQuote) => true | Wait | undefined>
}

export interface OpenQuote {
  data: object | undefined
}

/** The index after the prefix of a quote. */
export function scanQuote(hooks: QuoteHooks, place: LinePlace, open?: OpenQuote) {
  const at = skipSpace(place.line, place.from, 3)
  if (place.line[at] !== '>') return undefined
  const refusal = ask(hooks.notQuote, (rule) => rule(place, at, open))
  return refusal === wait ? wait : refusal ? undefined : skipSpace(place.line, at + 1, 1)
}
