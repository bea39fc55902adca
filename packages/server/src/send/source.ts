import {check} from '../check'
import {isPromise, isSequence, iterate, promised, type Cursor, type Sequence} from '../iterate'
import type {ExtraPart, Part} from '../part'

export type Parts = Sequence<Part | string> | string
type AllParts = Sequence<Part | ExtraPart | string> | string

export type MessageSource =
  AllParts | PromiseLike<AllParts> | ((signal: AbortSignal) => AllParts | PromiseLike<AllParts>)

export function open(source: MessageSource): Cursor<unknown> {
  if (typeof source !== 'function') return cursorOf(source)
  const controller = new AbortController()
  const cursor = cursorOf(source(controller.signal))
  return {
    next: () => cursor.next(),
    cancel() {
      controller.abort()
      cursor.cancel()
    }
  }
}

function cursorOf(parts: AllParts | PromiseLike<AllParts>): Cursor<unknown> {
  if (typeof parts === 'string') return iterate([parts])
  if (isSequence(parts)) return iterate(parts)
  const expected = 'an async iterable of strings or parts, such as readModelStream(response)'
  check(isPromise(parts), 'source', parts, expected)
  return promised(Promise.resolve(parts).then(cursorOf))
}
