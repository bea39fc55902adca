// How the lines of a table divide.
import {runStart, skipSpace, trim} from '../base/characters'
import {ask, wait, type Rules, type Wait} from '../base/wait'
import type {FormulaHooks} from './formula'

export interface TableHooks extends FormulaHooks {
  /** Gives the row with a letter for each `|` that ends no cell. */
  cells: Rules<(row: string, hooks: FormulaHooks, open?: OpenFormula) => string>
  /** Divides a row that has text after `pipes[last]`, the pipe that ends its last column. */
  surplus: Rules<(row: string, pipes: readonly number[], last: number) => Divided | undefined>
  /** Whether a row that GFM refuses is the delimiter row for this header. */
  delimiter: Rules<(header: string, columns: number, row: string) => boolean>
  /** Whether a line under a table is no row of it. */
  notRow: Rules<(line: string, complete: boolean, table: OpenTable) => true | Wait | undefined>
}

export type Align = 'left' | 'right' | 'center' | null

/** What the rules know of the table that a line may be a row of. */
export interface OpenTable {
  header: string
  columns: number
  /** The line before. */
  previous: string
}

/** Says whether the unclosed formula that an unfinished row ends in counts as one. */
export type OpenFormula = (source: string) => boolean

export interface Divided {
  /** The indexes of the pipes that divide cells. */
  pipes: number[]
  /** The index at which the row ends. Any text after that is a paragraph. */
  end: number
}

/** `row` starts at its first character that is not whitespace. A header has no `columns`. */
export function divide(hooks: TableHooks, row: string, columns?: number, open?: OpenFormula) {
  let masked = row
  for (const rule of hooks.cells) masked = rule(masked, hooks, open)
  let divided: Divided = {pipes: [], end: row.length}
  for (let index = 0; index < row.length; index++) {
    const code = masked.charCodeAt(index)
    if (code === 124) divided.pipes.push(index)
    else if (code === 92 && (row[index + 1] === '|' || row[index + 1] === '\\')) index++
  }
  // The pipe after the last cell, if the row has that many.
  const last = (columns ?? Infinity) - (row[0] === '|' ? 0 : 1)
  const pipe = divided.pipes[last]
  if (pipe !== undefined && /[^| \t\0]/.test(row.slice(pipe))) {
    divided = ask(hooks.surplus, (rule) => rule(row, divided.pipes, last)) ?? divided
  }
  return divided
}

/** The text of each cell, without the whitespace before it. The last is what follows all pipes. */
export function cellTexts(row: string, {pipes, end}: Divided): string[] {
  const cells: string[] = []
  let from = 0
  for (const index of pipes) {
    if (index > 0) cells.push(row.slice(skipSpace(row, from), index))
    from = index + 1
  }
  cells.push(row.slice(skipSpace(row, from), end))
  return cells
}

/** The cells of a whole row. */
export function wholeCells(row: string, divided: Divided): string[] {
  const cells = cellTexts(row, divided)
  if (cells.length > 1 && cells.at(-1) === '') cells.pop()
  return cells.map((cell) => cell.slice(0, runStart(cell, ' \t\0')))
}

const countCells = (hooks: TableHooks, header: string): number =>
  wholeCells(header, divide(hooks, header)).length

/** The alignments of a header that has no delimiter row. */
export const noAlign = (hooks: TableHooks, header: string): Align[] =>
  Array.from({length: countCells(hooks, trim(header))}, () => null)

const alignOf = (cell = ''): Align => {
  if (cell.length > 1 && cell.endsWith(':')) return cell.startsWith(':') ? 'center' : 'right'
  return cell.startsWith(':') ? 'left' : null
}

/** The alignments, if `line` is the delimiter row for this header. `stopped`: the message ends. */
export function delimiterRow(
  hooks: TableHooks,
  header: () => string,
  line: string,
  complete: boolean,
  stopped: () => boolean
): Align[] | Wait | undefined {
  const lenient = hooks.delimiter.length > 0
  const shape = lenient ? /^[ \t\0]{0,3}[|:-][|: \t\0+=–—-]*$/ : /^[ \t\0]{0,3}[|:-][|: \t\0-]*$/
  if (!shape.test(line)) return undefined
  if (!complete) return wait
  const [head, row] = [trim(header()), trim(line)]
  if (head === '|' || !/[|:]/.test(row)) return undefined
  const cells = row
    .replace(/^\||\|$/g, '')
    .split('|')
    .map(trim)
  const columns = countCells(hooks, head)
  const fits =
    (cells.length === columns && cells.every((cell) => /^:?-+:?$/.test(cell))) ||
    hooks.delimiter.some((rule) => rule(head, columns, row)) ||
    (row[0] === '|' && stopped())
  return fits ? Array.from({length: columns}, (_, index) => alignOf(cells[index])) : undefined
}
