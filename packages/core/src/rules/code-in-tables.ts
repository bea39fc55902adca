// A pipe inside a code span does not end a cell.
//
//   | `str | None` | may be absent |
//          ^
import type {Rule} from '../readers/hooks'
import type {OpenFormula} from '../readers/table'

// Two lone backticks in different cells are no span.
//
//   | ` | backtick | ` |
const hugs = (code: string) => !/^[ \t\0]|[ \t\0]$/.test(code)

function cells(row: string, _: unknown, open?: OpenFormula): string {
  if (!row.includes('`')) return row
  let result = ''
  let from = 0
  const runs = /\\.|`+/g
  for (let run, tries = 0; (run = runs.exec(row)) && tries < 200;) {
    if (run[0][0] !== '`') continue
    const start = runs.lastIndex
    const closer = new RegExp(`(?<!\`)${run[0]}(?!\`)`).exec(row.slice(start, start + 500))
    if (!closer) tries++
    // While the row arrives, code that has just begun is expected to close.
    const arriving = !closer && !!open && /^[^ \t\0].{0,60}$/.test(row.slice(start))
    const end = closer ? start + closer.index : row.length
    const code = row.slice(start, end)
    if (!arriving && !(closer && (hugs(code) || !code.includes('|')))) continue
    result += row.slice(from, start) + code.replaceAll('|', 'x')
    from = end
    runs.lastIndex = end + run[0].length
  }
  return result + row.slice(from)
}

export const codeInTables: Rule = {cells}
