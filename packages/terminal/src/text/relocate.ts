const letter = /[\p{L}\p{N}]/gu
const other = /[^\p{L}\p{N}]+/gu

/** Markers come and go as text is read again, but its letters and digits stay. */
export const lettersOf = (text: string): string => text.replace(other, '')

/**
 * The offset in `after` that stands for `at` in `before`. It serves when text changes above the
 * place up to which it was written, as when a late definition makes a link. If the two texts have
 * nothing in common, it is 0.
 */
export function relocate(before: string, at: number, after: string): number {
  const [written, ahead] = [lettersOf(before.slice(0, at)), lettersOf(before.slice(at))]
  const count = lettersBefore(written, ahead, lettersOf(after))
  if (count === undefined) return 0
  let offset = (letter.lastIndex = 0)
  for (let seen = 0; seen < count && letter.test(after); seen = seen + sizeAt(after, offset))
    offset = letter.lastIndex
  // The punctuation that ended the written line was written too.
  const rest = at < before.length ? /^[^\p{L}\p{N}\s]*/u : /^[^\p{L}\p{N}]*/u
  return offset + rest.exec(after.slice(offset))![0].length
}

/** Of the character that ends at `end`. */
const sizeAt = (text: string, end: number) => (/[\udc00-\udfff]/.test(text[end - 1]!) ? 2 : 1)

function lettersBefore(written: string, ahead: string, all: string): number | undefined {
  if (all.startsWith(written)) return written.length
  if (!ahead && all.startsWith(written.slice(0, 4))) return all.length
  for (const size of [32, 12]) {
    const next = nearest(all, ahead.slice(0, size), written.length)
    if (next !== undefined) return next
    const last = written.slice(-size)
    const start = nearest(all, last, written.length - last.length)
    if (start !== undefined) return start + last.length
  }
  return all.startsWith(written.slice(0, 4)) ? written.length : undefined
}

function nearest(text: string, part: string, near: number): number | undefined {
  // A few letters could be found anywhere.
  if (part.length < 8) return
  const found = [text.indexOf(part, near), text.lastIndexOf(part, near)].filter((at) => at >= 0)
  return found.sort((a, b) => Math.abs(a - near) - Math.abs(b - near))[0]
}
