import {isBlank, skipSpace, trim, unfill} from '../base/characters'
import {reaches, stopsAt} from '../base/message-end'
import type {Tree} from '../base/tree'
import {wait, type Wait} from '../base/wait'
import {Branch, pending} from '../draft/draft'
import type {OpenEnd} from '../draft/open-end'
import {delimiterRow, noAlign, type Align} from '../readers/table'
import {startAfterText} from './after-text'
import {Content} from './content'
import {Html, htmlKind} from './html'
import type {Leaf, Line, Site} from './leaf'
import {Row} from './row'
import {Table} from './table'

/** A paragraph. Its next line may turn it into a heading, or its last line into a table's header. */
export class Paragraph implements Leaf {
  readonly guardsAgainstLists = true
  private readonly content: Content
  /** All of it, definitions too. */
  private source = ''
  /** Its last line, where that starts and ends, and where the one before it ended. */
  private line = ''
  private above = ''
  private lineStart = 0
  private lineEnd = 0
  private previousEnd = 0
  private previousEnding = ''
  private indent = 0
  /** That line lacks the prefix of a container; and continues the paragraph all the same. */
  private lacksPrefix = false
  private lazy = false
  private mayBeHeader = false
  private atLineEnd = false
  /** The end of a line that looks like a header, which the content has not seen. */
  private withheld: string | undefined = undefined
  /** Shows that line as a table until the next line tells. */
  private header: Row | undefined = undefined
  /** The depth of the heading that it has become. */
  private depth = 0

  constructor(
    private readonly site: Site,
    line: Line
  ) {
    const indent = skipSpace(line.text, 0)
    this.content = new Content(site, line.start + indent)
    this.startLine({
      lazy: line.lazy,
      text: line.text.slice(indent),
      start: line.start + indent,
      end: line.end,
      previousEnding: ''
    })
    this.indent = indent
    // Right after a table, micromark tries a lazy line as a row, and not again as a header.
    this.mayBeHeader &&= indent < 4 && !(line.lazy && line.afterTable)
  }

  get unfinished(): boolean {
    return this.withheld !== undefined || this.content.unfinished
  }

  accept(line: Line): boolean | Leaf | Wait {
    const {site} = this
    const {text, ending, lazy} = line
    if (isBlank(text)) return false
    const indent = skipSpace(text, 0)

    const {hooks} = site.context.language
    const stopped = stopsAt(site.context.end, line.end)
    const align =
      this.mayBeHeader && !lazy
        ? delimiterRow(
            hooks,
            () => this.line,
            text,
            ending !== undefined,
            () => stopped && this.mayStop()
          )
        : undefined
    if (align) return align === wait ? wait : this.toTable(align, line)
    this.release()

    if (indent < 4) {
      if (line.notLazy) return false
      const underline = !lazy && /^[ \t\0]*(?:=+|-+)[ \t\0]*$/.test(text)
      if (underline && ending === undefined) return wait
      if (underline && this.takesUnderline(text, stopped)) {
        if (!this.content.takeDefinitions(true)) return false
        this.depth = text[indent] === '=' ? 1 : 2
        return true
      }
      const other = site.startOther(line, () => this.source)
      if (other) return other === wait && wait
      // micromark lets any tag interrupt on a lazy line, and has by then kept the containers open.
      const asksHtml = lazy && text[indent] === '<' && site.context.language.htmlBlocks
      if (asksHtml && htmlKind(site.context, text.slice(indent), true) === 'tag') {
        if (!ending) return false
        this.close(0)
        return new Html(site, 'tag', line)
      }
    }
    this.startLine(line)
    return true
  }

  write(piece: string, end: number): void {
    this.lineEnd = end
    const before = this.line.length
    this.line += piece
    this.source += piece
    if (this.withheld === undefined) {
      const pipe =
        this.mayBeHeader && before < 60 && piece.includes('|') ? headerPipe(this.line) - before : -1
      this.content.write(pipe < 0 ? piece : piece.slice(0, pipe))
      if (pipe >= 0) this.withheld = piece.slice(pipe)
    } else {
      this.withheld += piece
      this.header?.write(piece)
      if (!this.header && !mayBeCells(this.withheld)) this.release()
    }
  }

  endLine(ending: string, end: number): boolean | Leaf {
    const {site, line, indent} = this
    this.atLineEnd = true
    if (this.depth > 0) return true
    const start = this.lazy || indent > 3 ? undefined : startAfterText(site, line, indent, end)
    return start ? (this.giveUpLine(ending) ?? start(ending)) : false
  }

  preview(): void {
    const {header, content} = this
    if (!header) return content.preview(this.atLineEnd && this.withheld === undefined)
    if (header.draft.index < 0) content.preview(true, !this.site.context.hold)
    header.preview()
    header.draft.parent?.set({align: header.draft.children.slice(0, 1000).map(() => null)})
  }

  openEnd(): OpenEnd | undefined {
    return this.withheld === undefined ? this.content.openEnd() : undefined
  }

  close(end: number): void {
    const {context} = this.site
    if (reaches(context.end, this.lineEnd) && this.mayStop()) {
      const align = noAlign(context.language.hooks, this.line)
      this.giveUpLine('')
      return this.startTable(align, '').close(end)
    }
    this.release()
    this.content.close(end || this.lineEnd, this.depth)
  }

  /** Whether its last line is a header if the message ends before a delimiter row does. */
  private mayStop(): boolean {
    const {line, above, site} = this
    if (!this.header || !this.mayBeHeader || this.lacksPrefix) return false
    return site.context.language.hooks.end.some((it) =>
      it.isHeader(trim(line), unfill(trim(above)))
    )
  }

  private takesUnderline(text: string, stopped: boolean): boolean {
    const lines = [this.above, this.line].filter(Boolean).map((line) => unfill(trim(line)))
    const {notUnderline} = this.site.context.language.hooks
    return !notUnderline.some((rule) => rule(trim(text), lines, stopped))
  }

  private startLine({
    text,
    start,
    end,
    previousEnding,
    lazy
  }: Omit<Line, 'ending' | 'afterTable'>): void {
    const {context, parent} = this.site
    const indent = skipSpace(text, 0)
    this.previousEnd = this.lineEnd
    this.previousEnding = previousEnding
    this.source += previousEnding
    this.lineStart = start
    this.lineEnd = end
    this.above = this.line
    this.line = ''
    this.lacksPrefix = lazy
    this.indent = indent
    this.lazy = lazy && previousEnding !== ''
    this.atLineEnd = false
    this.mayBeHeader = context.language.gfm && indent < 4

    if (this.mayBeHeader && text[indent] === '|') {
      const table = new Branch(
        parent,
        {type: 'table', align: [], ...pending()} as Tree,
        start + indent
      )
      this.header = new Row(context, table)
      this.header.write(text.slice(indent))
      this.withheld = this.line = text
      this.source += text
    } else {
      if (previousEnding) this.content.startLine(previousEnding, start)
      this.write(text, end)
    }
  }

  /** The line was no header. */
  private release(): void {
    const {header, withheld, content} = this
    if (withheld === undefined) return
    header?.draft.parent?.drop()
    if (header && this.previousEnding) content.startLine(this.previousEnding, this.lineStart)
    content.write(withheld)
    this.header = this.withheld = undefined
  }

  /**
   * Closes the paragraph before its last line, which starts another block. micromark then reads
   * that line again, and what could not interrupt before (a lone tag, `$$`) now comes first.
   */
  private giveUpLine(ending: string): Leaf | undefined {
    const {site, content, header, line, withheld = ''} = this
    header?.draft.parent?.drop()
    if (!header) content.dropLine(this.previousEnding.length + line.length - withheld.length)
    content.close(this.previousEnd)

    const again = {
      text: line,
      start: this.lineStart,
      end: this.lineEnd,
      ending,
      previousEnding: '',
      lazy: false,
      afterTable: false
    }
    const other = site.startOther(again)
    const leaf = other && other !== wait ? other(site) : undefined
    leaf?.endLine(ending, this.lineEnd)
    return leaf
  }

  private toTable(align: Align[], delimiter: Line): Leaf {
    const other = this.giveUpLine(delimiter.previousEnding)
    other?.accept(delimiter)
    return other ?? this.startTable(align, delimiter.text)
  }

  private startTable(align: Align[], delimiter: string): Table {
    const indent = skipSpace(this.line, 0)
    return new Table(this.site, this.line.slice(indent), delimiter, align, this.lineStart + indent)
  }
}

/** The titles in a header are short, so prose with a pipe in it waits only for a few words. */
function mayBeCells(text: string): boolean {
  const cell = text.length < 500 ? text.slice(text.lastIndexOf('|') + 1).trim() : ' '.repeat(40)
  return cell.length < 30 && !/(?: .*){4}|[a-z]{3}[.!?,]$|[。，！？]|[^ -~]{14}/.test(cell)
}

// A header needs no pipe at its start. A short title before the first one gives it away.
//
//   Unit price | Total
//              ^
function headerPipe(line: string): number {
  return (/^[^|`$\\([<,;.!?]{1,59}(?=\|)/.exec(line.slice(0, 61))?.[0].length ?? 0) || -Infinity
}
