import {isBlank, skipSpace, sourceLength} from '../base/characters'
import {tooDeep} from '../base/limits'
import type {Tree} from '../base/tree'
import {wait, type Wait} from '../base/wait'
import {Branch} from '../draft/draft'
import {stoppedBy, type OpenEnd} from '../draft/open-end'
import type {Hooks} from '../readers/hooks'
import {TagScanner} from '../readers/tag-scanner'
import {isTagUndecided, openingTag, tagNode, type OpeningTag} from '../readers/tags'
import type {Leaf, Line, Nested, Site} from './leaf'
import {RawContent} from './raw-content'

/**
 * A container tag, and the text that hugs its closing tag (see `constructs/container-tag.ts`). Each is a
 * document of its own, with a machine of its own.
 */
export class Tag implements Leaf {
  readonly concrete = true
  /** Undefined between a closing tag and whatever follows it. */
  private machine: Nested | undefined
  private inTail = false
  /** Undefined in the tail and in a raw tag. */
  private open: {draft: Branch; fields: Tree} | undefined
  private readonly hooks: Hooks
  private scanner!: TagScanner
  /** What may be the start of a tag. */
  private waiting = ''
  private empty = true
  /** A line ending that is the content's only if the next line is not lazy. */
  private ending: {text: string; end: number} | undefined

  constructor(
    private readonly site: Site,
    tag: OpeningTag,
    text: string,
    start: number,
    private indent: number
  ) {
    this.hooks = site.context.language.hooks
    this.enter(tag, start)
    this.write(text.slice(tag.size), start + sourceLength(text))
  }

  get unfinished(): boolean {
    return this.waiting !== '' || !!this.machine?.unfinished
  }

  accept({text, start, end, ending, lazy}: Line): boolean | Wait {
    if (lazy) return false
    const content = skipSpace(text, 0)
    const indent =
      this.empty && text[content] === '<' ? Math.max(this.indent, content) : this.indent
    const rest = text.slice(Math.min(content, indent))
    const inTail = this.inTail && !this.scanner.inFence
    const tag = inTail ? openingTag(this.hooks, rest) : undefined
    if (inTail && ending === undefined && isTagUndecided(this.hooks, rest, tag)) return wait

    this.indent = indent
    this.passEnding()
    if (tag) {
      this.machine?.finish(start)
      this.enter(tag, end - sourceLength(rest))
    }
    this.write(rest.slice(tag?.size), end)
    return true
  }

  write(piece: string, end: number, complete = false): void {
    let text = this.waiting + piece
    this.waiting = ''
    // One piece can hold any number of tags.
    for (let unseen = piece; ; unseen = text) {
      if (!this.machine) {
        text = text.slice(skipSpace(text, 0))
        const tag = openingTag(this.hooks, text)
        if (!complete && isTagUndecided(this.hooks, text, tag)) return void (this.waiting = text)
        if (!text) return
        this.enter(tag, end - sourceLength(text))
        text = text.slice(tag?.size)
        if (tag?.hidden) continue
        unseen = text
      }

      const {scanner, machine} = this
      const found = scanner.scan(unseen)
      const after = found < 0 ? text.length : text.length - unseen.length + found
      const size = after - (found >= 0 ? scanner.closer.length : complete ? 0 : scanner.held)
      const rest = text.slice(size)
      this.empty &&= isBlank(text)
      if (size > 0) machine?.write(text.slice(0, size), end - sourceLength(rest))
      if (found < 0) return void (this.waiting = rest)
      text = text.slice(after)
      this.exit(end - sourceLength(text), end - sourceLength(rest))
    }
  }

  endLine(ending: string, end: number): boolean {
    if (this.waiting) this.write('', end, true)
    if (!this.machine) return true
    this.scanner.endLine()
    this.ending = ending ? {text: ending, end} : undefined
    if (this.site.top) this.passEnding()
    return false
  }

  preview(): void {
    this.machine?.preview()
  }

  openEnd(): OpenEnd | undefined {
    return this.waiting ? undefined : stoppedBy(this.machine?.openEnd(), this.scanner.marks)
  }

  close(end: number, ending: string): boolean {
    if (ending) this.passEnding()
    this.exit(end)
    return true
  }

  private passEnding(): void {
    if (this.ending) this.machine?.endLine(this.ending.text, this.ending.end)
    this.ending = undefined
  }

  /** Starts a container, or without a tag the tail. */
  private enter(tag: OpeningTag | undefined, start: number): void {
    const {context, parent, tagLevel, inFootnote} = this.site
    const depth = this.site.depth + (tag && !tag.hidden ? 1 : 0)
    if (depth > context.limits.maxDepth) throw tooDeep(context.limits.maxDepth)
    this.machine = this.open = undefined
    if (tag?.hidden) return context.onTag?.(tag, start)
    this.scanner = new TagScanner(this.hooks, tag)
    this.inTail = !tag
    this.empty = !tag?.raw
    if (tag?.raw) return void (this.machine = new RawContent(parent, tag, start))
    if (tag) {
      const {children, ...fields} = tagNode('containerTag', tag, 'div')
      const draft = new Branch(parent, {...fields, data: {...fields.data, pending: true}}, start)
      this.open = {draft: draft.show(), fields}
      context.onTag?.(tag, start, draft)
    }
    this.machine = this.site.nest(this.open?.draft ?? parent, {
      depth,
      tagLevel: tagLevel + 1,
      inFootnote
    })
  }

  /** `contentEnd` is the offset before the closing tag. */
  private exit(end: number, contentEnd = end): void {
    this.machine?.finish(contentEnd, end, contentEnd < end)
    this.open?.draft.set(this.open.fields)
    this.open?.draft.close(end)
    this.machine = this.open = undefined
  }
}
