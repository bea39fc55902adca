// Building blocks for the constructs of the chat dialect.
import type {Code, Construct, ConstructRecord, Effects, Extension} from 'micromark-util-types'
import type {State, TokenizeContext, TokenType} from 'micromark-util-types'
import {isLazy, restOfLine} from '../upstream/micromark'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    chatData: 'chatData'
    chatFields: 'chatFields'
    chatGroup: 'chatGroup'
    chatParent: 'chatParent'
    chatWhole: 'chatWhole'
  }
  interface Token {
    /** See `from-markdown.ts`. */
    chatNode?: object | undefined
  }
}

export const endsLine = (code: Code): boolean => code === null || code < -2

/** At a line ending: reads the next line ahead. `line` is undefined if the input ends there. */
export function peekNextLine(
  context: TokenizeContext,
  effects: Effects,
  next: (line: string | undefined, lazy: boolean) => State
): State {
  let line: string | undefined
  let lazy = false
  const peek: Construct = {
    partial: true,
    tokenize: (_, ok) =>
      take(effects, 'lineEnding', 1, (code) => {
        lazy = isLazy(context)
        if (code !== null) line = restOfLine(context)
        return ok(code)
      })
  }
  return effects.check(peek, (code) => next(line, lazy)(code))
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

/** Consumes `size` codes as a paragraph of their own. */
export function takeParagraph(effects: Effects, size: number, ok: State): State {
  return (code) => {
    if (size === 0) return ok(code)
    // Without a token around it, an underline on the next line would take it for content.
    effects.enter('chatGroup')
    effects.enter('paragraph')
    effects.enter('chunkText', {contentType: 'text'})
    return take(effects, undefined, size, (code) => {
      effects.exit('chunkText')
      effects.exit('paragraph')
      effects.exit('chatGroup')
      return ok(code)
    })(code)
  }
}

/** The text of the paragraph that the line at hand would interrupt. */
export function openParagraph(context: TokenizeContext): string {
  let source = ''
  for (let index = context.events.length - 1; index >= 0; index--) {
    const event = context.events[index]
    if (!event || event[1].type === 'content') break
    if (event[0] === 'exit' && event[1].type === 'chunkContent') {
      source = context.sliceSerialize(event[1]) + source
    }
  }
  return source
}
