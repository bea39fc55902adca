import {runStart, skipSpace, unfill} from '../base/characters'
import {pending, Verbatim} from '../draft/draft'
import {mathNode} from '../constructs/tex'
import {innerFencesOf, type InnerFences} from '../constructs/fence'
import type {Fields} from '../base/tree'
import {wait, type Wait} from '../base/wait'
import {type Leaf, type Line, type Site} from './leaf'

/** Fenced code, and GFM's `$$` fence. Its content never reaches the tokenizer. */
export class Fence implements Leaf {
  readonly concrete = true
  private readonly draft: Verbatim
  private readonly fields: Fields
  private readonly indent: number
  private readonly inner: InnerFences | undefined
  /** The ending of the opening line, once a line of content has followed it. */
  private firstEnding: string | undefined
  private line = ''
  private closing: string | undefined

  constructor(
    private readonly site: Site,
    private readonly marker: string,
    {text, start}: Line
  ) {
    const {tokenizer, language} = site.context
    this.indent = skipSpace(text, 0)
    this.inner = innerFencesOf(language.hooks, text.slice(this.indent))
    const info = text.slice(skipSpace(text, this.indent + marker.length))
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
    this.draft = new Verbatim(site.parent, {...this.fields, ...pending()}, start + this.indent)
  }

  get unfinished(): boolean {
    return this.fields.type === 'math'
  }

  accept({text, ending, previousEnding, lazy}: Line): boolean | Wait {
    if (lazy) return false
    const run = text.slice(skipSpace(text, 0, 3), runStart(text, ' \t\0'))
    if (!this.inner?.depth && runStart(run, this.marker.charAt(0)) === 0) {
      if (ending === undefined) return wait
      if (run.length >= this.marker.length) {
        this.closing = previousEnding
        return true
      }
    }
    if (this.firstEnding === undefined) this.firstEnding = previousEnding
    else this.draft.append(previousEnding)
    this.write(text.slice(skipSpace(text, 0, this.indent)))
    return true
  }

  write(piece: string): void {
    this.draft.append(unfill(piece))
    if (this.inner) this.line += piece
  }

  endLine(): boolean {
    this.inner?.push(this.line)
    this.line = ''
    return this.closing !== undefined
  }

  preview(): void {
    if (!this.site.context.hold) this.draft.show()
  }

  close(end: number, ending: string): boolean {
    const {draft, fields} = this
    // One line ending is dropped at each side, whichever tokens it came from.
    const raw = (this.firstEnding ?? '') + draft.value + (this.closing ?? ending)
    const first = /^(?:\r?\n|\r)/.exec(raw)?.[0].length ?? 0
    const last = /(?:\r?\n|\r)$/.exec(raw.slice(-2))?.[0].length ?? 0
    const value = raw.slice(first, Math.max(first, raw.length - last))
    draft.fields = fields.type === 'math' ? {...fields, data: mathNode(value, true).data} : fields
    draft.rewrite(value)
    draft.close(end)
    return true
  }
}
