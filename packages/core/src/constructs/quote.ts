import type {Construct, Effects, State} from 'micromark-util-types'
import {skipSpace} from '../base/characters'
import {ask, wait} from '../base/wait'
import type {Hooks} from '../readers/hooks'
import {scanQuote, type OpenQuote} from '../readers/quote'
import {enterContainer} from '../upstream/micromark'
import {placeOf} from './list'
import {take} from './tools'

declare module 'micromark-util-types' {
  interface ContainerState {
    chatQuote?: OpenQuote
  }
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
