// Keeps text from being read as syntax, in the chat dialect and in GFM. People read what they paste,
// so a character is escaped only where it could mean something: `[1]`, `$5` and `a_b` stay as they are.

/** What is known of the whole paragraph or cell, since most marks need a partner in it. */
export interface Scope {
  dollars: boolean
  tildes: boolean
  cell: boolean
  /** Inside the label of a link or an image. */
  label: boolean
}

export function scopeOf(words: string, hasMath: boolean, cell: boolean): Scope {
  // A dollar before a digit closes no formula. One before TeX may be read as a formula that was cut off.
  const dollars = hasMath || /\$[^$]*(?:\$(?!\d)|[\\^_=])/.test(words)
  return {dollars, tildes: words.indexOf('~') < words.lastIndexOf('~'), cell, label: false}
}

const activeBackslash = /\\(?:[!-/:-@[-`{-~]|$|begin\{|boxed\{)/
/** A doubled backslash that the dialect would take for the start of `\\host\share`. */
const networkPath = /(?<![\w\\:])\\\\(?=[\w.$-]{2,64}\\[^\\ ])/g
const marks = /[*_]+|[`~$|[\]]|<(?=[!/?|A-Za-z]|$)|&(?=#?\w+;)/g
const letter = /[\p{L}\p{N}]/u

function balanced(text: string): boolean {
  let depth = 0
  for (const char of text) if ((depth += char === '[' ? 1 : char === ']' ? -1 : 0) < 0) break
  return depth === 0
}

export function escapeText(words: string, scope: Scope): string {
  // All or none: in a Windows path, the dialect shows backslashes as they are unless the first is doubled.
  const path = /\\.*[*_`~$|[\]<&]/.test(words)
  const brackets = scope.label && !balanced(words)
  const escape = (text: string) =>
    text.replace(marks, (mark, at: number) => {
      const [before = '', after = ''] = [text[at - 1], text[at + mark.length]]
      if (/^[*_]/.test(mark)) {
        const inWord = !mark.includes('*') && letter.test(before) && letter.test(after)
        return inWord || (before === ' ' && after === ' ') ? mark : mark.replace(/./g, '\\$&')
      }
      const needs: Record<string, boolean> = {
        '~': scope.tildes,
        $: scope.dollars,
        '|': scope.cell,
        '[': brackets,
        // Not its opener: `\[…\]` is a formula.
        ']': brackets || after === '('
      }
      return (needs[mark] ?? true) ? `\\${mark}` : mark
    })
  const doubles = activeBackslash.test(words) || (path && escape(words) !== words)
  return escape(doubles ? words.replaceAll('\\', '\\\\') : words)
    .replace(/\[(?=\^)/g, '[\\')
    .replace(networkPath, '&#92;')
}

/** The first character that could start a block, and what stands before it. */
const starts = [
  /^()(?:#{1,6}(?:\s|$)|##|>|[-+*](?:\s|$)|-[\u3040-\u9fff\uac00-\ud7af]|[-=][-=\s]*$|[-|:\s]*-[-|:\s]*$)/,
  /^(\d{1,9})[.)](?:\s|$)/,
  /^(\[(?:[^\]]*(?=\]:\s*\S+(?:\s+["'(].*)?$)|[ xX](?=\] )|THINK))\]/,
  /^(\[)!\w+\]/
]

export function escapeLine(line: string): string {
  for (const start of starts) {
    const lead = start.exec(line)?.[1]
    if (lead !== undefined) return `${lead}\\${line.slice(lead.length)}`
  }
  // A backslash escapes only ASCII.
  return line.replace(/^(?:[•・]|[●◦○▪▫■‣⁃·](?=\s))/, (bullet) => `&#${bullet.charCodeAt(0)};`)
}

/** A run of `mark` that is longer than any in `text`. */
export function fenceFor(text: string, mark: string, least: number): string {
  let fence = mark.repeat(least)
  while (text.includes(fence)) fence += mark
  return fence
}

/** Other parsers end a cell at any pipe, and do not agree on what `\|` leaves in a formula. */
export function withoutPipes(tex: string): string {
  // An array's columns have no other spelling.
  const parts = /\\begin\{d?array\}\{[^}]*\}|\\text\w*\{[^{}$]*\}|\\\\|\\?\|/g
  return tex.replace(parts, (part, at: number) => {
    if (part.startsWith('\\text')) return part.replace(/\\?\|/g, '\\textbar{}')
    if (!part.endsWith('|')) return part
    const gap = /[A-Za-z]/.test(tex.charAt(at + part.length)) ? ' ' : ''
    return (part === '|' ? '\\vert' : '\\Vert') + gap
  })
}
