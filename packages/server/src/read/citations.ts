import {string} from '../json'
import type {Answer} from './answer'

export interface Cited {
  /** The provider's. Without one, sources are numbered in the order in which they first come. */
  id?: unknown
  url?: unknown
  title?: unknown
  /** Tells sources without an address apart, where titles may not. */
  key?: unknown
}

/** A stretch of the passage, as the provider counts. */
interface Span {
  start?: unknown
  end?: unknown
  unit: 'bytes' | 'code points'
  /** Its text, which settles the place if the numbers do not fit. */
  quote?: unknown
}

const quoteLength = 40

/**
 * Turns providers' citations into parts. They count positions in a passage of their own (a block,
 * a message), which lacks our blank lines, and not in UTF-16 units.
 */
export class Citations {
  /** Of the whole text. */
  private length = 0
  private passage = ''
  /** From which index on the passage lies how far into the whole text. */
  private shifts: [from: number, by: number][] = []
  private claims: Cited[] = []
  private readonly numbers = new Map<string, string>()
  private readonly sent = new Set<string>()

  constructor(private readonly answer: Answer) {}

  /** Hears of all text, and of the line ends that were put before it. */
  follow(gap: string, text: string): void {
    this.length += gap.length + text.length
    if (!this.answer.wants('citation')) return
    const from = this.passage.length
    if (gap || from === 0) this.shifts.push([from, this.length - text.length - from])
    this.passage += text
  }

  /** One passage ends, and the next begins. */
  anchor(): void {
    const end = this.passage.trimEnd().length
    for (const source of this.claims.splice(0)) this.send(source, 0, end)
    this.passage = ''
    this.shifts = []
  }

  /** The source supports the whole passage, which may be still to come. */
  claim(source: Cited): void {
    if (this.answer.wants('citation')) this.claims.push(source)
  }

  /** The source belongs where the text has got to. */
  here(source: Cited): void {
    const end = this.passage.trimEnd().length
    if (this.answer.wants('citation')) this.send(source, end, end)
  }

  /** Without a span, it only lists the source, as for markers such as `[1]`. */
  cite(source: Cited, span?: Span): void {
    if (!this.answer.wants('citation')) return
    if (!span) return this.send(source, 0, 0)
    const {passage} = this
    const quote = string(span.quote)
    const start = toUnits(passage, span.start, span.unit)
    const end = toUnits(passage, span.end, span.unit)
    const found = quote && passage.slice(start, end) !== quote ? passage.lastIndexOf(quote) : -1
    if (found < 0) this.send(source, Math.min(start, end), end)
    else this.send(source, found, found + quote.length)
  }

  private send(source: Cited, from: number, to: number): void {
    const [url, title] = [string(source.url) || undefined, string(source.title) || undefined]
    const key = url ?? JSON.stringify([source.key, title])
    const id = string(source.id) || this.numbers.get(key) || String(this.numbers.size + 1)
    if (!source.id) this.numbers.set(key, id)
    const place = to > 0 && {
      start: this.locate(from),
      end: this.locate(to - 1) + 1,
      quote: this.quote(to),
      textLength: this.length
    }
    // Providers repeat their citations, some with every chunk.
    const names = [`${id} ${url}`, ...(place ? [`${id} ${url} ${place.end}`] : [])]
    if (names.every((name) => this.sent.has(name))) return
    for (const name of names) this.sent.add(name)
    this.answer.put({type: 'citation', id, url, title, ...place})
  }

  /** It starts at a whole character, and not before a blank line of ours. */
  private quote(to: number): string | undefined {
    if (to > this.passage.length) return undefined
    const [from = 0] = this.shifts.findLast(([from]) => from < to) ?? []
    return this.passage.slice(Math.max(from, to - quoteLength), to).replace(/^[\udc00-\udfff]/, '')
  }

  private locate(index: number): number {
    return index + (this.shifts.findLast(([from]) => from <= index)?.[1] ?? this.length)
  }
}

/** A position beyond the text is taken to be in characters of one unit that are still to come. */
function toUnits(text: string, position: unknown, unit: Span['unit']): number {
  let left = Number.isSafeInteger(position) ? (position as number) : 0
  let index = 0
  while (left > 0 && index < text.length) {
    const point = text.codePointAt(index) ?? 0
    left -= unit !== 'bytes' || point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4
    index += point < 0x10000 ? 1 : 2
  }
  return index + Math.max(0, left)
}
