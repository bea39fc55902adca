// Code gets no indent and no line break of ours, so that it can be copied. The terminal wraps a
// long line, and we only work out the rows that it will take.
import {cleanCode} from '../text/clean'
import {textOf, type Line} from '../text/line'
import {relocate} from '../text/relocate'
import type {Style} from '../text/style'
import {toRows} from '../text/wrap'
import type {Context} from './context'
import {anchorLength} from './flow'
import {grammarFor, highlight, type Grammar, type GrammarState} from './highlight'
import type {LeafOf, Piece} from './piece'

/** One line of the code. */
interface Entry {
  text: string
  ending: string
  rows: Line[]
  /** The grammar's, after this line. */
  state: GrammarState
}

export class CodePiece implements Piece {
  /** Resolves when the grammar has loaded. */
  loading: Promise<void> | undefined
  private grammar: Grammar | undefined
  /** The grammar was too slow for a line, or failed, so the rest stays plain. */
  private gaveUp = false
  private entries: Entry[] = []
  private value = ''
  private width = 0
  /** The length of the settled part, and the grammar's state after it. */
  private offset = 0
  private state: GrammarState = null
  /** The settled part ends inside a line. */
  private midLine = false

  constructor(private readonly context: Context) {}

  /** Starts to load the grammar, or takes it up once it is there. */
  prepare({content, style}: LeafOf<'code'>): void {
    const {highlight, onError} = this.context.settings
    const {lang} = content.node
    const found = highlight && lang && !this.grammar ? grammarFor(lang, onError) : null
    this.loading = found instanceof Promise ? found : undefined
    if (!found || found instanceof Promise) return
    this.grammar = found
    this.entries = []
    const settled = this.value.slice(0, this.offset).split(/\r\n?|\n/)
    for (const text of settled.slice(0, -1)) this.state = this.paint(text, this.state, style).state
  }

  draw({content, style, width, open}: LeafOf<'code'>): readonly Line[] {
    const {value} = content.node
    const anchor = this.value.slice(Math.max(0, this.offset - anchorLength), this.offset)
    if (value.slice(this.offset - anchor.length, this.offset) !== anchor) {
      this.offset = relocate(this.value, this.offset, value)
      this.midLine = this.offset > 0
      this.state = null
      this.entries = []
    }
    const {redraws} = this.context.settings
    let old = width === this.width ? this.entries : []
    Object.assign(this, {value, width, entries: []})
    const parts = value ? value.slice(this.offset).split(/(\r\n?|\n)/) : []
    let {state} = this
    for (let at = 0; at < parts.length; at += 2) {
      const [text, ending = ''] = [parts[at]!, parts[at + 1]]
      if (open && !ending && !redraws) break
      let entry = old[at / 2]
      if (entry?.text !== text) {
        old = []
        const isRest = at === 0 && this.midLine
        const {spans, ...after} = isRest
          ? plain(text, state, style)
          : this.paint(text, state, style)
        const rows = isRest && !text ? [] : redraws ? toRows(spans, width) : [{spans}]
        entry = {text, ending, rows, ...after}
      }
      entry.ending = ending
      state = entry.state
      this.entries.push(entry)
    }
    return this.entries.flatMap(({rows}) => rows)
  }

  sure(open: boolean): number {
    if (this.loading && this.context.settings.redraws) return 0
    if (!open) return Infinity
    // Empty lines at the end may turn out to be outside the code.
    const whole = this.entries.findLastIndex(({text, ending}) => ending && text.trim())
    return this.entries.slice(0, whole + 1).reduce((count, {rows}) => count + rows.length, 0)
  }

  settle(count: number): void {
    let whole = 0
    for (const {text, ending, rows, state} of this.entries) {
      if (count === 0) break
      if (count < rows.length) {
        this.offset += rows.slice(0, count).reduce((size, row) => size + textOf(row).length, 0)
        this.midLine = true
        break
      }
      count -= rows.length
      this.offset += text.length + ending.length
      this.midLine = !ending
      this.state = state
      whole++
    }
    this.entries = this.midLine ? [] : this.entries.slice(whole)
  }

  private paint(text: string, state: GrammarState, style: Style) {
    if (!this.grammar || this.gaveUp) return plain(text, state, style)
    try {
      const painted = highlight(this.grammar, cleanCode(text), state, style)
      if (painted) return painted
    } catch (error) {
      this.context.settings.onError(error)
    }
    this.gaveUp = true
    return plain(text, state, style)
  }
}

const plain = (text: string, state: GrammarState, style: Style) => ({
  spans: [{text: cleanCode(text), style}],
  state
})
