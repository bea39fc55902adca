// Whether a run of `*`, `_` or `~` can open and close, where a rule says which scripts have no spaces.
import type {Construct, State} from 'micromark-util-types'
import {lookLeft, lookRight} from '../upstream/lines'
import {setSides} from '../upstream/micromark'
import type {Hooks} from './hooks'

const [space, punctuation, spaceless] = [1, 2, 4]

const ascii = Array.from({length: 128}, (_, code) => {
  const char = String.fromCharCode(code)
  return /[\s\0]/.test(char) ? space : /[!-/:-@[-`{-~]/.test(char) ? punctuation : 0
})

function classify(hooks: Hooks, char: string): number {
  const known = char ? ascii[char.charCodeAt(0)] : space
  if (known !== undefined) return known
  if (/\s/.test(char)) return space
  const kind = /[\p{P}\p{S}]/u.test(char) ? punctuation : 0
  return hooks.spaceless.some((script) => script.test(char)) ? kind | spaceless : kind
}

/** `before` and `after` have at least the three and the two code units next to the run. */
export function sidesOf(hooks: Hooks, marker: string, before: string, after: string) {
  let [last, next] = [before.slice(-1), after.charAt(0)]
  // micromark looks at code units. A rule sees whole characters, without a variation selector.
  if (hooks.spaceless.length > 0 && (last >= '\ud800' || next >= '\ud800')) {
    last = /(\S|^)[\ufe00-\ufe0e]$/u.exec(before)?.[1] || ([...before].at(-1) ?? '')
    next = [...after][0] ?? ''
  }
  const [left, right] = [classify(hooks, last), classify(hooks, next)]
  const flanks = (inside: number, outside: number) =>
    inside !== space && (inside !== punctuation || outside !== 0)
  const [open, close] = [flanks(right, left), flanks(left, right)]
  if (marker !== '_') return {open, close}
  const apart = space | punctuation
  return {open: open && (!!(left & apart) || !close), close: close && (!!(right & apart) || !open)}
}

/** A stock construct for runs, whose sides are judged again. */
export const runConstruct = (hooks: Hooks, stock: Construct): Construct => ({
  ...stock,
  tokenize(effects, ok, nok) {
    const before = lookLeft(this, 3).slice(-3)
    const marker = lookRight(this, 0).text.charAt(0)
    const judge: State = (code) => {
      const after = lookRight(this, 2).text.slice(0, 2)
      const token = this.events[this.events.length - 1]?.[1]
      // Next to another kind of marker, and in ASCII, the stock answer is the same or a wider one.
      const differs = /[^\0-\x7f]/.test(before.slice(-1) + after.charAt(0))
      const {open, close} = sidesOf(hooks, marker, before, after)
      const beside = (char?: string) => marker !== '~' && char === '~'
      if (token && differs)
        setSides(token, open || beside(after[0]), close || beside(before.at(-1)))
      return ok(code)
    }
    return stock.tokenize.call(this, effects, judge, nok)
  }
})
