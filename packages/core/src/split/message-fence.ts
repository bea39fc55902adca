import type {InnerFences} from '../readers/fence'
import {innerFences} from '../rules/nested-fences'
import {columnAt, endOf, lineEnd, lineEnding, nextLine, skip, startOf} from './message-place'
import type {Cut, CutPlace, Node, Window} from './message-place'
import {findBreak} from './message-text'

/** Reads fenced code or display math line by line, and knows how to close and reopen it there. */
export class Fence {
  /** The opening lines of the fence, and of the fences that are open inside a `markdown` one. */
  private readonly openers: string[]
  private readonly inner: InnerFences | undefined
  private readonly prefix: string
  private readonly ending: string

  static at(window: Window, node: Node, place: CutPlace): Fence | undefined {
    const start = startOf(node)
    const line = window.text.slice(start, lineEnd(window.text, start))
    const opener = node.type === 'code' ? /^(```|~~~)/ : /^(\$\$+|\\\[)\s*$/
    const fenced = (node.type === 'code' || node.type === 'math') && opener.test(line)
    return fenced ? new Fence(window, node, place, line) : undefined
  }

  private constructor(
    private readonly window: Window,
    private readonly node: Node,
    private readonly place: CutPlace,
    opener: string
  ) {
    const indent = columnAt(window.text, startOf(node)) - place.column
    // More than three columns would mean that a tag stands before the fence.
    this.prefix = place.prefix + ' '.repeat(indent > 0 && indent < 4 ? indent : 0)
    this.openers = [opener]
    this.inner = window.nestedFences ? innerFences(opener) : undefined
    this.ending = lineEnding(window.text)
  }

  /** After the last line that fits, or else inside the first. */
  cut(): Cut | undefined {
    const {text, maxLength} = this.window
    const hasStrings = /"""|'''|<</.test(text)
    let cut: Cut | undefined
    for (const [start, end] of this.lines()) {
      const closers = this.closers()
      const reopen = this.reopen()
      if (this.read(start, end)) continue
      const next = nextLine(text, end)
      // What is left must not be an empty fence.
      const isLast = next >= endOf(this.node) || this.isCloser(next)
      if (end + this.closers().length <= maxLength && !isLast) {
        // In a string, a marker after a blank line or a colon would open a fence and close none.
        if (cut && hasStrings && /(?:^|:)\s*$/.test(text.slice(this.content(start), end))) continue
        cut = this.make(end, this.closers(), this.reopen(), next)
      } else if (cut) break
      else {
        const from = Math.min(start + this.prefix.length, this.content(start))
        const at = findBreak(text, from, Math.min(maxLength - closers.length, end - 1))
        return at === undefined ? undefined : this.make(at, closers, reopen + this.prefix, at)
      }
    }
    return cut
  }

  /** What the text lacks if it ends inside the fence. */
  missing(): string {
    for (const [start, end] of this.lines()) {
      if (this.isCloser(start)) return ''
      this.read(start, end)
    }
    return this.node.type === 'code' ? this.closers() : ''
  }

  private *lines(): Generator<[start: number, end: number]> {
    const {text} = this.window
    const end = endOf(this.node)
    for (let at = nextLine(text, startOf(this.node)); at < end; at = nextLine(text, at)) {
      yield [at, Math.min(end, lineEnd(text, at))]
    }
  }

  /** The index after a line's quote markers and indentation. */
  private content(start: number): number {
    const prefix = new RegExp(`(?:[ \\t]*>){0,${this.place.quotes}}[ \\t]*`, 'y')
    return skip(prefix, this.window.text, start)
  }

  /** Returns whether the line opens an inner fence. */
  private read(start: number, end: number): boolean {
    if (!this.inner) return false
    const line = this.window.text.slice(this.content(start), end)
    this.inner.push(line)
    const opens = this.inner.depth >= this.openers.length
    if (opens) this.openers.push(line)
    else this.openers.length = this.inner.depth + 1
    return opens
  }

  private isCloser(start: number): boolean {
    const {text} = this.window
    const end = endOf(this.node)
    if (this.openers.length > 1 || lineEnd(text, start) < end) return false
    const line = text.slice(this.content(start), end).trimEnd()
    return line.startsWith(closerOf(this.openers[0] ?? '')) && closerOf(line).length === line.length
  }

  private closers(): string {
    const lines = this.openers.map((opener) => this.ending + this.prefix + closerOf(opener))
    return lines.reverse().join('')
  }

  private reopen(): string {
    return this.openers.map((opener) => this.prefix + opener + this.ending).join('')
  }

  private make(end: number, closers: string, reopen: string, at: number): Cut {
    const message = this.window.text.slice(0, end) + closers
    return {message, reopen, at, outdents: this.place.outdents}
  }
}

const closerOf = (opener: string): string => /^([`~$])\1*/.exec(opener)?.[0] ?? '\\]'
