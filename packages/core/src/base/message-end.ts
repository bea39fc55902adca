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

/** The index of the last line ending, if only spaces follow it. */
export function lastEnding(text: string): number | undefined {
  const last = runStart(text, ' \t')
  const ending = /(?:\r?\n|\r)$/.exec(text.slice(Math.max(0, last - 2), last))
  return ending ? last - ending[0].length : undefined
}

export function findEnd(text: string): MessageEnd {
  const ending = lastEnding(text)
  const offset = runStart(text, ' \t', ending)
  return {offset, inLine: ending === undefined, start: text[0] === '\ufeff' ? 1 : 0}
}

export const reaches = (end: MessageEnd | undefined, offset: number): boolean =>
  end !== undefined && offset >= end.offset

/** Whether the message ends in the middle of the line that goes up to this offset. */
export const stopsAt = (end: MessageEnd | undefined, offset: number): boolean =>
  !!end?.inLine && offset >= end.offset
