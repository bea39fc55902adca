// Guesses at what unfinished syntax will turn out to be. A wrong guess costs a flicker or a short
// wait, never a wrong result. They are tuned on real answers with `bench/calm.js`.
import {runStart} from '../base/characters'
import type {Language} from '../dialect/language'
import {looksLikeTex} from '../constructs/tex'

/** How much of the text can be shown: the characters after that wait for the next one. */
export function showable(
  before: string,
  text: string,
  {gfm}: Language,
  spaceFollows: boolean
): number {
  const markers = gfm ? '*_`\\![]<&~$' : '*_`\\![]<&'
  const space = ' \t\0\n\r'
  let end = text.length
  if (!spaceFollows) {
    const prefix = gfm ? addressStart.exec(before + text.slice(-9)) : null
    end = Math.max(0, end - (prefix?.[0].length ?? 0))
    end = runStart(text, markers, end)
  }
  end = runStart(text, space, end)
  // A backslash is a line break if the whitespace after it starts with a line ending.
  while (text[end - 1] === '\\') end = runStart(text, space, runStart(text, markers, end))
  return end
}

const addressStart = /(?<![a-z])(?:h|htt?|https?(?::\/?)?|w{1,3})$/i

// The first sign that what follows a dollar is a price, a variable or prose.
const notMath =
  /^\s*[)\],;.:*"'/?]|^\s*\d[\d,.]*[kKmMbB]?(?:[.;:)!?]+\s|,\s+\D|\s?\*\*|\s+[A-Za-z]{2}|\/[a-z]{2}|\s\(|\s\|)|(?<![\\A-Za-z])[A-Za-z]{3,}(?:[\s/:,.;"'-]|_[A-Za-z]{2})|[\u2e80-\uffef]|^[^\\^_=]{24}/

/** For the source of an unclosed formula, from its opener on. */
export function mathGuess(source: string): 'math' | 'unsure' | 'text' {
  if (source.startsWith('\\(') || source.startsWith('\\begin')) return 'math'
  const body = source.replace(/^(?:\\\[|\$+)/, '')
  const sign = notMath.exec(body.slice(0, 200))
  const head = body.slice(0, sign?.index ?? 200)
  // `$5/m` looks like a fraction only until it is `$5/month`.
  if ((sign || /[\\^=]/.test(head)) && looksLikeTex(head)) return 'math'
  return sign ? 'text' : 'unsure'
}

/** `17*40` and `2**n` are sums far more often than they start emphasis. */
export function isArithmetic(source: string, start: number, end: number): boolean {
  return /[A-Za-z\d)\]]/.test(source.charAt(start - 1)) && /[A-Za-z\d(-]/.test(source.charAt(end))
}

/** For an open `[`: whether its label shows as a link, waits, or is literal. */
export function labelGuess(source: string, start: number, end: number): 'link' | 'wait' | 'text' {
  if (source[start] === '!') return 'link'
  if (/[A-Za-z\d_)\]]/.test(source.charAt(start - 1))) return 'text'
  const label = source.slice(end, end + 200)
  if (/^(?:https?:|www\.)\S*$/i.test(label)) return 'wait'
  if (/^[\s"'{[:^]/.test(label)) return label.length < 8 ? 'wait' : 'text'
  if (!/\p{L}{2}/u.test(label)) return label.length < 24 ? 'wait' : 'text'
  return label.trim().length < 4 ? 'wait' : 'link'
}

/** For what follows an unclosed `<`: whether it may be a tag or an address, and not `m<n`. */
export function mayBeTag(source: string): boolean {
  return (
    source.length < 500 &&
    /^<(?:\/?[\w-]*(?: ?\/| )?$|[a-z][\w+.-]*[:@]\S*$|[\w-]+ [\w:-]+=|smiles>|!)/i.test(source)
  )
}
