import {isBlank, skipSpace, sourceLength} from '../base/characters'
import type {Tree} from '../base/tree'
import {ask, wait, type Wait} from '../base/wait'
import {Branch} from '../draft/draft'
import type {OpenEnd} from '../draft/open-end'
import type {Align, OpenTable} from '../readers/table'
import type {Leaf, Line, Site} from './leaf'
import {addParagraph} from './line-part'
import {Row} from './row'

export class Table implements Leaf {
  private readonly draft: Branch
  private readonly table: OpenTable
  private row: Row | undefined = undefined
  /** Text that follows the last row on its line. */
  private after = ''

  /** `header` is a line without its indent, from the offset `start` on. */
  constructor(
    private readonly site: Site,
    header: string,
    delimiter: string,
    align: Align[],
    start: number
  ) {
    this.draft = new Branch(site.parent, {type: 'table', align} as Tree, start)
    this.table = {header, columns: align.length, previous: delimiter}
    const row = new Row(site.context, this.draft)
    row.write(header)
    row.close(start + sourceLength(header))
  }

  get unfinished(): boolean {
    return this.row !== undefined
  }

  accept(line: Line): boolean | Wait {
    const {site, table} = this
    const indent = skipSpace(line.text, 0)
    if (line.lazy || isBlank(line.text) || indent > 3) return false
    const text = line.text.slice(indent)
    const other =
      site.startOther(line) ??
      ask(site.context.language.hooks.notRow, (it) => it(text, line.ending !== undefined, table))
    if (other) return other === wait && wait
    this.row = new Row(site.context, this.draft, table.columns)
    this.row.write(text)
    return true
  }

  write(piece: string): void {
    this.row?.write(piece)
  }

  endLine(_: string, end: number): boolean {
    if (!this.row) return false
    this.table.previous = this.row.text
    this.after = this.row.close(end)
    this.row = undefined
    return this.after !== ''
  }

  preview(): void {
    this.row?.preview()
  }

  openEnd(): OpenEnd | undefined {
    return this.row?.openEnd()
  }

  close(end: number): void {
    const {after, site} = this
    const start = end - sourceLength(after)
    this.draft.close(start)
    if (after) addParagraph(site, after, start, end, end)
  }
}
