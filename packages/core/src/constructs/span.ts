import type {Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {sourceLength} from '../base/characters'
import {stopsAt} from '../base/message-end'
import {applyScope, findLastSpan, maxLastText, maxScope, wordBefore} from '../readers/span'
import type {CutSpan, Part, Scope, SpanHooks, SpanRule} from '../readers/span'
import {lookLeft, lookRight, restOfLine, wholeText} from '../upstream/lines'
import {notesOf} from '../upstream/micromark'
import {take, takeChunk, within} from './tools'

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

const lastSpans = new WeakMap<TokenizeContext, CutSpan | undefined>()

export const lastSpanConstruct = (hooks: SpanHooks): Construct => ({
  name: 'chatLastSpan',
  // It is tried where a stock construct is, and must not have those tried in more places.
  previous: () => false,
  tokenize(effects, ok, nok) {
    const {end} = notesOf(this)
    const {offset} = this.now()
    if (!stopsAt(end, offset + maxLastText)) return nok
    const rest = restOfLine(this)
    if (!stopsAt(end, offset + sourceLength(rest))) return nok
    if (!lastSpans.has(this)) lastSpans.set(this, findLastSpan(hooks, wholeText(this)))
    const found = lastSpans.get(this)
    return found?.at === rest.length ? takeParts(effects, found.parts, ok) : nok
  }
})
