// Where a container tag ends, and where one starts in the middle of a line.
import {asClass} from '../base/characters'
import {FenceTracker} from './fence'
import {maxScope} from './span'
import {openingTag, type OpeningTag, type TagHooks} from './tags'

/**
 * Finds the closing tag of a container, outside code. It runs before the content is parsed, so it
 * knows fences and code spans by their look alone. Without a tag it only keeps track of fences.
 */
export class TagScanner {
  /** How many of the last characters may be the start of the closing tag. */
  held = 0
  /** The closing tag that was found. */
  closer = ''
  private readonly closers: readonly string[]
  /** Finds the first character of a closer, and a backtick. */
  readonly marks: RegExp
  private readonly fences: FenceTracker
  private line = ''
  private tag = ''
  private ticks = 0
  private codeSpan = 0
  private depth = 0

  constructor(
    hooks: TagHooks,
    private readonly opening?: OpeningTag
  ) {
    this.closers = opening?.closers ?? [`</${opening?.name}>`]
    this.marks = new RegExp(`[\`<${asClass(this.closers.map((it) => it[0]).join(''))}]`)
    this.fences = new FenceTracker(hooks)
  }

  get inFence(): boolean {
    return this.fences.open !== undefined
  }

  /** Reads part of a line. Returns the index after the closing tag, or -1. */
  scan(piece: string): number {
    if (this.opening && (this.tag || this.ticks || this.marks.test(piece))) {
      for (let index = 0; index < piece.length; index++) {
        if (this.step(piece, index)) return index + 1
      }
      this.held = this.closers.some((it) => it.startsWith(this.tag)) ? this.tag.length : 0
    }
    this.line += piece
    return -1
  }

  endLine(): void {
    this.fences.read(this.line)
    this.line = this.tag = ''
    this.held = this.ticks = this.codeSpan = 0
  }

  private step(piece: string, index: number): boolean {
    const char = piece.charAt(index)
    if (char === '`') this.ticks++
    else if (this.ticks) {
      this.codeSpan = this.codeSpan === this.ticks ? 0 : this.codeSpan || this.ticks
      this.ticks = 0
    }

    const {name, reasoning, raw} = this.opening ?? {}
    if (this.closers.some((closer) => closer[0] === char)) {
      const short = this.line.length + index < 100
      const live = this.inFence
        ? short && this.fences.closes(this.line + piece.slice(0, index))
        : !this.codeSpan
      this.tag = live || raw ? char : ''
    } else if (this.tag) {
      const tag = (this.tag += char.toLowerCase())
      if (this.closers.includes(tag) && this.depth-- === 0) return !!(this.closer = tag)
      if (!reasoning && !raw && (tag === `<${name}>` || tag === `<${name} `)) this.depth++
      if (this.closers.every((closer) => tag.length >= closer.length)) this.tag = ''
    }
    return false
  }
}

/**
 * The index of an opening tag that follows text and is not closed on its line. It must end the
 * line or hug a word, so that a tag which is only being named swallows nothing.
 *
 *   One moment.<think>First,        Use <details>, then
 *              ^
 */
export function tagAfterText(hooks: TagHooks, line: string): number | undefined {
  if (hooks.container.length === 0 || !line.includes('<')) return undefined
  const marks = /`+[^`]*`*|\\.|[<|]/g
  for (let mark; (mark = marks.exec(line)) && mark[0] !== '|';) {
    const rest = line.slice(mark.index)
    const tag = mark[0] === '<' && mark.index > 0 ? openingTag(hooks, rest) : undefined
    if (!tag || tag.hidden) continue
    const end = new TagScanner(hooks, tag).scan(rest.slice(tag.size))
    if (end >= 0) {
      // Only a short one can be a span.
      if (tag.raw && tag.size + end >= maxScope) return mark.index
      marks.lastIndex = mark.index + tag.size + end
      continue
    }
    // CJK has no spaces to tell by, so there the tag must also start a sentence.
    const word = /\p{P}/u.test(line.charAt(mark.index - 1)) ? /^>[\p{L}\d<*]/u : /^>[A-Za-z\d<*]/
    const opens = tag.size === rest.length || word.test(rest.slice(tag.size - 1, tag.size + 2))
    return opens ? mark.index : undefined
  }
  return undefined
}
