// Guesses at what unfinished syntax will turn out to be. A wrong guess costs a flicker or a short
// wait, never a wrong result. They are tuned on real answers with `bench/calm.js`.
import {runStart} from '../base/characters'
import type {Language} from '../dialect/language'

/** For an ASCII character: 1 if it shows at once, 2 if it may be part of the start of an address. */
const isFinal = Array.from({length: 128}, (_, code) => {
  const char = String.fromCharCode(code)
  return /[htpsw:/-]/i.test(char) ? 2 : /[a-z\d.,;?"'()]/i.test(char) ? 1 : 0
})

/** How much of the text can be shown: the characters after that wait for the next one. */
export function showable(
  before: string,
  text: string,
  {gfm}: Language,
  spaceFollows: boolean
): number {
  // Most text ends in a letter that nothing starts with, or in one space after such a letter.
  const size = text.length - (text.endsWith(' ') ? 1 : 0)
  const code = text.charCodeAt(size - 1)
  if (code > 127 || (isFinal[code] && (size < text.length || isFinal[code] === 1))) return size

  const markers = gfm ? '*_`\\![]<&~$' : '*_`\\![]<&'
  const space = ' \t\0\n\r'
  let end = text.length
  if (!spaceFollows) {
    const mayStart = gfm && isFinal[text.charCodeAt(end - 1)] === 2
    const prefix = mayStart ? addressStart.exec(before + text.slice(-9)) : null
    end = Math.max(0, end - (prefix?.[0].length ?? 0))
    end = runStart(text, markers, end)
  }
  end = runStart(text, space, end)
  // A backslash is a line break if the whitespace after it starts with a line ending.
  while (text[end - 1] === '\\') end = runStart(text, space, runStart(text, markers, end))
  return end
}

const addressStart = /(?<![a-z])(?:h|htt?|https?(?::\/?)?|w{1,3})$|<!-$/i

/** Far more often than they start emphasis, `17*40` is a sum, and `a/_b` a path. */
export function isLiteralRun(source: string, start: number, end: number): boolean {
  const [before, after] = [source.charAt(start - 1), source.charAt(end)]
  if (before === '/' || after === '/' || (source[start] === '_' && /[^\s"“(*]/.test(before)))
    return true
  if (/\b(?:char|int|void|\w+_t) $/.test(source.slice(Math.max(0, start - 8), start))) return true
  return /[A-Za-z\d)\]]/.test(before) && /[A-Za-z\d(-]/.test(after)
}

/** For an open `[`: whether its label shows as a link, waits, or is literal. */
export function labelGuess(source: string, start: number, end: number): 'link' | 'wait' | 'text' {
  if (source[start] === '!') return 'link'
  if (/[A-Za-z\d_)\]]/.test(source.charAt(start - 1))) return 'text'
  const label = source.slice(end, end + 200)
  if (/^(?:https?:|www\.)\S*$/i.test(label)) return 'wait'
  if (/^[\s"'{[:^]/.test(label)) return label.length < 8 ? 'wait' : 'text'
  if (!/\p{L}{2}/u.test(label)) return label.length < 24 ? 'wait' : 'text'
  // A short one is as often a placeholder or a stage direction, `[Verse 1]`, and keeps its brackets.
  if (/^\p{Ll}+ \p{Ll}{2}/u.test(label) && label.length < 60) return 'link'
  return label.length < 120 ? 'wait' : 'text'
}

/** For what follows an unclosed `<`: whether it may be a tag or an address, and not `m<n`. */
export function mayBeTag(source: string): boolean {
  return (
    source.length < 500 &&
    /^<(?:\/?[\w-]*(?: ?\/| )?$|[a-z][\w+.-]*[:@]\S*$|[\w-]+ [\w:-]+=|(?:a|[a-z][\w-]+) [a-z-]{1,12}$|smiles>|!)/i.test(
      source
    )
  )
}
