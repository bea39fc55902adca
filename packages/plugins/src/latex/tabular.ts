import {named} from '../shared/hast'
import type {Node} from '../shared/run'
import {spansOf, splitAt, type Item} from './items'

const limits = {columns: 50, cells: 10_000}

interface Column {
  align: string
  /** Its vertical rules. */
  sides: string[]
}

const aligns: Record<string, string> = {c: 'center', r: 'right'}

/** Reads a layout such as `|l|*{2}{c}p{3cm}|`. */
function columnsOf(layout: string): Column[] {
  const repeated = layout.replace(
    /\*\{(\d+)\}\{((?:[^{}]|\{[^{}]*\})*)\}/g,
    (_, times, part: string) => part.repeat(Math.min(Number(times), limits.columns + 1))
  )
  const columns: Column[] = []
  let sides: string[] = []
  let align: string | undefined
  const parts = /\{(?:[^{}]|\{[^{}]*\})*\}|\[[^\]]*\]|[A-Za-z|]/g
  for (const [part] of repeated.matchAll(parts)) {
    if (part === '|') (columns.at(-1)?.sides ?? sides).push(columns.length > 0 ? 'end' : 'start')
    else if (part.includes('\\centering')) align = 'center'
    else if (part.includes('\\raggedleft')) align = 'right'
    else if (part.length === 1) {
      columns.push({align: align ?? aligns[part.toLowerCase()] ?? 'left', sides})
      ;[align, sides] = [undefined, []]
      if (columns.length > limits.columns) throw new Error(`More than ${limits.columns} columns`)
    }
  }
  return columns
}

/** Whether `\hline`, or `\cline{2-3}`, runs along a column. */
function covers({argument}: Item, column: number): boolean {
  const [from = 1, to = from] = argument?.split(/\D+/).map(Number) ?? [1, Infinity]
  return column + 1 >= from && column + 1 <= to
}

const isRule = ({type}: Item) => type === 'rule'

/** The first row is the header, as in markdown. Cells beyond the layout show too. */
export function tabular(layout: string, items: readonly Item[]): Node {
  const columns = columnsOf(layout)
  if (columns.length === 0) throw new Error('A tabular needs its columns, as in {lcr}')
  const rows: {cells: Item[][]; below: Item[]}[] = []
  const above: Item[] = []
  for (const row of splitAt(items, 'row')) {
    for (const rule of row.items.filter(isRule)) (rows.at(-1)?.below ?? above).push(rule)
    const cells = splitAt(row.items, 'cell').map((cell) => cell.items)
    if (cells.length > 1 || spansOf(cells[0]!).length > 0) rows.push({cells, below: []})
  }
  if (rows.length * columns.length > limits.cells)
    throw new Error(`More than ${limits.cells} cells`)

  const children = rows.map(({cells, below}, index): Node => {
    const made: Node[] = []
    for (let at = 0; made.length < cells.length || at < columns.length;) {
      if (at >= limits.columns) throw new Error(`More than ${limits.columns} columns`)
      const content = cells[made.length] ?? []
      const joined = content.find(({type}) => type === 'multicolumn')
      const {count = 1, argument = ''} = joined ?? {}
      if (count > limits.columns) throw new Error(`More than ${limits.columns} columns`)
      const {align, sides} = columnsOf(argument)[0] ?? columns[at] ?? {align: 'left', sides: []}
      const rules = new Set(sides)
      if (index === 0 && above.some((rule) => covers(rule, at))) rules.add('top')
      if (below.some((rule) => covers(rule, at))) rules.add('bottom')
      const spans = spansOf(content)
      const hProperties = {
        align,
        ...(count > 1 && {colSpan: count}),
        ...(rules.size > 0 && {dataRules: [...rules].join(' ')})
      }
      // An empty header names nothing.
      const data = spans.length > 0 ? {hProperties} : {hName: 'td', hProperties}
      made.push({type: 'tableCell', children: spans, data})
      at += count
    }
    return {type: 'tableRow', children: made}
  })
  return {type: 'table', children, data: {hProperties: named('tabular')}}
}
