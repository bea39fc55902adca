// Guesses at what unfinished syntax will turn out to be. The previews ask them after each chunk, and
// `cutOff` at the end of the message. They are tuned on real answers with `bench/calm.js`.
import {hasCommand, looksLikeTex} from './tex'

/** Far more often than they start emphasis, `17*40` is a sum, and `a/_b` a path. */
export function isLiteralRun(source: string, start: number, end: number): boolean {
  const [before, after] = [source.charAt(start - 1), source.charAt(end)]
  if (before === '/' || after === '/' || (source[start] === '_' && /[^\s"“(*]/.test(before)))
    return true
  // Stars that mask a name: `李**`, `**先生`.
  if (
    /[李王张張刘劉陈陳杨楊黄赵趙吴吳孙朱郭김박]/.test(before) ||
    /^(?:的|先生|女士|さん|様|님)/.test(source.slice(end, end + 2))
  )
    return true
  if (/\b(?:char|int|void|\w+_t) $/.test(source.slice(Math.max(0, start - 8), start))) return true
  return /[A-Za-z\d)\]]/.test(before) && /[A-Za-z\d(-]/.test(after)
}

/** A backtick that stands alone is being talked about, and one after a letter is an apostrophe. */
export const mayBeCode = (source: string, at: number): boolean =>
  !source.startsWith('` ', at) && !/[A-Za-z]/.test(source.charAt(at - 1))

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

// The first sign that what follows a dollar is a price, a variable or prose.
const notMath =
  /^\s*[)\],;.:*"'/?]|^__|^\s*\d[\d,.]*[kKmMbB]?(?:[.;:)!?]+\s|,\s+\D|\s?\*\*|\s+[A-Za-z]{2}|\/[a-z]{2}|\s\(|\s\|)|(?<![\\A-Za-z])[A-Za-z]{3,}(?:[\s/:,.;"'-]|_[A-Za-z]{2})|[\u2e80-\uffef]|^[^\\^_=]{24}/

/** Two characters that, somewhere in a message, suggest that its dollars are math. */
export const signOfMath = /\$[A-Za-z\\$]|[\d}]\$|\\[a-z([]/

/** In a message with no such sign, a dollar before two digits is nearly always a price. */
const price = /^\$\d[,.]?\d(?![\d,.]*[a-z]?[\^_])/

/** For the source of an unclosed formula, from its opener on. For `sawMath`, see `signOfMath`. */
export function mathGuess(source: string, sawMath = true): 'math' | 'unsure' | 'text' {
  if (source.startsWith('\\(') || source.startsWith('\\begin')) return 'math'
  if (!sawMath && price.test(source) && !hasCommand(source.slice(0, 200))) return 'text'
  const body = source.replace(/^(?:\\\[|\$+)/, '')
  const sign = notMath.exec(body.slice(0, 200))
  const head = body.slice(0, sign?.index ?? 200)
  // `$5/m` looks like a fraction only until it is `$5/month`.
  if ((sign || /[\\^=]/.test(head)) && looksLikeTex(head)) return 'math'
  return sign ? 'text' : 'unsure'
}

/** What follows a tag that is only being named, as in "the <details> element". */
export const followsMention = /^[\s,.;:)]/

/** The type of the node that a run of markers would open. */
export const spanType = (marker: string): string =>
  marker[0] === '~' ? 'delete' : marker.length > 1 ? 'strong' : 'emphasis'
