import {isBlank, runStart, skipSpace} from '../base/characters'
import type {Context} from '../inline/context'
import {Branch} from '../draft/draft'
import {mathGuess} from '../inline/guess'
import {Phrasing} from '../inline/phrasing'
import {maskRow} from '../constructs/table'

/** The text of each cell, without the whitespace before it. The last one is what follows all pipes. */
function split({language}: Context, row: string, complete: boolean): string[] {
  const mayBeMath = complete ? undefined : (source: string) => mathGuess(source) !== 'text'
  const masked = maskRow(language.hooks, row, mayBeMath)
  const cells: string[] = []
  let from = row[0] === '|' ? 1 : 0
  for (const {0: mark, index} of masked.matchAll(/\\[\\|]|\|/g)) {
    if (mark !== '|' || index === 0) continue
    cells.push(row.slice(skipSpace(row, from), index))
    from = index + 1
  }
  cells.push(row.slice(skipSpace(row, from)))
  return cells
}

/** The cells of a whole row, which starts at its first character that is not whitespace. */
export function cellsOf(context: Context, row: string): string[] {
  const cells = split(context, row, true)
  if (cells.length > 1 && cells.at(-1) === '') cells.pop()
  return cells.map((cell) => cell.slice(0, runStart(cell, ' \t\0')))
}

/** Further cells show when their row ends. A runaway row would cost the square of its length. */
const maxPreview = 64

/** One row of a table, as it arrives. */
export class Row {
  readonly draft: Branch
  text = ''
  private readonly cells: Phrasing[] = []
  /** How many cells have ended. */
  private ended = 0
  /** What has arrived since the last preview. */
  private fresh = ''

  constructor(
    private readonly context: Context,
    table: Branch,
    /** An open row is padded to this many cells. */
    private readonly columns: number
  ) {
    this.draft = new Branch(table, {type: 'tableRow'})
  }

  write(piece: string): void {
    this.text += piece
    this.fresh += piece
  }

  preview(): void {
    const {context, fresh, cells} = this
    if (!fresh || context.hold || this.ended > maxPreview) return
    const open = cells[this.ended]
    if (open?.source && !open.unfinished && !fresh.includes('|')) {
      open.push(fresh)
      open.preview()
    } else {
      if (!context.budget.scan(this.text.length * 4)) return
      const texts = split(context, this.text, false)
      // Nothing shows for the pipe that starts a row, nor a cell for the one that ends it.
      if (texts.length === 1 && isBlank(texts[0] ?? '')) return
      this.ended = texts.length - 1
      if (texts.at(-1) === '') texts.pop()
      const first = this.fill(texts, true)
      for (let index = first; index < texts.length; index++)
        cells[index]?.preview(index < this.ended)
      while (cells.length < Math.min(this.columns, maxPreview)) this.add()
    }
    this.fresh = ''
  }

  close(end: number): void {
    this.fill(cellsOf(this.context, this.text), false)
    for (const cell of this.cells) cell.close(end)
    this.draft.close(end)
  }

  /** Gives each cell its text. Returns the index of the first that may have changed. */
  private fill(texts: string[], keepPadding: boolean): number {
    const {cells} = this
    let first = texts.length - 1
    texts.forEach((text, index) => {
      const {source = '', unfinished} = cells[index] ?? {}
      if (unfinished) first = Math.min(first, index)
      // At the end, a cell loses the whitespace before its pipe, which was never shown.
      if (cells[index] && source.startsWith(text) && isBlank(source.slice(text.length))) return
      // A pipe that seemed to be inside a formula was not, or the other way round.
      if (!text.startsWith(source)) this.truncate(index)
      const cell = cells[index] ?? this.add()
      cell.push(text.slice(cell.source.length))
      first = Math.min(first, index)
    })
    if (!keepPadding || cells[texts.length]?.source) this.truncate(texts.length)
    return first
  }

  private add(): Phrasing {
    const cell = new Phrasing(this.context, this.draft, {type: 'tableCell'}).show()
    this.cells.push(cell)
    return cell
  }

  private truncate(length: number): void {
    this.cells.splice(length)[0]?.drop()
  }
}
