// A delimiter row need not have one well-formed cell for each column.
//
//   | Bird | Size | Song |
//   |---|---|
//            ^
import type {Rule} from '../readers/hooks'

export const looseDelimiterRows: Rule = {
  delimiter(header, columns, row) {
    if (columns < 2 || !/--|[–—]|:-|-:/.test(row) || !row.includes('|')) return false
    // The corners of a box that is drawn inside another: `| +---+ |`.
    if (/ \+-|-\+ /.test(row)) return false
    // Prose with one pipe in it is no header.
    return header[0] === '|' ? row[0] === '|' || columns > 2 : columns > 2 && row[0] !== '|'
  }
}
