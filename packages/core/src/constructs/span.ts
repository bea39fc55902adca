// Rules for a span that lies in one line and can be told by looking ahead.
import type {Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {isBoundary, runStart, skipSpace, sourceLength} from '../base/characters'
import {stopsAt} from '../base/message-end'
import type {Tree} from '../base/tree'
import {ask} from '../base/wait'
import {lookLeft, lookRight, restOfLine} from '../upstream/lines'
import {notesOf} from '../upstream/micromark'
import type {Hooks} from './hooks'
import {take, takeChunk, within} from './tools'

/** Some characters of a span. They are `literal`, or make a node, or else do not show. */
export interface Part {
  size: number
  literal?: true
  node?: Tree
  /** The range of them whose nodes are the children of `node`. */
  inner?: [from: number, to: number]
}

/**
 * Matches as far as a rule has to look. On the start of a text it must match the same, or up to the
 * end: that is how the engine knows when the rule has seen enough.
 */
export type Scope = RegExp | ((text: string) => number)

export interface SpanRule {
  starts: string
  /** Must match the word before, which includes the character that a cut may follow. */
  before?: RegExp
  scope: Scope
  /** `text` is the scope and one more character, which is a space for any whitespace or the end. */
  read(text: string, before: string): Part[] | undefined
  /** What stands for the text while the scope is not whole. By default, what GFM makes of it. */
  shows?(text: string): Tree | 'nothing' | undefined
}

/** For the last line of a message that ends in it: what was cut off, and its index. */
export type LastSpanRule = (line: string, hooks: Hooks) => {at: number; parts: Part[]} | undefined

/** No scope is longer. */
const maxScope = 400
/** A longer last line is read as any other. */
const maxLastLine = 4000

export const literal = (size: number): Part[] => [{size, literal: true}]

/** The text that `read` is given, and whether the scope ran up to the end of `text`. */
export function applyScope(scope: Scope, text: string): {text: string; whole: boolean} {
  const part = text.slice(0, maxScope)
  const size = typeof scope === 'function' ? scope(part) : (scope.exec(part)?.[0].length ?? 0)
  const next = text.charAt(size)
  return {text: text.slice(0, size) + (next > ' ' ? next : ' '), whole: size < text.length}
}

/** Applies a scope here, and tells the engine how far it looked. */
export function lookAhead(context: TokenizeContext, scope: Scope): string {
  const line = lookRight(context, maxScope)
  const {text, whole} = applyScope(scope, line.text)
  const attempt = context.chatAttempts?.at(-1)
  if (attempt) {
    attempt.reach = context.now().offset + sourceLength(text)
    attempt.sawEnd = !whole && line.last
  }
  return text
}

/** What precedes this index, as far as no cut can take it away. Whitespace and the start are ' '. */
export function wordBefore(text: string, end: number): string {
  let start = end
  while (start > 0 && end - start < 64 && text.charCodeAt(start - 1) > 32) {
    if (isBoundary(text.charCodeAt(--start))) return text.slice(start, end)
  }
  return (end - start < 64 ? ' ' : '') + text.slice(start, end)
}

/** The span that a rule finds at this index of a whole line. */
export function readSpan(hooks: Hooks, line: string, at: number): Part[] | undefined {
  let before: string | undefined
  for (const rule of hooks.span) {
    if (!rule.starts.includes(line.charAt(at))) continue
    before ??= wordBefore(line, at)
    if (rule.before && !rule.before.test(before)) continue
    const parts = rule.read(applyScope(rule.scope, line.slice(at)).text, before)
    if (parts) return parts
  }
  return undefined
}

function takeParts(effects: Effects, parts: readonly Part[], ok: State): State {
  return parts.reduceRight((next, {size, literal, node, inner}) => {
    // Tags are paired by their stock token.
    if (node?.type === 'html') {
      return within(effects, 'htmlText', (exit) => take(effects, 'htmlTextData', size, exit), next)
    }
    if (!inner)
      return take(effects, literal ? 'data' : node ? 'chatWhole' : 'chatData', size, next, node)
    const [from, to] = inner
    const inside = (exit: State) => {
      const closer = take(effects, 'chatData', size - to, exit)
      return take(effects, 'chatData', from, takeChunk(effects, 'text', to - from, closer))
    }
    return within(effects, 'chatParent', inside, next, node)
  }, ok)
}

export const spanConstruct = (rule: SpanRule): Construct => ({
  name: 'chatSpan',
  tokenize(effects, ok, nok) {
    const left = lookLeft(this, 64)
    const before = wordBefore(left, left.length)
    if (rule.before && !rule.before.test(before)) return nok
    const text = lookAhead(this, rule.scope)
    const attempt = this.chatAttempts?.at(-1)
    if (attempt?.sawEnd) attempt.shows = rule.shows?.(text.slice(0, -1))
    const parts = rule.read(text, before)
    return parts ? takeParts(effects, parts, ok) : nok
  }
})

/** What the rules say was cut off in this line, which may have whitespace around it. */
export function findLastSpan(hooks: Hooks, line: string): ReturnType<LastSpanRule> {
  const start = skipSpace(line, 0)
  const text = line.slice(start, runStart(line, ' \t\0'))
  const found = text.length > maxLastLine ? undefined : ask(hooks.lastSpan, (it) => it(text, hooks))
  return found && {at: found.at + start, parts: found.parts}
}

const lastSpans = new WeakMap<TokenizeContext, ReturnType<LastSpanRule>>()

export const lastSpanConstruct = (hooks: Hooks): Construct => ({
  name: 'chatLastSpan',
  // It is tried where a stock construct is, and must not have those tried in more places.
  previous: () => false,
  tokenize(effects, ok, nok) {
    const {end} = notesOf(this)
    const {offset} = this.now()
    if (!stopsAt(end, offset + maxLastLine)) return nok
    const rest = restOfLine(this)
    if (!stopsAt(end, offset + sourceLength(rest))) return nok
    const before = lookLeft(this)
    if (!lastSpans.has(this)) lastSpans.set(this, findLastSpan(hooks, before + rest))
    const found = lastSpans.get(this)
    return found?.at === before.length ? takeParts(effects, found.parts, ok) : nok
  }
})
