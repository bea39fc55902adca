import {describe} from '../check'
import {isResponse, isSequence, iterate, type Cursor, type Sequence} from '../iterate'
import {fields} from '../json'

/** As AG-UI's agents return. */
interface Observable {
  subscribe(observer: {
    next: (event: object) => void
    error: (error: unknown) => void
    complete: () => void
  }): {unsubscribe(): void}
}

/** A response, its body as bytes or text, or the objects that a provider's SDK yields. */
export type Input = Response | Sequence<Uint8Array | string | object> | string

export type SdkResult = Observable | Wrapped

/** As the AWS SDK answers a command. */
interface Wrapped {
  stream?: AsyncIterable<object>
}

export function unwrap(value: unknown): unknown {
  return isInput(value) || !isSequence(fields(value).stream) ? value : fields(value).stream
}

export const inputs = 'a Response, a stream or an async iterable'

export interface Opened {
  body: Cursor<unknown>
  response?: Response
  /** It is a stream, and not a whole body in one string. */
  streamed: boolean
  /** Asked at the end: whether an SDK has read the body to its end, and kept `[DONE]` to itself. */
  hidesDone(): boolean
}

/** What the streams of OpenAI's and Anthropic's SDKs have. */
interface SdkStream {
  controller?: AbortController
  ended?: boolean
  errored?: boolean
  done?: () => Promise<void>
}

export function isChunk(value: unknown): value is string | ArrayBufferView | ArrayBuffer {
  return typeof value === 'string' || ArrayBuffer.isView(value) || value instanceof ArrayBuffer
}

export function isInput(value: unknown): value is Input | Observable {
  return isChunk(value) || isResponse(value) || isSequence(value) || isObservable(value)
}

const isObservable = (value: unknown): value is Observable =>
  typeof fields(value).subscribe === 'function'

export async function open(promised: unknown): Promise<Opened> {
  // A stream of LangChain's is a promise too, of the whole message.
  const input = unwrap(isInput(promised) ? promised : await promised)
  if (!isInput(input)) throw new Error(`it gave ${describe(input)} instead of ${inputs}`)
  const whole = {streamed: false, hidesDone: () => false}
  if (isResponse(input)) return {...whole, body: iterate(input.body ?? []), response: input}
  if (isChunk(input)) return {...whole, body: iterate([input])}

  const sdk = input as SdkStream
  if (sdk.ended && typeof sdk.done === 'function') {
    await sdk.done()
    throw new Error('its stream had ended before readModelStream got it')
  }
  const body = iterate<unknown>(isSequence(input) ? input : observe(input))
  return {
    body: typeof sdk.done === 'function' ? withLateError(body, sdk) : body,
    streamed: true,
    hidesDone: () => sdk.controller?.signal?.aborted === false
  }
}

/** These SDKs' helpers throw only into a read that is waiting. A slower reader sees a good end. */
function withLateError(body: Cursor<unknown>, sdk: SdkStream): Cursor<unknown> {
  return {
    async next() {
      const step = await body.next()
      if (step.done && sdk.errored) await sdk.done?.()
      return step
    },
    cancel: () => body.cancel()
  }
}

function observe(observable: Observable): ReadableStream<object> {
  let subscription: {unsubscribe(): void}
  let failure: {error: unknown} | undefined
  return new ReadableStream<object>(
    {
      start(controller) {
        subscription = observable.subscribe({
          next: (event) => controller.enqueue(event),
          complete: () => controller.close(),
          // Failing a stream drops what it has queued, so the error waits for its turn.
          error(error) {
            failure = {error}
            if (controller.desiredSize === 0) controller.error(error)
          }
        })
      },
      pull: (controller) => failure && controller.error(failure.error),
      cancel: () => subscription.unsubscribe()
    },
    {highWaterMark: 0}
  )
}
