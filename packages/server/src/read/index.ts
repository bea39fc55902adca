import {check, checkDelay, messageOf, stalled} from '../check'
import {httpError} from '../http-error'
import {isPromise, type Cursor} from '../iterate'
import {extraKinds, type ExtraPart, type Part} from '../part'
import {formats, type FormatName} from './formats'
import type {ExtraFormatFunction, FormatFunction} from './formats/custom'
import {createFramer} from './frames'
import {
  inputs,
  isChunk,
  isInput,
  open,
  unwrap,
  type Input,
  type Opened,
  type SdkResult
} from './input'
import {Interpreter} from './interpreter'

export interface ReadOptions {
  /** Detected by default. */
  format?: FormatName | FormatFunction
  /** The most characters in one event. Default 16,000,000, since events can hold images. */
  maxEventLength?: number
  /** Ends with an error if the provider is silent for this many milliseconds. Default 0, never. */
  idleTimeout?: number
  /** The most milliseconds to wait for the input to end, once the answer is whole. Default 5,000. */
  drainTimeout?: number
}

type Kind = ExtraPart['type']
type AnyInput = Input | SdkResult | PromiseLike<Input | SdkResult>
type AnyOptions = Omit<ReadOptions, 'format'> & {
  format?: FormatName | ExtraFormatFunction
  include?: readonly Kind[]
}

/** After a body's very last event, only its socket is left to close. */
const lastBytesTimeout = 250

/**
 * Reads a model's stream. The last part is always `finish` or `error`: whatever goes wrong with the
 * stream is a part, not an exception. Leaving the loop cancels the stream. Citations, tool calls,
 * files and token counts come only if `include` names them.
 */
export function readModelStream<Included extends Kind>(
  input: AnyInput,
  options: Omit<ReadOptions, 'format'> & {
    format?: FormatName | ExtraFormatFunction
    include: readonly Included[] | undefined
  }
): AsyncIterableIterator<Part | Extract<ExtraPart, {type: Included}>>
/** Reads the stream of an SDK that gives an observable, or an object with a `stream`. */
export function readModelStream(
  input: SdkResult | PromiseLike<Input | SdkResult>,
  options?: ReadOptions
): AsyncIterableIterator<Part>
/**
 * Reads a model's stream. The last part is always `finish` or `error`: whatever goes wrong with the
 * stream is a part, not an exception. Leaving the loop cancels the stream.
 */
export function readModelStream(
  input: Input | PromiseLike<Input>,
  options?: ReadOptions
): AsyncIterableIterator<Part>
export function readModelStream(
  input: AnyInput,
  options: AnyOptions = {}
): AsyncIterableIterator<Part | ExtraPart> {
  const {format, maxEventLength, idleTimeout, drainTimeout, include} = resolve(options)
  const given = unwrap(input)
  check(isInput(given) || isPromise(given), 'input', given, inputs)
  const idle = idleTimeout || Infinity
  const interpreter = new Interpreter(format, maxEventLength, include)
  const {answer} = interpreter
  const opening = open(given).catch((error: unknown) => {
    answer.fail(`The request to the provider failed: ${messageOf(error)}`)
  })
  /** The input has ended by itself. Cancelling it now would make its SDK reject its result. */
  let exhausted = false
  let left = false
  const cancel = () => void opening.then((found) => exhausted || found?.body.cancel())

  async function begin(): Promise<Opened | void> {
    const opened = await opening
    if (!opened?.response || opened.response.ok) return opened
    answer.fail(`The provider answered ${await httpError(opened.response, opened.body)}`)
  }

  async function* read(): AsyncGenerator<Part | ExtraPart, undefined> {
    const opened = await within(begin(), idle)
    if (!opened) answer.fail(stalled(idleTimeout))
    const mayBeText = !format && opened?.streamed
    const framer = createFramer(
      maxEventLength,
      format === 'text' ? 'yes' : mayBeText ? 'maybe' : 'no'
    )
    let deadline = Infinity
    let late = false
    while (opened && !answer.over && !left) {
      const now = interpreter.draining ? Date.now() : undefined
      deadline = now === undefined ? Infinity : Math.min(deadline, now + drainTimeout)
      try {
        const step = await within(opened.body.next(), now === undefined ? idle : deadline - now)
        if (!step) {
          late = true
          if (now === undefined) answer.fail(stalled(idleTimeout))
          else answer.end()
        } else if (step.done) {
          exhausted = true
          for (const frame of framer.end()) interpreter.frame(frame)
          interpreter.end(opened.hidesDone())
        } else if (!isChunk(step.value)) interpreter.object(step.value)
        else for (const frame of framer.feed(step.value)) interpreter.frame(frame)
      } catch (error) {
        answer.fail(`The stream was interrupted: ${messageOf(error)}`)
      }
      if (answer.ending.at(-1)?.type === 'error') cancel()
      for (const part of answer.takeNew()) {
        deadline = Infinity
        if (!left) yield part
      }
    }
    // Before the last part, since a consumer may leave as soon as it has that.
    if (opened && !exhausted && !late && !left && answer.ending.at(-1)?.type === 'finish') {
      const patience = answer.ofObjects ? drainTimeout : Math.min(drainTimeout, lastBytesTimeout)
      exhausted = await drain(opened.body, patience)
    }
    cancel()
    for (const part of answer.take()) if (!left) yield part
  }

  // A generator's own `return` would wait for the provider's next chunk, or skip `finally` if it
  // has not started.
  const parts = read()
  return {
    next: () => parts.next(),
    return() {
      left = true
      cancel()
      return Promise.resolve({done: true, value: undefined})
    },
    [Symbol.asyncIterator]() {
      return this
    }
  }
}

function resolve(options: AnyOptions) {
  const {format, maxEventLength = 16_000_000, idleTimeout = 0, drainTimeout = 5000} = options
  const {include = []} = options
  const names = Object.keys(formats)
  const known = format === undefined || typeof format === 'function' || names.includes(format)
  check(known, 'format', format, `a function or one of '${names.join("', '")}'`)
  const positive = typeof maxEventLength === 'number' && maxEventLength > 0
  check(positive, 'maxEventLength', maxEventLength, 'a number above 0')
  checkDelay('idleTimeout', idleTimeout)
  checkDelay('drainTimeout', drainTimeout)
  const kinds = `a list of some of '${extraKinds.join("', '")}'`
  check(Array.isArray(include), 'include', include, kinds)
  for (const kind of include) check(extraKinds.includes(kind), 'include', kind, kinds)
  return {format, maxEventLength, idleTimeout, drainTimeout, include}
}

/** `undefined` if the promise is late. */
function within<Value>(promise: Promise<Value>, milliseconds: number): Promise<Value | undefined> {
  if (milliseconds === Infinity) return promise
  let timer: ReturnType<typeof setTimeout>
  const late = new Promise<undefined>((resolve) => {
    // With no time left, even what is ready is late: an endless source would never let a timer fire.
    if (milliseconds <= 0) resolve(undefined)
    else timer = setTimeout(() => resolve(undefined), milliseconds)
  })
  return Promise.race([late, promise]).finally(() => clearTimeout(timer))
}

/** Skips what is left. Returns whether the input ended in time. */
async function drain(body: Cursor<unknown>, milliseconds: number): Promise<boolean> {
  for (const deadline = Date.now() + milliseconds; ;) {
    const step = await within(body.next(), deadline - Date.now()).catch(() => undefined)
    if (!step || step.done) return !!step
  }
}
