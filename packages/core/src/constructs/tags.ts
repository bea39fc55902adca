// Which tags mean something, and where a container tag ends.
import {skipSpace, unfill} from '../base/characters'
import type {Tree} from '../base/tree'
import {ask} from '../base/wait'
import {innerFencesOf, type InnerFences} from './fence'
import type {Hooks} from './hooks'

/** Containers nest no deeper; further opening tags are text. Each level reads its content again. */
export const maxTagLevel = 16
export const maxTagLength = 500

export interface OpeningTag {
  name: string
  attributes: Record<string, string>
  /** The length of the tag and of the whitespace after it. */
  size: number
  /** Reasoning often mentions its own tag, and never nests. */
  reasoning?: boolean
}

export interface ContainerRule {
  /** The opening tag that `line` starts with. */
  open(line: string): OpeningTag | undefined
  /** Whether more characters could make this unfinished text start with such a tag. */
  mayOpen(text: string): boolean
}

/** The rule for tags with these names, in lower case. */
export const namedTags = (
  names: readonly string[],
  reasoning: readonly string[]
): ContainerRule => ({
  open(line) {
    const match = /^<([a-z][\w-]*)([ \t\0][^<>]*)?(?<!\/)>/i.exec(line.slice(0, maxTagLength))
    const name = match?.[1]?.toLowerCase()
    if (!match || !name || !names.includes(name)) return undefined
    const pairs = unfill(match[2] ?? '').matchAll(/([a-z][\w:.-]*)(?:=("[^"]*"|'[^']*'|\S*))?/gi)
    const attributes = Object.fromEntries(
      Array.from(pairs, ([, key = '', value = '']) => [key, value.replace(/^(["'])(.*)\1$/, '$2')])
    )
    const size = skipSpace(line, match[0].length)
    return {name, attributes, size, reasoning: reasoning.includes(name)}
  },
  mayOpen(text) {
    const match = text.length < maxTagLength ? /^<([\w-]*)([ \t\0][^<>]*)?$/.exec(text) : null
    const typed = match?.[1]?.toLowerCase() ?? ''
    return !!match && names.some((name) => (match[2] ? name === typed : name.startsWith(typed)))
  }
})

export const openingTag = (hooks: Hooks, line: string): OpeningTag | undefined =>
  ask(hooks.container, (rule) => rule.open(line))

/** Whether more characters could change the tag that this unfinished text starts with, if any. */
export const isTagUndecided = (hooks: Hooks, text: string, tag: OpeningTag | undefined): boolean =>
  tag ? tag.size === text.length : hooks.container.some((rule) => rule.mayOpen(text))

/** `data.hName` gives tools that know no such node a harmless element. */
export function tagNode(type: string, tag: OpeningTag, fallback: string): Tree {
  const {name, attributes} = tag
  const known = /^(?:details|summary|sub|sup|kbd|mark|u|b|i)$/.test(name)
  const hName = tag.reasoning ? 'details' : known ? name : fallback
  return {type, name, attributes, data: {hName}, children: []} as Tree
}

/**
 * Finds the closing tag of a container, outside code. It runs before the content is parsed, so it
 * knows fences and code spans by their look alone. Without a tag it only keeps track of fences.
 */
export class TagScanner {
  /** How many of the last characters may be the start of the closing tag. */
  held = 0
  readonly closer: string
  private fence: {marker: string; inner: InnerFences | undefined} | undefined
  private line = ''
  private tag = ''
  private ticks = 0
  private codeSpan = 0
  private depth = 0

  constructor(
    private readonly hooks: Hooks,
    private readonly opening?: OpeningTag
  ) {
    this.closer = `</${opening?.name}>`
  }

  get inFence(): boolean {
    return this.fence !== undefined
  }

  /** Reads part of a line. Returns the index after the closing tag, or -1. */
  scan(piece: string): number {
    if (this.opening && (this.tag || this.ticks || /[`<]/.test(piece))) {
      for (let index = 0; index < piece.length; index++) {
        if (this.step(piece, index)) return index + 1
      }
      this.held = this.tag && this.closer.startsWith(this.tag) ? this.tag.length : 0
    }
    this.line += piece
    return -1
  }

  endLine(): void {
    const {fence, line} = this
    this.line = this.tag = ''
    this.held = this.ticks = this.codeSpan = 0
    if (fence) {
      if (this.closesFence(line)) this.fence = undefined
      else fence.inner?.push(line)
      return
    }
    const opening = line.slice(/^[ \t\0>*+\d.)-]*/.exec(line)?.[0].length)
    const marker = /^(?:`{3,}(?=[^`]*$)|~{3,})/.exec(opening.slice(0, 1000))?.[0]
    if (marker) this.fence = {marker, inner: innerFencesOf(this.hooks, opening)}
  }

  private closesFence(line: string): boolean {
    const marker = /^[ \t\0>]*(`+|~+)[ \t\0]*$/.exec(line)?.[1]
    return !!this.fence && !this.fence.inner?.depth && !!marker?.startsWith(this.fence.marker)
  }

  private step(piece: string, index: number): boolean {
    const char = piece.charAt(index)
    if (char === '`') this.ticks++
    else if (this.ticks) {
      this.codeSpan = this.codeSpan === this.ticks ? 0 : this.codeSpan || this.ticks
      this.ticks = 0
    }

    if (char === '<') {
      const short = this.line.length + index < 100
      const live = this.fence
        ? short && this.closesFence(this.line + piece.slice(0, index))
        : !this.codeSpan
      this.tag = live ? char : ''
    } else if (this.tag) {
      const tag = (this.tag += char.toLowerCase())
      if (tag === this.closer && this.depth-- === 0) return true
      const {name, reasoning} = this.opening ?? {}
      if (!reasoning && (tag === `<${name}>` || tag === `<${name} `)) this.depth++
      if (tag.length >= this.closer.length) this.tag = ''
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
export function tagAfterText(hooks: Hooks, line: string): number | undefined {
  if (hooks.container.length === 0 || !line.includes('<')) return undefined
  const marks = /`+[^`]*`*|\\.|[<|]/g
  for (let mark; (mark = marks.exec(line)) && mark[0] !== '|';) {
    const rest = line.slice(mark.index)
    const tag = mark[0] === '<' && mark.index > 0 ? openingTag(hooks, rest) : undefined
    if (!tag) continue
    const end = new TagScanner(hooks, tag).scan(rest.slice(tag.size))
    if (end >= 0) {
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
