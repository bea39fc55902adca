import type {Construct, Effects, State} from 'micromark-util-types'
import {skipSpace} from '../base/characters'
import {ask, wait, type Wait} from '../base/wait'
import {enterContainer} from '../upstream/micromark'
import type {Hooks} from './hooks'
import {placeOf} from './list'
import type {Place} from './list-item'
import {take} from './tools'

declare module 'micromark-util-types' {
  interface ContainerState {
    chatQuote?: OpenQuote
  }
}

export interface OpenQuote {
  data: object | undefined
}

/** Given the line after the `>` and its space: how much of it is a marker, and the quote's data. */
export type QuoteRule = (
  rest: string,
  complete: boolean
) => {size: number; data: object} | Wait | undefined

/** Whether the `>` at this index opens no quote, or does not continue the one that is `open`. */
export type NotQuoteRule = (place: Place, at: number, open?: OpenQuote) => true | Wait | undefined

/** The index after the prefix of a quote. The tokenizer and the machine share it. */
export function scanQuote(hooks: Hooks, place: Place, open?: OpenQuote): number | Wait | undefined {
  const at = skipSpace(place.line, place.from, 3)
  if (place.line[at] !== '>') return undefined
  const refusal = ask(hooks.notQuote, (rule) => rule(place, at, open))
  return refusal === wait ? wait : refusal ? undefined : skipSpace(place.line, at + 1, 1)
}

function takePrefix(effects: Effects, size: number, ok: State): State {
  const space = take(effects, 'blockQuotePrefixWhitespace', size - 1, (code) => {
    effects.exit('blockQuotePrefix')
    return ok(code)
  })
  return (code) => {
    effects.enter('blockQuotePrefix')
    return take(effects, 'blockQuoteMarker', 1, space)(code)
  }
}

/** The stock quote, with the dialect's rules for which `>` counts and what may follow the first. */
export const quoteConstruct = (hooks: Hooks): Construct => ({
  name: 'chat:blockQuote',
  tokenize(effects, ok, nok) {
    const place = placeOf(this, 0)
    const end = scanQuote(hooks, place)
    if (typeof end !== 'number' || !this.containerState) return nok
    const found = ask(hooks.quote, (rule) => rule(place.line.slice(end), true))
    const {size = 0, data} = found === wait ? {} : (found ?? {})
    this.containerState.chatQuote = {data}
    enterContainer(effects, 'blockQuote')
    return takePrefix(effects, end - place.from, take(effects, 'chatFields', size, ok, {data}))
  },
  continuation: {
    tokenize(effects, ok, nok) {
      const place = placeOf(this, 0)
      const end = scanQuote(hooks, place, this.containerState?.chatQuote)
      if (typeof end !== 'number') return nok
      const at = skipSpace(place.line, place.from)
      return take(effects, 'linePrefix', at - place.from, takePrefix(effects, end - at, ok))
    }
  },
  exit(effects) {
    effects.exit('blockQuote')
  }
})
