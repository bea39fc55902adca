import type {Element, Properties} from 'hast'
import type {Nodes, Table, TableCell, TableRow} from 'mdast'
import {h, lines} from '../base/hast'
import type {Content} from '../base/plugin'
import {steadyColumns, wide} from './columns'
import type {Converter} from './converter'

/** Empty cells added to a short row. With no cap, a wide header over short rows is quadratic. */
const maxPadding = 16

export function table(node: Table, state: Converter, open: boolean): Element {
  const rows = state.rows<TableRow>(node, `${node.align?.join()}`, (row, index) =>
    tableRow(row, index ? 'td' : 'th', node.align, state)
  )
  const sections = []
  if (rows.length > 0) sections.push(h('thead', {}, lines(rows.slice(0, 1))))
  if (rows.length > 1) sections.push(h('tbody', {}, lines(rows.slice(1))))
  const style = open && state.settings.inView && steadyColumns(node)
  return state.element(node, 'table', style ? {style} : {}, lines(sections))
}

function tableRow(row: TableRow, tag: string, aligns: Table['align'], state: Converter): Element {
  const given = row.children.length
  const columns = aligns?.length ?? given
  const length = Math.min(columns, given + maxPadding)
  const cells: Content[] = []
  for (let index = 0; index < length; index++) {
    const cell = row.children[index]
    const align = aligns?.[index]
    const properties: Properties = align ? {align} : {}
    const make = () => [
      state.element(cell!, tag, Object.assign(properties, mark(cell!)), state.all(cell!))
    ]
    cells.push(cell ? state.memo(cell, tag + align, make)[0]! : h(tag, properties))
  }
  return state.element(row, 'tr', {}, lines(cells))
}

/** What has no text of its own, such as a formula or an image, stands as one object mark. */
const textOf = (node: Nodes): string =>
  'children' in node
    ? node.children.map(textOf).join('')
    : node.type === 'text' || node.type === 'inlineCode'
      ? node.value
      : '\ufffc'

/** CSS cannot give a least width to prose alone and leave a column of numbers narrow. */
function mark(cell: TableCell) {
  const text = textOf(cell)
  const extra = text.length > 26 ? 0 : (text.match(wide)?.length ?? 0)
  const width = text.length + extra
  if (width > 12) return {dataLength: width > 26 ? 'long' : 'medium'}
  const wraps = extra > 1 || text.includes(' ')
  return wraps && !text.includes('\ufffc') ? {dataLength: 'short'} : undefined
}
