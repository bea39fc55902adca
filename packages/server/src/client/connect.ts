import {DripmarkError} from '@dripmark/core/diffs'
import {createParser, type EventSourceMessage} from 'eventsource-parser'
import {check, checkDelay, describe, longestDelay, messageOf} from '../check'
import {httpError} from '../http-error'
import {isPromise, isResponse, iterate, type Cursor} from '../iterate'
import {createLineEnds} from '../line-ends'
import {createState, type Connection, type State} from './connection'
import type {Parser} from './markdown'
import {foreign, Receiver} from './receiver'

export interface ConnectOptions extends RequestInit {
  /** How many times in a row to try again without getting further. Default 8. */
  retries?: number
  /** Milliseconds before the first retry. It doubles each time, up to 10 seconds. Default 250. */
  retryDelay?: number
  fetch?: (url: string, init: RequestInit) => Promise<Response>
  /** Lets it read the modes `text` and `blocks`: `createStream`, or a function that calls it. */
  parser?: () => Parser
}

/**
 * Reads a `toSseResponse` stream into a source for any adapter. Given a URL, it
 * resumes by itself when the connection drops. Failures show in `error`; they are not thrown.
 */
export function connect(
  input: string | URL | Response | PromiseLike<Response>,
  options: ConnectOptions = {}
): Connection {
  const {retries = 8, retryDelay = 250, fetch: send = fetch, parser, signal, ...init} = options
  const url = typeof input === 'string' || input instanceof URL ? String(input) : undefined
  const valid = url ?? (isResponse(input) || isPromise(input))
  check(valid, 'input', input, 'an address or a Response')
  check(typeof retries === 'number' && retries >= 0, 'retries', retries, 'a number, 0 or more')
  checkDelay('retryDelay', retryDelay)
  const makesParser = parser === undefined || typeof parser === 'function'
  check(makesParser, 'parser', parser, 'a function that returns a new stream, such as createStream')
  if (url !== undefined && !options.fetch) checkRequest(url, init)
  const headers = new Headers(init.headers)
  if (!headers.has('accept')) headers.set('accept', 'text/event-stream')

  const state = createState(() => receiver.ending())
  const {connection} = state
  const receiver: Receiver = new Receiver(state, parser)
  signal?.addEventListener('abort', () => connection.close(), {signal: state.signal})
  if (signal?.aborted) connection.close()

  // Repeating a POST would start, and pay for, a second answer, unless the server resumes.
  const mayRepeat = () =>
    url !== undefined && (/^get$/i.test(init.method ?? 'GET') || !!receiver.greeting?.resumable)

  function request(signal: AbortSignal): Response | PromiseLike<Response> {
    if (url === undefined) return input as Response | PromiseLike<Response>
    const all = new Headers(headers)
    if (receiver.lastEventId) all.set('last-event-id', receiver.lastEventId)
    return send(url, {...init, headers: all, signal})
  }

  async function run(): Promise<void> {
    let failures = 0
    let furthest = 0
    do {
      const began = Date.now()
      const failure = await attempt(request, receiver, state, mayRepeat)
      // A server that starts over each time gets no further, and must not keep us here for good.
      const last = connection.blocks[connection.blocks.length - 1]
      const reached = (last?.end ?? 0) + connection.reasoning.length + connection.parts.length
      // A long connection without text is healthy too: the model may be waiting for a tool.
      const lasted = receiver.greeted && receiver.greeting?.resumable && Date.now() - began > 10_000
      if (reached > furthest || lasted) failures = 0
      furthest = Math.max(furthest, reached)
      if (!mayRepeat() || failures >= retries) throw failure
      state.update({status: 'reconnecting'})
      // The jitter keeps the clients of a server that died from all coming back at once.
      const delay = Math.min(retryDelay * 2 ** failures++, Math.max(retryDelay, 10_000))
      await sleep(delay * (0.75 + Math.random() / 4), state.signal)
    } while (!connection.done)
  }

  run().catch((cause: unknown) => {
    const known = cause instanceof DripmarkError
    state.update({status: 'error', error: known ? cause : foreign(messageOf(cause))})
  })
  return connection
}

/** `fetch` rejects a wrong request just as it does a lost connection, which would be retried. */
function checkRequest(url: string, {method, body}: RequestInit): void {
  try {
    new Request(url, {method, body: body && ''})
  } catch (cause) {
    const message = `Cannot request ${describe(url)}: ${messageOf(cause)}`
    throw new DripmarkError('invalid-option', message, {cause})
  }
}

/** Reads one response. Returns a failure that may pass, and throws one that will not. */
async function attempt(
  request: (signal: AbortSignal) => Response | PromiseLike<Response>,
  receiver: Receiver,
  state: State,
  mayRepeat: () => boolean
): Promise<DripmarkError> {
  const controller = new AbortController()
  const {signal} = controller
  let body: Cursor<Uint8Array> | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  const stop = (reason?: Error) => {
    controller.abort(reason)
    body?.cancel()
  }
  // A connection can die without a sign, as when a phone changes networks.
  const watch = () => {
    clearTimeout(timer)
    const keepAlive = receiver.greeting?.keepAlive
    if (!keepAlive || !mayRepeat()) return
    const limit = Math.min(keepAlive * 3 + 1000, longestDelay)
    timer = setTimeout(() => stop(new Error(`nothing came for ${limit} ms`)), limit)
  }
  state.signal.addEventListener('abort', () => stop(), {signal})
  if (state.signal.aborted) stop()

  try {
    receiver.greeted = false
    watch()
    const response = await request(signal)
    body = iterate<Uint8Array>(response.body ?? [])
    if (!response.ok) {
      const {status} = response
      const error = new DripmarkError(
        'http',
        `The server answered ${await httpError(response, body)}`
      )
      if (status >= 500 || status === 408 || status === 429) return error
      throw error
    }
    const type = response.headers.get('content-type')
    if (response.status === 204 && receiver.greeting) {
      throw new DripmarkError('connection', 'The connection failed, and the server cannot resume.')
    }
    if (response.status === 204) throw foreign('the server answered 204 No Content')
    if (type && !/^text\/(event-stream|plain)/i.test(type)) {
      throw foreign(`its content type is ${describe(type)}`)
    }

    const decoder = new TextDecoder()
    const lineEnds = createLineEnds()
    const events: EventSourceMessage[] = []
    const parser = createParser({onEvent: (event) => events.push(event)})
    while (!signal.aborted) {
      const step = await body.next()
      if (step.done) break
      parser.feed(lineEnds(decoder.decode(step.value, {stream: true})))
      receiver.receive(events.splice(0))
      watch()
    }
    throw signal.aborted ? signal.reason : new Error('the response ended before the message did')
  } catch (cause) {
    if (cause instanceof DripmarkError) throw cause
    return new DripmarkError('connection', `The connection failed: ${messageOf(cause)}.`, {cause})
  } finally {
    clearTimeout(timer)
    stop()
  }
}

function sleep(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(wake, signal.aborted ? 0 : milliseconds)
    signal.addEventListener('abort', wake)
    function wake(): void {
      clearTimeout(timer)
      signal.removeEventListener('abort', wake)
      resolve()
    }
  })
}
