import {DripmarkError, type Options, type Source} from '@dripmark/core'
import {check, type RenderOptions} from '../base/options'
import {createSafeStream} from './safe-stream'
import {streamOptions} from './stream-options'

type Chunk = string | Uint8Array
export type Chunks = AsyncIterable<Chunk> | ReadableStream<Chunk>
export type ReaderOptions = Options & Pick<RenderOptions, 'plugins'>

/** What every adapter tells of an async stream. */
export interface MarkdownStream {
  readonly source: Source
  readonly done: boolean
  /** Why the input ended early. What came before it stays. */
  readonly error: unknown
  /** Cancels the input and ends the message where it is. */
  readonly stop: () => void
}

export interface Reader extends MarkdownStream {
  /** Starts to read. The returned function stops, unless `retain` is called again at once. */
  readonly retain: () => () => void
}

/** Feeds chunks to a stream. Nothing is read before `retain`, so it is safe to make in a render. */
export function createReader(
  input: Chunks | null | undefined,
  options: ReaderOptions = {}
): Reader {
  const readable =
    typeof input === 'object' && input && ('getReader' in input || Symbol.asyncIterator in input)
  check(
    input == null || readable,
    'input',
    'an async iterable or a stream, such as `response.body`'
  )
  const stream = createSafeStream(streamOptions(options))
  /** Made for the first bytes, since jsdom has none. */
  let decoder: TextDecoder | undefined
  const rest = () => decoder?.decode() ?? ''
  let iterator: AsyncIterator<Chunk> | undefined
  let error: unknown
  let users = 0
  stream.set('', !input)

  /** The text has to be known here too, for the case that the parser fails. */
  function decode(chunk: Chunk) {
    if (typeof chunk === 'string') return chunk && rest() + chunk
    if (ArrayBuffer.isView(chunk)) {
      decoder ??= new TextDecoder('utf-8', {ignoreBOM: true})
      return decoder.decode(chunk, {stream: true})
    }
    const message = `The input must give strings or bytes, but gave a value of the type ${typeof chunk}.`
    throw new DripmarkError('invalid-chunk', message)
  }

  function end() {
    stream.add(rest())
    stream.end()
  }

  function stop() {
    if (stream.done) return
    end()
    // An input that fails while it is cancelled has nothing more to tell.
    void (async () => (iterator ??= open(input!)).return?.())().catch(() => {})
  }

  async function read() {
    try {
      iterator = open(input!)
      for (let next; !(next = await iterator.next()).done && !stream.done;) {
        stream.add(decode(next.value))
      }
      if (!stream.done) end()
    } catch (cause) {
      if (stream.done) return
      error = cause
      stop()
      options.onError?.(cause)
    }
  }

  return {
    source: stream,
    get done() {
      return stream.done
    },
    get error() {
      return error
    },
    stop,
    retain() {
      users++
      if (!iterator && !stream.done) void read()
      return () => {
        users--
        // React's StrictMode releases and retains in one go, and an input can be read only once.
        queueMicrotask(() => users === 0 && stop())
      }
    }
  }
}

/** A stream's own iterator cannot cancel while a read is under way, and Safari has none. */
function open(input: Chunks): AsyncIterator<Chunk> {
  if (!('getReader' in input)) return input[Symbol.asyncIterator]()
  const reader = input.getReader()
  return {
    next: () => reader.read() as Promise<IteratorResult<Chunk>>,
    return: () => reader.cancel().then(() => ({done: true, value: undefined}))
  }
}
