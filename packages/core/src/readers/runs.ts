// Whether a run of `*`, `_` or `~` can open and close.
import {codeAt} from '../base/characters'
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
  const code = char ? codeAt(char, 0) : 32
  if (code < 128) return ascii[code] ?? 0
  if (/\s/.test(char)) return space
  const kind = /[\p{P}\p{S}]/u.test(char) ? punctuation : 0
  return hooks.spaceless.some((script) => script.test(char)) ? kind | spaceless : kind
}

const flanks = (inside: number, outside: number) =>
  inside !== space && (inside !== punctuation || outside !== 0)

/** Whether this may be half of a character, or a variation selector. */
const isPart = (char: string) => char !== '' && codeAt(char, 0) >= 0xd800

/** For the run between these indexes. It looks at up to three code units before it, and two after. */
export function sidesOf(hooks: RunHooks, text: string, start: number, end: number) {
  let last = text.charAt(start - 1)
  let next = text.charAt(end)
  // micromark looks at code units. A rule sees whole characters, without a variation selector.
  if (hooks.spaceless.length > 0 && (isPart(last) || isPart(next))) {
    const before = text.slice(Math.max(0, start - 3), start)
    last = /(\S|^)[\ufe00-\ufe0e]$/u.exec(before)?.[1] || ([...before].at(-1) ?? '')
    next = [...text.slice(end, end + 2)][0] ?? ''
  }
  const left = classify(hooks, last)
  const right = classify(hooks, next)
  const open = flanks(right, left)
  const close = flanks(left, right)
  if (text[start] !== '_') return {open, close}
  const apart = space | punctuation
  return {open: open && (!!(left & apart) || !close), close: close && (!!(right & apart) || !open)}
}
