import type {Options} from '@dripmark/core'
import {check, checkDelay} from '../check'
import {modes, version, type Mode} from '../protocol'
import {finalId, parseId} from './position'
import {Pump} from './pump'
import {Session} from './session'
import {open, type MessageSource, type Parts} from './source'

export interface SseOptions extends Options {
  /** Default `'diffs'`. */
  mode?: Mode
  /**
   * The request's `Last-Event-ID` header. Setting it, even to `null` or `undefined`, tells clients
   * that they may ask again, and that the source will then be the same message from its start.
   */
  lastEventId?: string | readonly string[] | null
  /**
   * `false` says that the source would be a new answer, though `lastEventId` is set. A client that
   * comes back with an id then gets the status 204, and the source is not opened.
   */
  resumable?: boolean
  /** Ends the message with an error if the source is silent for this many milliseconds. */
  idleTimeout?: number
  /** Gathers text for this many milliseconds between events. Default 0. */
  coalesce?: number
  /** Writes a comment after this many silent milliseconds. Default 15,000; 0 for never. */
  keepAlive?: number
  /** More response headers. */
  headers?: HeadersInit
}

/**
 * Sends a message as server-sent events. The source is read only as fast as the client reads, and
 * is cancelled when the client leaves. A function gets a signal that aborts at that moment.
 */
export function toSseResponse(
  source: Parts | ((signal: AbortSignal) => Parts),
  options?: SseOptions
): Response
/** The same, for a promise of the source, and for citations, tool calls and the app's own data. */
export function toSseResponse(source: MessageSource, options?: SseOptions): Response
export function toSseResponse(source: MessageSource, options: SseOptions = {}): Response {
  const {mode = 'diffs', coalesce = 0, keepAlive = 15_000, onError = console.error} = options
  const {idleTimeout = 0, resumable = 'lastEventId' in options} = options
  check(modes.includes(mode), 'mode', mode, `one of '${modes.join("', '")}'`)
  checkDelay('coalesce', coalesce)
  checkDelay('keepAlive', keepAlive)
  checkDelay('idleTimeout', idleTimeout)
  check(typeof resumable === 'boolean', 'resumable', resumable, 'a boolean')
  check(!resumable || 'lastEventId' in options, 'resumable', resumable, 'it with `lastEventId`')
  const id = String(options.lastEventId ?? '')
  const headers = new Headers(options.headers)

  // Only this status stops an `EventSource` that was not closed at the end.
  if (id === finalId || (id && !resumable)) {
    if (typeof source !== 'function') open(source).cancel()
    return new Response(null, {status: 204, headers})
  }

  const greeting = {version, mode, keepAlive, resumable}
  const session = new Session(greeting, engineOptions(options), parseId(mode, id))
  const pump = new Pump(open(source), session, {coalesce, keepAlive, idleTimeout, onError})
  const encoder = new TextEncoder()
  let cancelled = false
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const text = await pump.next()
        if (cancelled) return
        controller.enqueue(encoder.encode(text))
        if (pump.done) controller.close()
      },
      cancel() {
        cancelled = true
        pump.close()
      }
    },
    {highWaterMark: 0}
  )

  headers.set('content-type', 'text/event-stream; charset=utf-8')
  // Proxies and compression middleware would otherwise hold events back to fill a buffer.
  const caching = headers.get('cache-control') || 'no-cache'
  const protects = /(^|,)\s*no-transform\s*(,|$)/i.test(caching)
  headers.set('cache-control', protects ? caching : `${caching}, no-transform`)
  if (!headers.has('x-accel-buffering')) headers.set('x-accel-buffering', 'no')
  return new Response(body, {headers})
}

/** The engine skips the keys that it does not know, so none of its own can be forgotten here. */
function engineOptions(options: Options): Options {
  const {limits = {}} = options
  check(typeof limits === 'object' && limits, 'limits', limits, 'an object such as {maxDepth: 50}')
  return {...options, limits: {...limits, overflow: limits.overflow ?? 'block'}}
}
