// A pipe inside a formula does not end a cell.
//
//   | $P(a|b)$ | likely |
//         ^
import {MathSpan, type FormulaHooks} from '../readers/formula'
import type {Rule} from '../readers/hooks'
import type {OpenFormula} from '../readers/table'

function cells(row: string, hooks: FormulaHooks, open?: OpenFormula): string {
  if (!/[$\\]/.test(row)) return row
  let result = ''
  let from = 0
  // Formulas that never close would each read to the end of the row.
  let steps = row.length * 4 + 1000
  const marks = /`[^`|]*`|[$\\]/g
  for (let mark; steps > 0 && (mark = marks.exec(row));) {
    if (mark[0].length > 1) continue
    const start = mark.index
    const {verdict, end} = new MathSpan(hooks.formula, row.charAt(start - 1)).read(row, start)
    steps -= end - start
    if (verdict === 'yes' || (end === row.length && open?.(row.slice(start)))) {
      result += row.slice(from, start) + row.slice(start, end).replaceAll('|', 'x')
      marks.lastIndex = from = end
    } else if (mark[0] === '\\') marks.lastIndex++
    else while (row[marks.lastIndex] === '$') marks.lastIndex++
  }
  return result + row.slice(from)
}

export const mathInTables: Rule = {cells}
