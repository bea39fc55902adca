// Building blocks for the constructs of the chat dialect.
import type {Code, Construct, ConstructRecord, Effects, Extension} from 'micromark-util-types'
import type {State, TokenizeContext, TokenType} from 'micromark-util-types'
import type {Fields} from '../base/tree'
import {restOfLine} from '../upstream/lines'
import {isLazy} from '../upstream/micromark'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    chatData: 'chatData'
    chatFields: 'chatFields'
    chatGroup: 'chatGroup'
    chatParent: 'chatParent'
    chatText: 'chatText'
    chatWhole: 'chatWhole'
  }
  interface Token {
    /** See `from-markdown.ts`. */
    chatNode?: object | undefined
    chatAmend?: (node: Fields) => Fields
  }
}

export const endsLine = (code: Code): boolean => code === null || code < -2

/** At a line ending: reads the next line ahead. `line` is undefined if the input ends there. */
export function peekNextLine(
  context: TokenizeContext,
  effects: Effects,
  next: (line: string | undefined, lazy: boolean, offset: number) => State
): State {
  let line: string | undefined
  let lazy = false
  let offset = 0
  const peek: Construct = {
    partial: true,
    tokenize: (_, ok) =>
      take(effects, 'lineEnding', 1, (code) => {
        lazy = isLazy(context)
        offset = context.now().offset
        if (code !== null) line = restOfLine(context)
        return ok(code)
      })
  }
  return effects.check(peek, (code) => next(line, lazy, offset)(code))
}

/** Consumes `size` codes, as one token if `type` is given. */
export function take(
  effects: Effects,
  type: TokenType | undefined,
  size: number,
  ok: State,
  chatNode?: object
): State {
  let left = size
  return function inside(code): State | undefined {
    if (size === 0) return ok(code)
    if (type && left === size) effects.enter(type, chatNode && {chatNode})
    effects.consume(code)
    if (--left > 0) return inside
    if (type) effects.exit(type)
    return ok
  }
}

/** A copy of an extension with each construct replaced, or left out where `swap` gives nothing. */
export function mapConstructs(
  extension: Extension,
  swap: (construct: Construct, hook: string) => Construct | undefined
): Extension {
  const result: Record<string, unknown> = {...extension}
  const swapped = new Map<Construct, Construct | undefined>()
  for (const hook of ['document', 'contentInitial', 'flowInitial', 'flow', 'text'] as const) {
    const record: ConstructRecord = (result[hook] = {})
    for (const [code, list] of Object.entries(extension[hook] ?? {})) {
      const kept = [list ?? []].flat().flatMap((construct) => {
        if (!swapped.has(construct)) swapped.set(construct, swap(construct, hook))
        return swapped.get(construct) ?? []
      })
      if (kept.length > 0) record[code] = kept
    }
  }
  return result
}

/** The columns of indent before the flow construct that starts here. */
export function indentBefore(context: TokenizeContext): number {
  const token = context.events[context.events.length - 1]?.[1]
  return token?.type === 'linePrefix' ? context.sliceSerialize(token, true).length : 0
}

/** A token around the states that `inside` makes, which end in the state that it is given. */
export function within(
  effects: Effects,
  type: TokenType,
  inside: (exit: State) => State,
  ok: State,
  chatNode?: object
): State {
  return (code) => {
    effects.enter(type, chatNode && {chatNode})
    return inside((code) => (effects.exit(type), ok(code)))(code)
  }
}

/** Consumes `size` codes, which micromark reads later as this type of content. */
export function takeChunk(
  effects: Effects,
  contentType: 'text' | 'string',
  size: number,
  ok: State
): State {
  const type = contentType === 'text' ? 'chunkText' : 'chunkString'
  return (code) => {
    if (size === 0) return ok(code)
    effects.enter(type, {contentType})
    return take(effects, undefined, size, (code) => (effects.exit(type), ok(code)))(code)
  }
}

/** Consumes `size` codes as a paragraph of their own. */
export function takeParagraph(effects: Effects, size: number, ok: State): State {
  const text = (exit: State) => takeChunk(effects, 'text', size, exit)
  // Without a token around it, an underline on the next line would take it for content.
  const paragraph = (exit: State) => within(effects, 'paragraph', text, exit)
  return size === 0 ? ok : within(effects, 'chatGroup', paragraph, ok)
}

/** The text of the paragraph that the line at hand interrupts, or has just interrupted. */
export function paragraphBefore(context: TokenizeContext): string {
  let source = ''
  for (let index = context.events.length - 1; index >= 0; index--) {
    const [kind, token] = context.events[index] ?? []
    if (token?.type === 'content') return kind === 'exit' ? context.sliceSerialize(token) : source
    if (token?.type === 'chunkContent') {
      if (kind === 'exit') source = context.sliceSerialize(token) + source
    } else if (token?.type !== 'lineEnding' && token?.type !== 'linePrefix') break
  }
  return source
}

export const linesBefore = (context: TokenizeContext): string[] =>
  paragraphBefore(context).split(/[\n\r]+/)
