import type {Construct, State} from 'micromark-util-types'
import {sidesOf, type RunHooks} from '../readers/runs'
import {lookLeft, lookRight} from '../upstream/lines'
import {setSides} from '../upstream/micromark'

/** A stock construct for runs, whose sides are judged again. */
export const runConstruct = (hooks: RunHooks, stock: Construct): Construct => ({
  ...stock,
  tokenize(effects, ok, nok) {
    const before = lookLeft(this, 3).slice(-3)
    const marker = lookRight(this, 0).text.charAt(0)
    const judge: State = (code) => {
      const after = lookRight(this, 2).text.slice(0, 2)
      const token = this.events[this.events.length - 1]?.[1]
      // Next to another kind of marker, and in ASCII, the stock answer is the same or a wider one.
      const differs = /[^\0-\x7f]/.test(before.slice(-1) + after.charAt(0))
      const {open, close} = sidesOf(
        hooks,
        before + marker + after,
        before.length,
        before.length + 1
      )
      const beside = (char?: string) => marker !== '~' && char === '~'
      if (token && differs)
        setSides(token, open || beside(after[0]), close || beside(before.at(-1)))
      return ok(code)
    }
    return stock.tokenize.call(this, effects, judge, nok)
  }
})
