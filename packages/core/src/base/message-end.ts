import {runStart} from './characters'

/** Where a finished message ends. What reaches that far and is still open was cut off. */
export interface MessageEnd {
  /** Before the last line ending, if only spaces follow that, and before the spaces there. */
  offset: number
  /** No line ending follows. */
  inLine: boolean
  /** The offset of the first character, which is 1 after a BOM. */
  start: number
}

export function findEnd(text: string): MessageEnd {
  const last = runStart(text, ' \t')
  const ending = /(?:\r?\n|\r)$/.exec(text.slice(Math.max(0, last - 2), last))?.[0].length ?? 0
  const offset = runStart(text, ' \t', last - ending)
  return {offset, inLine: ending === 0, start: text[0] === '\ufeff' ? 1 : 0}
}

export const reaches = (end: MessageEnd | undefined, offset: number): boolean =>
  end !== undefined && offset >= end.offset

/** Whether the message ends in the middle of the line that goes up to this offset. */
export const stopsAt = (end: MessageEnd | undefined, offset: number): boolean =>
  !!end?.inLine && offset >= end.offset
