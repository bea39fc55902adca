// Whether a run of `*`, `_` or `~` can open and close.
import type {Rules} from '../base/wait'

export interface RunHooks {
  /** The characters of scripts without spaces, next to which a marker counts as it does at one. */
  spaceless: Rules<RegExp>
}

const [space, punctuation, spaceless] = [1, 2, 4]

const ascii = Array.from({length: 128}, (_, code) => {
  const char = String.fromCharCode(code)
  return /[\s\0]/.test(char) ? space : /[!-/:-@[-`{-~]/.test(char) ? punctuation : 0
})

function classify(hooks: RunHooks, char: string): number {
  const known = char ? ascii[char.charCodeAt(0)] : space
  if (known !== undefined) return known
  if (/\s/.test(char)) return space
  const kind = /[\p{P}\p{S}]/u.test(char) ? punctuation : 0
  return hooks.spaceless.some((script) => script.test(char)) ? kind | spaceless : kind
}

/** `before` and `after` have at least the three and the two code units next to the run. */
export function sidesOf(hooks: RunHooks, marker: string, before: string, after: string) {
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
