// The text of a table, a row or a cell that is in the page.
import {clean, inertHolder} from './clean'
import {markdownOf} from './markdown'
import {toSheet} from './sheet'

function plainCopy<Part extends HTMLElement>(part: Part): Part {
  return clean(inertHolder().ownerDocument.importNode(part, true)) as Part
}

function textOf(cell: HTMLElement): string {
  for (const math of cell.querySelectorAll('.math-inline'))
    math.replaceWith(`$${math.textContent}$`)
  for (const image of cell.querySelectorAll('img')) image.replaceWith(image.alt)
  for (const lineBreak of cell.querySelectorAll('br')) lineBreak.replaceWith('\n')
  for (const item of cell.querySelectorAll('ul, ol, li, p')) item.before('\n')
  return cell.textContent.replace(/\n+/g, '\n').trim()
}

/** A cell that spans columns is followed by empty ones, so that the rest stay in place. */
const textsOf = (row: HTMLTableRowElement) =>
  [...row.cells].flatMap((cell) => [textOf(cell), ...Array<string>(cell.colSpan - 1).fill('')])

/** As it is, with no quotes and no apostrophe. */
export const cellText = (cell: HTMLElement) => textOf(plainCopy(cell))

/** As TSV. */
export const rowText = (row: HTMLTableRowElement) => toSheet([textsOf(plainCopy(row))], '\t')

/** `format` is `tsv`, `csv` or `markdown`. */
export function tableText(table: HTMLTableElement, format: string): string {
  const copy = plainCopy(table)
  if (format !== 'markdown')
    return toSheet([...copy.rows].map(textsOf), format === 'csv' ? ',' : '\t')
  const holder = inertHolder()
  holder.append(copy)
  return markdownOf(holder, table.closest('.dripmark'))
}
