// A table is a grid if its columns fit, and else a record for each row:
//
//   Plan │ Price        Plan: Pro
//   ─────┼──────        Price: $5
//   Pro  │ $5
import type {Nodes, Table, TableRow} from 'mdast'
import {padding} from '../math/boxes'
import {textOf, trimSpans, type Line, type Span} from '../text/line'
import {widthOf} from '../text/width'
import {keepColumns, merge, needOf, planColumns, sum, type Need} from './columns'
import type {Context} from './context'
import {Flow} from './flow'
import {Inline} from './inline'
import type {LeafOf, Piece} from './piece'

/** Each record repeats the header, so a longer one shows once instead. */
const maxHeaderWidth = 1000
const maxStillHeight = 6

/** A row that is not wholly settled. Each cell is a flow, so a row may be taller than the screen. */
interface Row {
  node?: TableRow
  needs: Need[]
  cells: Flow[]
  /** Its cells start with their column's header. */
  labelled?: boolean
  /** What `lines` were drawn for. */
  plan?: string
  lines: Line[]
  /** The rule or empty line above it. */
  divider?: Line
  begun?: boolean
  /** The cell whose last line was moved to the bottom of the row. */
  growing?: number
}

export class TablePiece implements Piece {
  private rows: Row[] = []
  /** The number of settled rows, and what they needed. */
  private done = 0
  private needs: Need[] = []
  /** Those of the grid. Once a line is settled they stay for as long as the cells fit. */
  private widths: number[] | undefined
  private begun = false
  private width = 0
  private header: Need[] = []
  private afterTallRow = false

  constructor(private readonly context: Context) {}

  draw(leaf: LeafOf<'table'>): readonly Line[] {
    if (leaf.open && !this.context.settings.redraws) return []
    const {node} = leaf.content
    this.rows = node.children
      .slice(this.done)
      .map((row, at) => this.measure(row, this.rows[at], leaf))
    if (this.done === 0) this.header = this.rows[0]?.needs ?? []
    const ruled = this.plan(leaf.width)
    const labels =
      node.children.length > 1 && sum(this.header.map(({full}) => full)) <= maxHeaderWidth
    const plan = `${this.widths?.join() ?? labels} ${leaf.width}`
    const style = leaf.style.with('dim')
    const rule = this.widths?.map((width) => '─'.repeat(width)).join('─┼─')
    const divider = {spans: rule ? [{text: rule, style}] : []}
    const lines: Line[] = []
    let afterTallRow = this.afterTallRow
    for (const [at, row] of this.rows.entries()) {
      const index = this.done + at
      if (row.plan !== plan || row.growing !== undefined) {
        row.growing = undefined
        row.lines = this.widths
          ? this.gridRow(row, index, leaf)
          : this.record(row, index, leaf, labels)
        row.plan = plan
      }
      const isTall = row.lines.length > 1
      const apart = !rule || index === 1 || ruled || isTall || afterTallRow
      const follows = lines.length > 0 || this.begun
      row.divider = apart && follows && !row.begun && row.lines.length > 0 ? divider : undefined
      afterTallRow = isTall && index > 0
      if (row.divider) lines.push(divider)
      for (const line of row.lines) lines.push(line)
    }
    return lines
  }

  sure(open: boolean): number {
    return open ? 0 : Infinity
  }

  settle(count: number): void {
    this.begun = true
    for (let row; count > 0 && (row = this.rows[0]);) {
      if (row.divider) count--
      const taken = Math.min(count, row.lines.length)
      count -= taken
      this.afterTallRow = this.done > 0 && (row.begun || row.lines.length > 1)
      // The last row stays, since it may grow.
      if (taken === row.lines.length && this.rows.length > 1) {
        this.needs = merge(this.needs, this.rows.shift()!.needs)
        this.done++
        continue
      }
      let left = taken
      for (const [at, cell] of row.cells.entries()) {
        const keepsLast = at === row.growing && taken < row.lines.length
        const own = Math.min(left, cell.lines.length - Number(keepsLast))
        cell.settle(own)
        if (!this.widths) left -= own
      }
      Object.assign(row, {begun: true, divider: undefined, lines: row.lines.slice(taken)})
      return
    }
  }

  private measure(node: TableRow, old: Row | undefined, leaf: LeafOf<'table'>): Row {
    if (old?.node === node && this.width === leaf.width) return old
    const inline = new Inline(this.context, leaf.width)
    const needs = leaf.content.node.children[0]!.children.map((_, at) => {
      const cell = node.children[at]
      if (cell && cell === old?.node?.children[at] && old.needs[at]) return old.needs[at]
      return needOf(cell ? inline.flatten(cell.children, leaf.style).text : '')
    })
    return {cells: [], lines: [], ...old, node, needs, plan: undefined}
  }

  /** Chooses the columns, and tells whether cells wrap in them. */
  private plan(width: number): boolean {
    const needs = this.rows.reduce((all, row) => merge(all, row.needs), this.needs)
    if (!this.begun) this.widths = planColumns(needs, width)
    else if (this.widths) {
      const old = width === this.width ? this.widths : needs.map(() => 0)
      this.widths = keepColumns(old, needs, width)
    }
    this.width = width
    return needs.some(({full}, at) => full > (this.widths?.[at] ?? 0))
  }

  private cells(row: Row, labelled: boolean): Flow[] {
    if (row.cells.length !== row.needs.length || (!row.begun && row.labelled !== labelled)) {
      row.cells = row.needs.map(() => new Flow(this.context, labelled && this.width > 8 ? 2 : 0))
      row.labelled = labelled
    }
    return row.cells
  }

  private gridRow(row: Row, index: number, {content, style, open}: LeafOf<'table'>): Line[] {
    const widths = this.widths!
    const columns = this.cells(row, false).map((cell, at) =>
      cell.draw(childrenOf(row.node, at), index === 0 ? style.with('bold') : style, widths[at]!)
    )
    const height = columns.reduce((most, lines) => Math.max(most, lines.length), row.begun ? 0 : 1)
    if (open && row === this.rows.at(-1) && (row.begun || height > maxStillHeight)) {
      // The top of a tall row may be settled next, and must not hold half a word then.
      const at = columns.findLastIndex((lines) => lines.length > 0)
      const lines = columns[at] ?? []
      const empty = Array<Line>(height - lines.length).fill({spans: []})
      if (at >= 0) columns[at] = [...lines.slice(0, -1), ...empty, lines.at(-1)!]
      row.growing = at
    }
    const {plain} = this.context
    return Array.from({length: height}, (_, number) => {
      const spans: Span[] = []
      let bracket = false
      for (const [at, lines] of columns.entries()) {
        const line = lines[number] ?? {spans: []}
        const [left, right] = padding(widths[at]! - widthOf(textOf(line)), content.node.align?.[at])
        if (at > 0) spans.push({text: ' │ ', style: style.with('dim')})
        spans.push({text: left, style: plain}, ...line.spans, {text: right, style: plain})
        bracket ||= !!line.bracket
      }
      return {spans: trimSpans(spans), bracket}
    })
  }

  private record(row: Row, index: number, leaf: LeafOf<'table'>, labels: boolean): Line[] {
    if (index === 0 && labels && !row.begun) return []
    return this.cells(row, labels && index > 0).flatMap((cell, at) => {
      const label = row.labelled ? labelOf(leaf.content.node, at) : []
      return cell.draw([...label, ...childrenOf(row.node, at)], leaf.style, leaf.width)
    })
  }
}

const none: Nodes[] = []
const childrenOf = (row: TableRow | undefined, at: number) => row?.children[at]?.children ?? none

function labelOf(table: Table, at: number): Nodes[] {
  const children = table.children[0]!.children[at]?.children ?? []
  if (children.length === 0) return []
  return [{type: 'strong', children: [...children, {type: 'text', value: ': '}]}]
}
