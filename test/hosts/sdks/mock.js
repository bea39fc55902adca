// A provider on loopback, and our server and client in front of an SDK that talks to it.
import {once} from 'node:events'
import {createServer as createHttp2Server} from 'node:http2'
import {readModelStream, toSseResponse} from '@dripmark/server'
import {connect} from '@dripmark/server/client'
import {writeResponse} from '@dripmark/server/node'
import {onTestFinished, vi} from 'vitest'
import {listen} from '../../server/http.js'

// No SDK may pick up this machine's keys, hosts or tracing, or reach anything but the mock.
for (const name of Object.keys(process.env)) {
  const vendors =
    /^(ANTHROPIC|OPENAI|GOOGLE|GEMINI|AWS|MISTRAL|CO|OLLAMA|LANGCHAIN|LANGSMITH|OTEL)_/
  if (vendors.test(name)) delete process.env[name]
}
const nowhere = new URL('no-such-file', import.meta.url).pathname
Object.assign(process.env, {
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_CONFIG_FILE: nowhere,
  AWS_SHARED_CREDENTIALS_FILE: nowhere,
  LANGSMITH_TRACING: 'false'
})
globalThis.AI_SDK_LOG_WARNINGS = false
const {fetch} = globalThis
globalThis.fetch = async (input, init) => {
  const {hostname} = new URL(input.url ?? input)
  if (hostname !== '127.0.0.1') throw new Error(`A test tried to reach ${hostname}.`)
  return fetch(input, init)
}

export const soon = (check) => vi.waitFor(check, {timeout: 4_000, interval: 5})

/**
 * Answers each request with the next reply: a list of events, or an HTTP status. With `hold`, the
 * connection stays open after the events.
 */
export async function provider(wire, replies, {hold = false} = {}) {
  const state = {requests: 0, closed: 0}
  const handler = (request, response) => {
    const reply = replies[state.requests++] ?? 500
    request.resume()
    response.on('close', () => state.closed++)
    if (typeof reply === 'number') {
      response.writeHead(reply, {'content-type': 'application/json'})
      return response.end('{"error":{"message":"Slow down"}}')
    }
    response.writeHead(200, {'content-type': wire.contentType ?? 'text/event-stream'})
    for (const event of reply) response.write(wire.encode(event))
    if (!hold) response.end()
  }
  state.url = await (wire.http2 ? listenHttp2 : listen)(handler)
  return state
}

async function listenHttp2(handler) {
  const server = createHttp2Server(handler).listen(0, '127.0.0.1')
  server.on('session', (session) => onFinished.push(() => session.destroy()))
  const onFinished = [() => server.close()]
  onTestFinished(() => onFinished.forEach((action) => action()))
  await once(server, 'listening')
  return `http://127.0.0.1:${server.address().port}`
}

/** Serves what `open(signal)` gives, and returns a client's connection to it. */
export async function relay(open, options) {
  const url = await listen((_, response) => {
    const source = (signal) => readModelStream(open(signal), options)
    void writeResponse(toSseResponse(source), response)
  })
  return connect(url, {method: 'POST'})
}

export async function read(input, options) {
  const result = {text: '', reasoning: '', parts: []}
  for await (const part of readModelStream(input, options)) {
    if (part.type === 'finish')
      Object.assign(result, {reason: part.reason, truncated: part.truncated})
    else if (part.type === 'error') result.error = part.message
    else if ('text' in part) result[part.type] += part.text
    else result.parts.push(part)
  }
  return result
}
