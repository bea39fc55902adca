import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {isBlank, runStart} from '../base/characters'
import {decodeString} from '../base/entities'
import type {Fields, Tree} from '../base/tree'
import {Branch, Fixed} from '../draft/draft'
import {footnoteLabel} from '../draft/references'
import type {Context} from '../inline/context'
import {OpenList} from '../readers/list'
import type {Opening, Prefix} from './prefix'

type Container =
  | {kind: 'footnote'; draft: Branch}
  | {kind: 'quote'; draft: Branch; data: object | undefined}
  /** `from` is the index at which the current line is the list's, or -1. */
  | {kind: 'list'; draft: Branch; list: Branch; lines: OpenList; from: number}

/**
 * What lies between two blocks, as far as `spread` depends on it, with a letter for each token: the
 * ending of a line of content, a blank line, a quote's `>`, and a footnote's indent.
 * mdast-util-from-markdown derives `spread` from their order, quirks included, so that is kept here.
 */
export const mark = {ending: 'e', blank: 'b', quote: 'q', footnote: 'f'} as const

/** The open lists, quotes and footnote definitions of a document. */
export class Containers {
  readonly stack: Container[] = []
  /** Since the last content. */
  marks = ''
  /** The last line that was not blank. */
  previous = ''

  constructor(
    private readonly context: Context,
    private readonly root: Branch,
    /** The document is the content of a tag in a footnote, whose indent is among its tokens. */
    private readonly inFootnote: boolean
  ) {}

  /** The draft that takes blocks when this many containers are open. */
  parent(level = this.stack.length): Branch {
    return (level > 0 && this.stack[level - 1]?.draft) || this.root
  }

  /** For any line: settles what the lists that go on said of it. */
  advance({steps, blankFrom}: Prefix): void {
    let next = 0
    let level = 0
    for (const open of this.stack) {
      const blank = level++ >= blankFrom
      if (open.kind !== 'list') continue
      const said = next < steps.length ? steps[next++] : undefined
      open.from = said ? said.from : -1
      if (said) open.lines.take(said.step, blank)
    }
  }

  /** Takes a whole line, with its prefixes. */
  endLine(line: string): void {
    for (const open of this.stack) {
      if (open.kind === 'list' && open.from >= 0) open.lines.read(line.slice(open.from))
    }
    if (!isBlank(line)) this.previous = line
  }

  /**
   * For a line that is not part of the open leaf: closes and opens containers.
   * `end` is the end of the last content, `offset` gives the offset of an index in the line.
   */
  enter(prefix: Prefix, atEnd: boolean, end: number, offset: (index: number) => number): void {
    const {matched, item, opened} = prefix
    // micromark closes containers before this line's prefixes, unless a new one or the end follows.
    const late = !item && (opened.length > 0 || atEnd)
    if (!late) this.closeFrom(matched, end)
    if (this.inFootnote && prefix.blankFrom > 0) this.marks += mark.footnote
    this.notePrefix(prefix)
    if (late) this.closeFrom(matched, end)

    const last = item && this.stack[matched - 1]
    if (last?.kind === 'list') {
      this.endItem(last, this.takeMarks())
      last.draft = startItem(last.list, last.lines)
    }
    for (const opening of opened) this.open(opening, offset(opening.at))
  }

  /** Notes the prefixes of the containers that go on. */
  notePrefix({matched, blankFrom}: Prefix): void {
    for (let level = 0; level < matched; level++) {
      const kind = this.stack[level]?.kind
      if (kind === 'quote' || (kind === 'footnote' && level < blankFrom)) this.marks += mark[kind]
    }
  }

  private takeMarks(): string {
    const {marks} = this
    this.marks = ''
    return marks
  }

  /** Content follows: a blank line before it spreads the item that it is in. */
  content(marks = this.takeMarks()): void {
    if (this.stack.length === 0 || !marks.includes(mark.blank)) return
    const owner = this.stack.findLast(({kind}) => kind !== 'footnote')
    if (owner?.kind === 'list') spread(owner.draft)
  }

  closeFrom(level: number, end: number): void {
    if (this.stack.length <= level) return
    // The line endings at the end of a container are not part of it.
    const cut = runStart(this.marks, mark.ending + mark.blank)
    const left = this.marks.length - cut
    let inside = this.marks.slice(0, cut)
    this.marks = left > 0 ? mark.ending + mark.blank.repeat(left - 1) : ''

    for (let open; this.stack.length > level && (open = this.stack.pop()); inside = '') {
      if (open.kind === 'footnote') this.content(inside)
      if (open.kind === 'list') this.closeList(open, inside, end)
      else open.draft.close(end)
    }
  }

  private closeList(open: Extract<Container, {kind: 'list'}>, marks: string, end: number): void {
    const {list} = open
    const {item} = open.lines
    // A list shows once it has a second item or any content.
    const rule = item.number && list.index < 0 && this.context.language.hooks.emptyItem[0]
    if (rule)
      return new Fixed(
        list.parent,
        rule((item.written ?? item.number) + item.marker),
        list.start
      ).close(end)
    this.endItem(open, marks)
    list.close(end)
  }

  private open(opening: Opening, start: number): void {
    const branch = (fields: Fields) => new Branch(this.parent(), fields, start)
    this.content()
    if (opening.kind === 'list') {
      const number = opening.number ? Number(opening.number) : null
      const list = branch({type: 'list', ordered: number !== null, start: number, spread: false})
      const lines = new OpenList(this.context.language.hooks, opening, this.previous)
      const from = opening.at - opening.indent
      this.stack.push({kind: 'list', list, lines, from, draft: startItem(list, lines)})
    } else if (opening.kind === 'quote') {
      const {data} = opening
      const draft = branch({type: 'blockquote', ...(data && {data})})
      this.stack.push({kind: 'quote', draft, data})
    } else {
      const identifier = normalizeIdentifier(opening.label)
      const label = decodeString(opening.label)
      const draft = branch({
        type: 'footnoteDefinition',
        identifier: identifier.toLowerCase(),
        label
      })
      this.stack.push({kind: 'footnote', draft: draft.show()})
      this.context.references.define(footnoteLabel(identifier), start)
    }
  }

  private endItem({draft, list}: {draft: Branch; list: Branch}, marks: string): void {
    if (marks.length > 1) {
      const run = marks.lastIndexOf(mark.footnote) + 1
      if (marks.slice(run).replaceAll(mark.quote, '').length > 1) spread(list)
      if (marks.slice(0, run).includes(mark.blank)) spread(draft)
    }
    draft.close(0)
  }
}

const emptyItem = {type: 'listItem', spread: false, checked: null} as Tree

const startItem = (list: Branch, {data}: OpenList) =>
  new Branch(list, data ? {...emptyItem, data} : emptyItem)

function spread(draft: Branch): void {
  if (!(draft.fields as Fields).spread) draft.set({spread: true})
}
