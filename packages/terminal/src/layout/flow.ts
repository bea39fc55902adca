// Wrapped text whose first lines may have been written for good. It keeps the place where those
// end, and lays out only what follows, so the end of a long paragraph costs no more than its start.
//
//   settled line, settled line, settled | live line, live line
//                   ^ anchor ---------- ^
import type {Nodes} from 'mdast'
import type {Line, Span} from '../text/line'
import {relocate} from '../text/relocate'
import type {Style} from '../text/style'
import {afterBreak, lineEnd} from '../text/wrap'
import type {Context} from './context'
import {Inline, type Flat} from './inline'

interface Content {
  children: readonly Nodes[]
  style: Style
  width: number
}

interface FlowLine extends Line {
  readonly end: number
  /** It holds an open span, or a marker that may yet start one. */
  readonly doubt: boolean
}

export const anchorLength = 32
const marker = /[*_~`$<[\\|]/
/** The last line grows, and its first word may yet move up to the line before. */
const openLines = 2

export class Flow {
  lines: readonly FlowLine[] = []
  private content?: Content
  private starts: number[] = []
  private text = ''
  /** The child that `starts` begins with. */
  private first = 0
  /** The last settled characters, and where they start. */
  private anchor?: {text: string; child: number; offset: number}

  /** Lines after the first are indented by `hang`. */
  constructor(
    private readonly context: Context,
    private readonly hang = 0
  ) {}

  /** The lines that are not settled. */
  draw(children: readonly Nodes[], style: Style, width: number): readonly Line[] {
    const old = this.content
    if (old?.children === children && old.style === style && old.width === width) return this.lines
    const content = (this.content = {children, style, width})
    const {anchor} = this
    this.first = anchor?.child ?? 0
    let flat = this.flatten(content, this.first, anchor?.offset)
    let end = anchor?.text.length
    if (anchor && !flat.text.startsWith(anchor.text)) {
      const before = this.flatten(old!)
      const written = before.starts[anchor.child]! + anchor.offset + anchor.text.length
      this.first = 0
      flat = this.flatten(content)
      end = relocate(before.text, written, flat.text) || undefined
    }
    this.text = flat.text
    this.starts = flat.starts
    if (end === undefined) this.anchor = undefined
    else this.moveAnchor(end)
    return (this.lines = this.wrap(flat, end, width))
  }

  /** How many of the lines no further text is likely to change. */
  sure(open: boolean): number {
    if (!open) return this.lines.length
    const doubt = this.lines.findIndex((line) => line.doubt)
    return Math.max(0, Math.min(this.lines.length - openLines, doubt < 0 ? Infinity : doubt))
  }

  settle(count: number): void {
    const last = this.lines[Math.min(count, this.lines.length) - 1]
    if (!last) return
    this.moveAnchor(last.end)
    this.lines = this.lines.slice(count)
  }

  private flatten({children, style, width}: Content, first?: number, skip?: number): Flat {
    return new Inline(this.context, width - this.hang).flatten(children, style, first, skip)
  }

  private moveAnchor(end: number): void {
    const start = Math.max(0, end - anchorLength)
    const index = this.starts.findLastIndex((at) => at <= start)
    const offset = start - this.starts[index]!
    this.anchor = {text: this.text.slice(start, end), child: this.first + index, offset}
  }

  private wrap({text, runs}: Flat, settled: number | undefined, width: number): FlowLine[] {
    const lines: FlowLine[] = []
    const indent = {text: ' '.repeat(this.hang), style: this.context.plain}
    let start = settled === undefined ? /^ *\v*/.exec(text)![0].length : afterBreak(text, settled)
    let [index, at] = [0, 0]
    while (start < text.length) {
      const hangs = this.hang > 0 && (lines.length > 0 || settled !== undefined)
      const end = lineEnd(text, start, hangs ? width - this.hang : width)
      const spans: Span[] = hangs && end > start ? [indent] : []
      let [doubt, bracket] = [false, false]
      for (let run; (run = runs[index]) && at < end; at += run.text.length, index++) {
        const part = run.text.slice(Math.max(0, start - at), end - at)
        if (part) spans.push({text: part, style: run.style})
        doubt ||= (!!part && run.pending) || (run.kind === 'prose' && marker.test(part))
        bracket ||= run.kind === 'prose' && /[[\]]/.test(part)
        if (at + run.text.length > end) break
      }
      lines.push({spans, end, doubt, bracket})
      start = afterBreak(text, end)
    }
    return lines
  }
}
