import {isBlank, skipSpace, trim} from '../base/characters'
import type {Context} from '../inline/context'
import {Branch} from '../draft/draft'
import type {Tree} from '../base/tree'
import {wait, type Wait} from '../base/wait'
import {type Leaf, type Line, type Site} from './leaf'
import {cellsOf, Row} from './row'

export type Align = 'left' | 'right' | 'center' | null

/** The alignments, if `line` is the delimiter row for this header. */
export function delimiterRow(
  context: Context,
  header: () => string,
  line: Line
): Align[] | Wait | undefined {
  if (line.lazy || !/^[ \t\0]{0,3}[|:-][|: \t\0-]*$/.test(line.text)) return undefined
  if (line.ending === undefined) return wait
  const row = trim(line.text)
  const cells = row
    .replace(/^\||\|$/g, '')
    .split('|')
    .map(trim)
  if (!/[|:]/.test(row) || !cells.every((cell) => /^:?-+:?$/.test(cell))) return undefined
  const head = trim(header())
  if (head === '|' || cellsOf(context, head).length !== cells.length) return undefined
  return cells.map((cell) => {
    if (cell.endsWith(':')) return cell.startsWith(':') ? 'center' : 'right'
    return cell.startsWith(':') ? 'left' : null
  })
}

export class Table implements Leaf {
  private readonly draft: Branch
  private row: Row | undefined

  constructor(
    private readonly site: Site,
    header: string,
    private readonly align: Align[],
    start: number
  ) {
    this.draft = new Branch(site.parent, {type: 'table', align} as Tree, start)
    this.startRow(header)
    this.endLine()
  }

  get unfinished(): boolean {
    return this.row !== undefined
  }

  accept(line: Line): boolean | Wait {
    const {text, lazy} = line
    if (lazy || isBlank(text) || skipSpace(text, 0) > 3) return false
    const other = this.site.startOther(line)
    if (other) return other === wait && wait
    this.startRow(text)
    return true
  }

  write(piece: string): void {
    this.row?.write(piece)
  }

  endLine(): false {
    this.row?.close(0)
    this.row = undefined
    return false
  }

  preview(): void {
    this.row?.preview()
  }

  close(end: number): void {
    this.draft.close(end)
  }

  private startRow(text: string): void {
    this.row = new Row(this.site.context, this.draft, this.align.length)
    this.row.write(text.slice(skipSpace(text, 0)))
  }
}
