// Lines are scanned in micromark's own model of tabs: a tab is followed by one filler for each
// further column that it spans, so that every character of a prefix is one column wide. The filler
// is NUL, which markdown replaces in its input and so cannot be mistaken for text.

/**
 * `text.charCodeAt(index)`. V8 has many layouts for a string, and a helper that meets them
 * all would look the method up on each call.
 */
export const codeAt = (text: string, index: number): number =>
  String.prototype.charCodeAt.call(text, index)

export const isSpace = (char: string | undefined): boolean =>
  char === ' ' || char === '\t' || char === '\0'

export const isBlank = (line: string): boolean => skipSpace(line, 0) === line.length

/** The index after up to `max` columns of whitespace. */
export function skipSpace(line: string, from: number, max?: number): number {
  const end = max === undefined ? line.length : Math.min(line.length, from + max)
  let index = from
  for (; index < end; index++) {
    const code = codeAt(line, index)
    if (code !== 32 && code !== 9 && code !== 0) break
  }
  return index
}

/** The index at which the run of these characters at the end of `text` starts. */
export function runStart(text: string, characters: string, end = text.length): number {
  for (; end > 0; end--) {
    const code = codeAt(text, end - 1)
    let index = characters.length - 1
    while (index >= 0 && codeAt(characters, index) !== code) index--
    if (index < 0) break
  }
  return end
}

export const trim = (line: string): string =>
  line.slice(skipSpace(line, 0), runStart(line, ' \t\0'))

export const outdent = (line: string, columns: number): string =>
  line.slice(skipSpace(line, 0, columns))

/** Text as it is stored. What is left of a tab that a prefix cut into becomes spaces. */
export const unfill = (text: string): string =>
  text.includes('\0') ? text.replace(/\t\0*|\0/g, (tab) => (tab === '\0' ? ' ' : '\t')) : text

/** One of micromark's character codes as text, with fillers. The end of the input is ''. */
export function fromCode(code: number | null): string {
  if (code === null) return ''
  return code < 0 ? (['\0', '\t', '\r\n', '\n', '\r'][-code - 1] ?? '') : String.fromCharCode(code)
}

/** How many characters of the message a line stands for: fillers are not among them. */
export const sourceLength = (line: string): number =>
  line.includes('\0') ? line.replaceAll('\0', '').length : line.length

const boundaries = new Uint8Array(128)
for (const char of ' \t\n\r,;?"\'()=') boundaries[char.charCodeAt(0)] = 1

/**
 * Whether text can be cut after this character: no construct looks back past it, and no address
 * starts before it and goes on after. Beyond ASCII that is any letter, so CJK needs no spaces.
 */
export function isBoundary(code: number): boolean {
  if (code < 128) return boundaries[code] === 1
  return code < 0xd800 || (code > 0xdfff && (code < 0xfe00 || code > 0xfe0f))
}

/** These characters as the inside of a character class. */
export const asClass = (characters: string): string => characters.replace(/[\\[\]^-]/g, '\\$&')

export const lastLineStart = (text: string): number =>
  Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1
