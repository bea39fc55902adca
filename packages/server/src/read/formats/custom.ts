import {describe} from '../../check'
import {isExtraPart, isPart, type ExtraPart, type Part} from '../../part'
import type {Format} from '../answer'

/**
 * Reads a format of your own. `payload` is an event's parsed JSON, or its text if it is not JSON;
 * `event` is its name, if it has one. A `finish` or `error` part ends the stream.
 */
export type FormatFunction = (
  payload: unknown,
  event: string | undefined
) => Part | string | readonly (Part | string)[] | null | undefined | void

/** With `include`, it may return those kinds of part too. */
export type ExtraFormatFunction = (
  payload: unknown,
  event: string | undefined
) => Part | ExtraPart | string | readonly (Part | ExtraPart | string)[] | null | undefined | void

export const custom = (read: ExtraFormatFunction): Format => ({
  endSignal: 'a finish part from the format function, or [DONE]',
  endsAtDone: true,
  detect: () => true,
  open: (answer) => (_, event, value) => {
    for (const part of [read(value, event) ?? []].flat()) {
      if (typeof part === 'string') answer.add('text', part)
      else if (isExtraPart(part)) answer.put(part)
      else if (!isPart(part)) throw new Error(`it returned ${describe(part)} instead of a part`)
      else if (part.type === 'error') answer.fail(part.message)
      else if (part.type !== 'finish') answer.add(part.type, part.text)
      else {
        answer.stop(part.reason ?? null, part.truncated === true)
        answer.end()
      }
    }
  }
})
