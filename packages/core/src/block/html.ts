import {htmlBlockNames, htmlRawNames} from 'micromark-util-html-tag-name'
import {isBlank, unfill} from '../base/characters'
import {wait, type Wait} from '../base/wait'
import {Verbatim} from '../draft/draft'
import type {Context} from '../inline/context'
import {mayBeTag} from '../readers/guess'
import type {Leaf, Line, Site} from './leaf'

/** What ends the block: a pattern in a line, or for `'block'` and `'tag'` a blank line. */
type Kind = RegExp | 'block' | 'tag'

const kinds: [start: RegExp, end: RegExp][] = [
  [/^<!--/, /-->/],
  [/^<\?/, /\?>/],
  [/^<![a-z]/i, />/],
  [/^<!\[CDATA\[/, /(?<!\])(?:\]\])+>/]
]

/** The kind of HTML block that a line starts. `'tag'` cannot interrupt a paragraph. */
export function htmlKind(
  {tokenizer}: Context,
  line: string,
  complete: boolean
): Kind | Wait | undefined {
  const end = kinds.find(([start]) => start.test(line))?.[1]
  if (end) return end
  if (!complete && /^<(?:!-?|!\[[A-Z]{0,5}|\/?[a-z\d-]*\/?)$/i.test(line)) return wait

  const [, slash, name = '', after] = /^<(\/?)([a-z][a-z\d-]*)(\/>?|[> \t\0]|$)/i.exec(line) ?? []
  if (after === undefined) return undefined
  if (!slash && after[0] !== '/' && htmlRawNames.includes(name.toLowerCase())) {
    return new RegExp(`</(?:${htmlRawNames.join('|')})>`, 'i')
  }
  if (htmlBlockNames.includes(name.toLowerCase())) return after === '/' ? undefined : 'block'
  // Any other tag counts only if it is whole and alone on its line.
  if (!complete)
    return /^[^"'>]*(?:>[ \t\0]*[^ \t\0]|[^\w \t\0:./="'>-])/.test(
      line.slice(1, 200).replace(/=[^ \t\0"'>]*/g, '')
    )
      ? undefined
      : wait
  if (!/>[ \t\0]*$/.test(line)) return undefined
  return tokenizer.read(line, 'flow').events[0]?.[1].type === 'htmlFlow' ? 'tag' : undefined
}

export class Html implements Leaf {
  readonly concrete = true
  private readonly draft: Verbatim
  private line = ''
  /** A tag that is half typed. */
  private waiting = ''

  constructor(
    {parent}: Site,
    private readonly kind: Kind,
    {text, start}: Line
  ) {
    this.draft = new Verbatim(parent, {type: 'html'}, start)
    this.write(text)
  }

  accept({text, previousEnding, lazy}: Line): boolean {
    if (lazy || (typeof this.kind === 'string' && isBlank(text))) return false
    this.draft.append(previousEnding)
    this.write(text)
    return true
  }

  write(piece: string): void {
    this.line += piece
    const text = this.waiting + unfill(piece)
    const open = text.lastIndexOf('<')
    const half = open > text.lastIndexOf('>') && mayBeTag(text.slice(open).replace(/ [\w-]*$/, ''))
    this.waiting = half ? text.slice(open) : ''
    this.draft.append(half ? text.slice(0, open) : text)
  }

  get unfinished(): boolean {
    return this.waiting !== ''
  }

  endLine(): boolean {
    const {kind, line} = this
    this.draft.append(this.waiting)
    this.line = this.waiting = ''
    return typeof kind !== 'string' && kind.test(line)
  }

  preview(): void {
    if (this.draft.value) this.draft.show()
  }

  close(end: number, ending: string): boolean {
    const unclosed = typeof this.kind !== 'string'
    if (unclosed) this.draft.append(ending)
    this.draft.close(end)
    return unclosed
  }
}
