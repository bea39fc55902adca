import {isBlank} from '../base/characters'
import {Branch} from '../draft/draft'
import type {OpenEnd} from '../draft/open-end'
import type {Context} from '../inline/context'
import {Phrasing} from '../inline/phrasing'
import {mathGuess} from '../readers/guess'
import {cellTexts, divide, wholeCells} from '../readers/table'

const mayBeMath = (source: string) => mathGuess(source) !== 'text'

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
    /** An open row is padded to this many cells. A header has no such number. */
    private readonly columns?: number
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
      const texts = cellTexts(
        this.text,
        divide(context.language.hooks, this.text, this.columns, mayBeMath)
      )
      // Nothing shows for the pipe that starts a row, nor a cell for the one that ends it.
      if (texts.length === 1 && isBlank(texts[0] ?? '')) return
      this.ended = texts.length - 1
      if (texts.at(-1) === '') texts.pop()
      const first = this.fill(texts, true)
      for (let index = first; index < texts.length; index++)
        cells[index]?.preview(index < this.ended)
      while (cells.length < Math.min(this.columns ?? 0, maxPreview)) this.add()
    }
    this.fresh = ''
  }

  openEnd(): OpenEnd | undefined {
    const open = this.cells[this.ended]
    return this.fresh || !open || open.unfinished ? undefined : open.openEnd()
  }

  /** `end` is the offset after its line. Returns the text that follows the row there. */
  close(end: number): string {
    const {text, cells} = this
    const divided = divide(this.context.language.hooks, text, this.columns)
    this.fill(wholeCells(text, divided), false)
    const open = !isBlank(text.slice((divided.pipes.at(-1) ?? -1) + 1, divided.end))
    for (const cell of cells) cell.close(0, open && cell === cells.at(-1) ? end : undefined)
    this.draft.close(0)
    return text.slice(divided.end)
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
