// Text for spreadsheets, which run a cell that starts like a formula.

const formula = /^[\s\p{Cf}"]*[=+\-@＝＋－＠]/u

// A signed amount starts like one, but has nothing to run. Nor has a dash that marks an empty cell.
//
//   -3    +1.5e3    -$200    -5 °C    -9.8 m/s²    --
const number = /(?:\d[\d,]*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?%?/
const unit = / ?(?!e[+-]?\d)[\p{L}\p{Sc}°‰℃℉][\p{L}\p{N}\p{Sc}°%·/., ]*/u
const harmless = new RegExp(
  `^ *(?:[+-] ?(?:\\p{Sc} ?)?${number.source}(?:${unit.source})?|[-－]+|\\+) *$`,
  'iu'
)

const isLive = (cell: string) => formula.test(cell) && !harmless.test(cell)

/** Rows as TSV or CSV. Cells with a `;` are quoted too: in many locales, that separates cells. */
export function toSheet(rows: string[][], separator: '\t' | ','): string {
  const special = separator === ',' ? /[",;\t\r\n]/ : /["\t\r\n]/
  const write = (cell: string) => (special.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)
  // A spreadsheet takes what follows an apostrophe as text.
  const defuse = (cell: string) => (isLive(cell) ? `'${cell}` : cell)
  return rows.map((row) => row.map((cell) => write(defuse(cell))).join(separator)).join('\n')
}

// Quotes count only where every program sees the start of a cell. Elsewhere, any separator that a
// program may choose starts one.
const cellsIn = {
  csv: /(?<=^|[,\r\n])"[^"]*(?:""[^"]*)*"(?=$|[,;\t\r\n])|[^,;\t\r\n]+/g,
  tsv: /(?<=^|[\t\r\n])"[^"]*(?:""[^"]*)*"(?=$|[\t\r\n])|[^\t\r\n]+/g
}

/** The content of a file. If a spreadsheet would open it, its formulas get an apostrophe. */
export function defuseFile(name: string, content: string): string {
  const kind = /\.([ct]sv)$/i.exec(name)?.[1]?.toLowerCase() as 'csv' | 'tsv' | undefined
  if (!kind) return content
  return content.replace(cellsIn[kind], (cell) =>
    isLive(cell.replace(/^ *"([^]*)"$/, '$1')) ? cell.replace(/^\ufeff?"?/, "$&'") : cell
  )
}
