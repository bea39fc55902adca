import {blockQuote} from 'micromark-core-commonmark'
import type {Construct} from 'micromark-util-types'
import {ask, wait, type Wait} from '../base/wait'
import {restOfLine} from '../upstream/micromark'
import {take} from './tools'

/** Given the line after the `>` and its space: how much of it is a marker, and the quote's data. */
export type QuoteRule = (
  rest: string,
  complete: boolean
) => {size: number; data: object} | Wait | undefined

/** The stock quote, with a marker after its first `>`. */
export const quoteConstruct = (rules: readonly QuoteRule[]): Construct => ({
  ...blockQuote,
  name: 'chatQuote',
  tokenize(effects, ok, nok) {
    return effects.attempt(
      blockQuote,
      (code) => {
        const marker = ask(rules, (rule) => rule(restOfLine(this), true))
        if (!marker || marker === wait) return ok(code)
        return take(effects, 'chatFields', marker.size, ok, {data: marker.data})(code)
      },
      nok
    )
  }
})
