import {describe, messageOf} from '../check'
import {errorText} from '../http-error'
import {fields, parseJson, string, type Fields} from '../json'
import type {ExtraPart} from '../part'
import {Answer, type Format} from './answer'
import {formats, type FormatName} from './formats'
import {custom, type ExtraFormatFunction} from './formats/custom'
import type {Frame} from './frames'

/** Frames to skip while waiting for one that tells the format. An endless body must not hang us. */
const patience = 100

/** Turns frames into parts: detects the format, and knows what all formats have in common. */
export class Interpreter {
  readonly answer: Answer
  private format: Format | undefined
  private read: ReturnType<Format['open']> | undefined
  private unknown: unknown[] = []

  constructor(
    private readonly wanted: FormatName | ExtraFormatFunction | undefined,
    private readonly maxLength: number,
    include: readonly ExtraPart['type'][]
  ) {
    this.answer = new Answer(include)
  }

  /** The answer is whole and nothing says that more will come, so the wait for the end is bounded. */
  get draining(): boolean {
    const {answer} = this
    return answer.whole && !answer.tools.awaited && !this.format?.endsWithInput
  }

  object(value: unknown): void {
    this.answer.ofObjects = true
    this.payload(value)
  }

  frame({kind, data, event, cut}: Frame): void {
    const {answer} = this
    if (answer.over) return
    if (kind === 'oversized') {
      return answer.fail(
        `An event is longer than ${this.maxLength} characters. Raise \`maxEventLength\` to read it.`
      )
    }
    if (kind === 'text') {
      this.format = formats.text
      return this.payload(data)
    }
    if (data.trim() === '[DONE]') return answer.atRest ? answer.end() : this.end(true)

    const value = kind === 'line' ? undefined : parseJson(data)
    if (value !== undefined) return this.payload(value, event)
    if (cut && this.format && data.startsWith('{')) return this.broken()
    if (typeof this.wanted === 'function') return this.payload(data, event)
    if (event === 'error') return answer.fail(data.trim() || 'The provider sent an empty error.')
    if (!data.trim() || /^(ping|keep-?alive|heartbeat)$/i.test(event ?? data.trim())) return
    if (!this.format) return this.skip(data)
    if (kind === 'line') return
    if (cut) return this.broken()
    answer.fail(`The provider sent an event that is not JSON: ${describe(data)}.`)
  }

  private payload(value: unknown, event?: string): void {
    const {answer} = this
    const payload = fields(value)
    this.format ??= this.detect(payload, event)
    this.read ??= this.format?.open(answer)
    try {
      this.read?.(payload, event, value)
    } catch (error) {
      answer.fail(`The format function failed: ${messageOf(error)}`)
    }
    if (isError(payload, event)) answer.fail(string(payload.errorText) || errorText(value))
    else if (!this.format && payload.type !== 'ping' && payload.type !== 'keepalive') {
      this.skip(value)
    }
  }

  /** The input ended, and if `done`, with `[DONE]`. */
  end(done = false): void {
    const {answer, format, wanted} = this
    if (answer.whole || (done && format?.endsAtDone) || (answer.atRest && answer.ofObjects)) {
      return answer.end()
    }
    if (format) {
      return answer.fail(`The stream was interrupted: it ended without ${format.endSignal}.`)
    }
    const [first] = this.unknown
    if (first === undefined) return answer.fail('The stream ended before its first event.')
    answer.fail(
      (wanted ? `The stream is not in the format ${describe(wanted)}` : 'Unknown stream format') +
        `: it starts with \`${sample(first)}\`. Check that the request asks for a stream, or pass ` +
        "'text' or a function as `format`."
    )
  }

  /** The body ended inside a frame. After Chat's finish_reason, that only loses the token counts. */
  private broken(): void {
    if (this.answer.whole && this.format?.endsAtDone) this.answer.end()
    else this.answer.fail('The stream was interrupted: it ended in the middle of an event.')
  }

  private detect(payload: Fields, event: string | undefined): Format | undefined {
    if (typeof this.wanted === 'function') return custom(this.wanted)
    const candidates = this.wanted ? [formats[this.wanted]] : Object.values(formats)
    return candidates.find((format) => format.detect(payload, event))
  }

  private skip(value: unknown): void {
    if (this.unknown.push(this.unknown.length > 0 || value) > patience) this.end()
  }
}

function sample(value: unknown): string {
  try {
    return (typeof value === 'string' ? value : JSON.stringify(value)).slice(0, 80)
  } catch {
    // An SDK's object may be circular.
    return describe(value)
  }
}

function isError(payload: Fields, event: string | undefined): boolean {
  // The AI SDK's `tool-error` has an `error` too, but the answer goes on after it.
  if (string(payload.type).startsWith('tool-')) return false
  return !!payload.error || [event, payload.type, payload.object].includes('error')
}
