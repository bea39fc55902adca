// A browser fits a table's columns to all its cells, so while it streams, each chunk moves the columns
// and lays out every row again. An open table gets widths from its finished rows instead, and the
// stylesheet lays out each row alone. When the table ends, the browser takes over.
import type {Table, TableRow} from 'mdast'
import {dataOf} from '../base/data'
import {plainText} from '../base/plain-text'
import {createMapper} from './mapper'

/** Chinese, Japanese and Korean: twice as wide as a letter, and a line may break after each. */
export const wide = /[\u2e80-\ud7af\uff01-\uff60]/g

/** A column has one of a few sizes, so it seldom changes: up to how many letters, and its least `em`. */
const sizes = [
  [6, 6],
  [14, 8],
  [30, 9],
  [60, 11]
] as const

/** Most tables have this many or more. */
const usualColumns = 3

const mapRows = /* @__PURE__ */ createMapper<number[] | undefined>()

/** Each column's size up to this row. There is none once a plugin has made a cell that may span. */
function sizesUpTo({children}: TableRow, index: number, before: number[] | undefined) {
  if (children.some((cell) => dataOf(cell).hProperties)) return
  return (index ? before : children.map(() => 0))?.map((size, column) => {
    const text = children[column] ? plainText(children[column]).slice(0, 60) : ''
    const width = text.length + (text.match(wide)?.length ?? 0)
    while (size < sizes.length - 1 && width > sizes[size]![0]) size++
    return size
  })
}

/** The `style` of a table that is still open. */
export function steadyColumns({children, data}: Table): string | undefined {
  const all = mapRows(children, 0, sizesUpTo)
  // A few rows say little, and a column that is too narrow breaks words. So all columns are equal at
  // first, and get their sizes after rows 16, 256 and so on. The last row may be unfinished.
  const row = all.length > 17 && 16 ** Math.floor(Math.log2(all.length - 2) / 4)
  const tracks = (all.at(-1) && all[row || 0])?.map((size) => {
    const [letters, least] = sizes[row ? size : 1]!
    return `minmax(${least}em,${letters}fr)`
  })
  // While the header arrives, room is kept for its next cells, so that they do not push the first aside.
  while (data?.pending && tracks && tracks.length < usualColumns) tracks.push(`${sizes[1][0]}fr`)
  return tracks && `--_columns:${tracks.join(' ')}`
}
