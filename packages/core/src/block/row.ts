import {isBlank, skipSpace} from '../base/characters'
import {Branch} from '../draft/draft'
import type {OpenEnd} from '../draft/open-end'
import type {Context} from '../inline/context'
import {Phrasing} from '../inline/phrasing'
import {mathGuess} from '../readers/guess'
import {cellTexts, divide, wholeCells} from '../readers/table'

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
    if (open?.source && !open.closed && !open.unfinished && !fresh.includes('|')) {
      open.push(fresh)
      open.preview()
    } else {
      if (!context.budget.scan(this.text.length * 4)) return
      const mayBeMath = (source: string) => mathGuess(source, context.sawMath) !== 'text'
      const texts = cellTexts(
        this.text,
        divide(context.language.hooks, this.text, this.columns, mayBeMath)
      )
      // Nothing shows for the pipe that starts a row, nor a cell for the one that ends it.
      if (texts.length === 1 && isBlank(texts[0] ?? '')) return
      this.ended = texts.length - 1
      if (texts.at(-1) === '') texts.pop()
      this.fill(texts, true)
      for (const cell of cells.slice(0, this.ended)) if (!cell.closed) cell.close(0)
      if (!cells[this.ended]?.closed) cells[this.ended]?.preview()
      while (cells.length < Math.min(this.columns ?? 0, maxPreview)) this.add()
    }
    this.fresh = ''
  }

  openEnd(): OpenEnd | undefined {
    const open = this.cells[this.ended]
    return this.fresh || !open || open.closed || open.unfinished ? undefined : open.openEnd()
  }

  /** `end` is the offset after its line. Returns the text that follows the row there. */
  close(end: number): string {
    const {text, cells} = this
    const divided = divide(this.context.language.hooks, text, this.columns)
    this.fill(wholeCells(text, divided), false)
    const open = !isBlank(text.slice((divided.pipes.at(-1) ?? -1) + 1, divided.end))
    for (const cell of cells) {
      if (!cell.closed) cell.close(0, open && cell === cells.at(-1) ? end : undefined)
    }
    this.draft.close(0)
    return text.slice(divided.end)
  }

  /** Gives each cell its text. */
  private fill(texts: string[], keepPadding: boolean): void {
    const {cells} = this
    texts.forEach((text, index) => {
      const {source = '', closed} = cells[index] ?? {}
      // Whitespace at the end of a cell never shows.
      const [long, short] = text.length > source.length ? [text, source] : [source, text]
      const same = long.startsWith(short) && skipSpace(long, short.length) === long.length
      if (cells[index] && same && (closed || long === source)) return
      // A pipe that seemed to be inside a formula was not, or the other way round.
      if (closed || !text.startsWith(source)) this.truncate(index)
      const cell = cells[index] ?? this.add()
      cell.push(text.slice(cell.source.length))
    })
    if (!keepPadding || cells[texts.length]?.source) this.truncate(texts.length)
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
