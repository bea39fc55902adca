// A tokenizer is given whole lines, and keeps them. So a construct can see its line at once.
import type {Chunk, Point, TokenizeContext} from 'micromark-util-types'
import {fromCode, isBlank} from '../base/characters'

function chunkAt(context: TokenizeContext, _index: number): Chunk | undefined {
  const start = {_index, _bufferIndex: -1} as Point
  return context.sliceStream({start, end: {...start, _index: _index + 1}})[0]
}

const endsLine = (chunk: Chunk | undefined) => typeof chunk !== 'string' && (chunk ?? -3) < -2
const textOf = (chunk: Chunk | undefined) =>
  typeof chunk === 'string' ? chunk : fromCode(chunk ?? null)

/** Up to about `max` characters of the rest of the line, and whether the input ends after them. */
export function lookRight(context: TokenizeContext, max = Infinity): {text: string; last: boolean} {
  const {_index, _bufferIndex} = context.now()
  let text = ''
  for (let index = _index; text.length <= max; index++) {
    const chunk = chunkAt(context, index)
    if (endsLine(chunk)) return {text, last: chunk === null}
    text += textOf(chunk).slice(index === _index ? Math.max(0, _bufferIndex) : 0)
  }
  return {text, last: false}
}

export const restOfLine = (context: TokenizeContext): string => lookRight(context).text

/** Up to about `max` characters of the line before this place. */
export function lookLeft(context: TokenizeContext, max = Infinity): string {
  const {_index, _bufferIndex} = context.now()
  let text = _bufferIndex > 0 ? textOf(chunkAt(context, _index)).slice(0, _bufferIndex) : ''
  for (let index = _index - 1; index >= 0 && text.length <= max; index--) {
    const chunk = chunkAt(context, index)
    if (endsLine(chunk)) break
    text = textOf(chunk) + text
  }
  return text
}

/** The last line before this one that is not blank. */
export function previousLine(context: TokenizeContext): string {
  let index = context.now()._index - 1
  while (index >= 0 && !endsLine(chunkAt(context, index))) index--
  let text = ''
  while (--index >= 0) {
    const chunk = chunkAt(context, index)
    if (!endsLine(chunk)) text = textOf(chunk) + text
    else if (isBlank(text)) text = ''
    else break
  }
  return isBlank(text) ? '' : text
}

/** Chunks as text, with fillers. */
export const joinChunks = (chunks: readonly Chunk[]): string => chunks.map(textOf).join('')

/** All of the input, from the tokenizer of a document. */
export function wholeText(context: TokenizeContext): string {
  const start = {_index: 0, _bufferIndex: -1} as Point
  return joinChunks(context.sliceStream({start, end: {...start, _index: Infinity}}))
}
