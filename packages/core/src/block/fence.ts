import {runStart, skipSpace, sourceLength, unfill} from '../base/characters'
import {reaches, stopsAt} from '../base/message-end'
import type {Fields} from '../base/tree'
import {wait, type Wait} from '../base/wait'
import {Verbatim} from '../draft/draft'
import {inCode, type OpenEnd} from '../draft/open-end'
import {codeFields, FenceLines, fenceMarker} from '../readers/fence'
import {mathNode} from '../readers/tex'
import type {Leaf, Line, Site} from './leaf'
import {addParagraph} from './line-part'

/** Fenced code, and GFM's `$$` fence. Its content never reaches the tokenizer. */
export class Fence implements Leaf {
  readonly concrete = true
  private readonly draft: Verbatim
  private readonly fields: Fields
  private readonly lines: FenceLines
  /** The ending of the opening line, once a line of content has followed it. */
  private firstEnding: string | undefined = undefined
  private line = ''
  /** Markers at the end of the line, which may be a closer. */
  private held = ''
  /** The line ending before the closer, once that has come. */
  private closing: string | undefined = undefined
  /** The text after the closer, on the same line. */
  private after = ''
  /** The offset after its last line. */
  private end = 0

  /** `opening` is the first line from its marker on, which is at the offset `start`. */
  constructor(
    private readonly site: Site,
    marker: string,
    opening: string,
    start: number,
    private readonly indent: number
  ) {
    const {tokenizer, language} = site.context
    this.lines = new FenceLines(language.hooks, marker, opening, indent)
    const info = opening.slice(skipSpace(opening, marker.length))
    const space = `${info} `.search(/[ \t\0]/)
    const decode = (source: string) => (source ? tokenizer.string(source) : null)
    this.fields =
      marker[0] === '$'
        ? {type: 'math', meta: decode(info)}
        : {
            type: 'code',
            lang: decode(info.slice(0, space)),
            meta: decode(info.slice(skipSpace(info, space)))
          }
    const fields = codeFields(language.hooks, this.fields, false)
    const data = Object.assign({}, fields.data, {pending: true})
    this.draft = new Verbatim(site.parent, Object.assign({}, fields, {data}), start)
  }

  get unfinished(): boolean {
    return this.fields.type === 'math' || this.held !== ''
  }

  accept({text, end, ending, previousEnding, lazy}: Line): boolean | Wait {
    if (lazy) return false
    if (this.lines.run(text) !== undefined) {
      if (ending === undefined) return wait
      if (this.lines.isCloser(text, this.stopsAt(end))) {
        this.closing = previousEnding
        return true
      }
    }
    // A sentence or the next opener may follow a closer.
    const {fenceCloser} = this.site.context.language.hooks
    const marked = text.startsWith(this.lines.marker, skipSpace(text, 0, 3))
    if (marked && ending === undefined && fenceCloser.length > 0) return wait
    if (this.firstEnding === undefined) this.firstEnding = previousEnding
    else this.draft.append(previousEnding)
    this.write(text.slice(skipSpace(text, 0, this.indent)))
    return true
  }

  write(piece: string): void {
    this.line += piece
    if (
      this.site.context.language.hooks.fenceCloser.length > 0 &&
      (this.held || piece.includes('`'))
    ) {
      const space = runStart(piece, ' \t\0')
      if (space === 0) return void (this.held += piece)
      const run = runStart(piece, '`', space)
      // Only the last run, so that a line of them is not held whole.
      const goesOn = run === 0 && this.held.endsWith('`')
      const size = run < space ? run : piece.length
      const shown = goesOn ? '' : this.held + piece.slice(0, size)
      this.held = (goesOn ? this.held : '') + piece.slice(size)
      piece = shown
    }
    this.draft.append(unfill(piece))
  }

  endLine(ending: string, end: number): boolean | Leaf {
    const {line, held} = this
    this.line = this.held = ''
    this.end = end
    const closer = this.lines.push(line)
    if (held) this.draft.append(unfill(held))
    if (closer === undefined) return this.closing !== undefined
    this.closing = ''
    this.draft.rewrite(this.draft.value.slice(0, -unfill(line.slice(closer)).length))

    const after = this.lines.after(line, closer)
    const marker = fenceMarker(after)
    if (!marker) {
      this.after = after
      return true
    }
    const start = end - sourceLength(after)
    this.close(start, '')
    const next = new Fence(this.site, marker, after, start, this.indent)
    next.endLine(ending, end)
    return next
  }

  preview(): void {
    if (!this.site.context.hold) this.draft.show()
  }

  openEnd(): OpenEnd | undefined {
    return this.held === '' && this.line !== '' ? inCode(this.draft) : undefined
  }

  close(end: number, ending: string): boolean {
    const {draft, fields, closing, after} = this
    const {language, end: messageEnd} = this.site.context
    // One line ending is dropped at each side, whichever tokens it came from.
    const raw = (this.firstEnding ?? '') + draft.value + (closing ?? ending)
    const first = /^(?:\r?\n|\r)/.exec(raw)?.[0].length ?? 0
    const last = /(?:\r?\n|\r)$/.exec(raw.slice(-2))?.[0].length ?? 0
    const value = raw.slice(first, Math.max(first, raw.length - last))
    draft.fields =
      fields.type === 'math'
        ? {...fields, data: mathNode(value, true).data}
        : codeFields(language.hooks, fields, closing === undefined && reaches(messageEnd, this.end))
    draft.rewrite(value)
    const middle = end - sourceLength(after)
    draft.close(middle)
    if (after) addParagraph(this.site, after, middle, end, end)
    return true
  }

  private stopsAt(offset: number): boolean {
    return this.fields.type === 'code' && stopsAt(this.site.context.end, offset)
  }
}
