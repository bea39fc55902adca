import {applyDiffs, parse} from '@dripmark/core'
import {afterEach, describe, expect, test, vi} from 'vitest'
import {cut} from '../../../test/support/random.js'
import {connect} from '../src/client/index'
import {toSseResponse} from '../src/index'
import {bytes, manual, settled, sse} from './support.js'

const text = 'See [x] or [y].\n\nThen [z].\n\n- a\n- **b c**\n\nMore words here.\n\n[x]: /y\n\nEnd'
const headers = {'content-type': 'text/event-stream'}
const ended = async (connection) => (await connection.finished, connection)
const lastId = (init) => init.headers.get('last-event-id')

/** The first events of a response, and half of the next. */
async function dropped(response, count) {
  const events = (await response.text()).split(/(?<=\n\n)/)
  const half = events[count]?.slice(0, -9) ?? ''
  return new Response(events.slice(0, count).join('') + half, {headers})
}

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

test('is a source, with reasoning and the finish', async () => {
  const finish = {reason: 'length', truncated: true}
  const parts = [{type: 'reasoning', text: 'Hm'}, ...cut(text, 3), {type: 'finish', ...finish}]
  const connection = connect(toSseResponse(parts))
  expect(connection).toMatchObject({status: 'connecting', done: false, blocks: []})
  let replayed = []
  const statuses = new Set()
  connection.subscribe((diffs) => {
    replayed = applyDiffs(replayed, diffs)
    statuses.add(connection.status)
  })
  await connection.finished
  expect(connection).toMatchObject({done: true, reasoning: 'Hm', finish, error: undefined})
  expect([connection.blocks, replayed]).toEqual([parse(text), parse(text)])
  expect([...statuses]).toEqual(['streaming', 'done'])
})

test('a listener that throws or closes does not disturb the others', async () => {
  const report = vi.spyOn(console, 'error').mockImplementation(() => {})
  const connection = connect(toSseResponse(cut(text, 3)))
  let replayed = []
  connection.subscribe(() => {
    if (connection.blocks.length === 2) connection.close()
    throw new Error('Mine')
  })
  connection.subscribe((diffs) => (replayed = applyDiffs(replayed, diffs)))
  await connection.finished
  expect(connection.status).toBe('closed')
  expect(replayed).toEqual(connection.blocks)
  expect(new Set(report.mock.calls.map(([error]) => error.message))).toEqual(new Set(['Mine']))
})

describe('errors', () => {
  const stream = (body) => new Response(body, {headers})
  const start = 'event: start\ndata: {"version":1,"mode":"diffs"}\n\n'

  test.each([
    ['unknown-version', () => stream('event: start\ndata: {"version":2}\n\n'), /version 2.*Update/],
    ['wrong-mode', () => toSseResponse('a', {mode: 'blocks'}), /sends "blocks"/],
    ['invalid-stream', () => stream(sse({choices: []})), /not a stream from toSseResponse/],
    ['invalid-stream', () => Response.json({}), /application\/json/],
    ['invalid-stream', () => stream(start + 'event: diffs\ndata: [\n\n'), /diffs event/],
    ['invalid-diff', () => stream(start + 'event: diffs\ndata: [{"op":"x"}]\n\n'), /Cannot apply/],
    ['http', () => Response.json({error: 'Log in'}, {status: 401}), /401: Log in/],
    ['upstream', () => toSseResponse([{type: 'error', message: 'Gone'}]), /^Gone$/]
  ])('%s is not retried', async (code, respond, message) => {
    const fetch = vi.fn(async () => respond())
    const {status, error} = await ended(connect('/chat', {fetch, retryDelay: 0}))
    expect([status, error.code, fetch.mock.calls.length]).toEqual(['error', code, 1])
    expect(error.message).toMatch(message)
  })

  test('unknown events are skipped', async () => {
    const body = start + 'event: novelty\ndata: x\n\nevent: end\ndata: {}\n\n'
    expect((await ended(connect(stream(body)))).status).toBe('done')
  })

  test.each(['code', 'math', 'inlineMath'])('an open %s node is left as cut off', async (type) => {
    const node = {type, value: 'a', data: {pending: true}}
    const add = {
      op: 'add',
      key: '0',
      start: 0,
      end: 9,
      node: {type: 'blockquote', children: [node]}
    }
    const {blocks} = await ended(connect(stream(`${start}event: diffs\n${sse([add])}`)))
    expect(blocks[0].node.children).toEqual([{...node, data: {cutOff: true}}])
  })

  test('a lost connection keeps the words, with nothing open or pending', async () => {
    const words = [{type: 'text', value: 'label'}]
    const link = {type: 'link', url: '', data: {pending: true}, children: words}
    const strong = {type: 'strong', data: {pending: true}, children: [link]}
    const add = {
      op: 'add',
      key: '0',
      start: 0,
      end: 9,
      node: {type: 'paragraph', children: [strong]}
    }
    const connection = await ended(connect(stream(`${start}event: diffs\n${sse([add])}`)))
    expect(connection.error.code).toBe('connection')
    expect(connection.blocks).toMatchObject([{committed: true}])
    expect(connection.blocks[0].node.children).toEqual([{type: 'strong', children: words}])
  })

  test('bad arguments throw', () => {
    expect(() => connect()).toThrow(/an address or a Response/)
    expect(() => connect('chat')).toThrow(/Cannot request "chat"/)
    expect(() => connect('http://127.0.0.1/', {body: 'a'})).toThrow(/GET.*body/)
    expect(() => connect('/', {retries: -1})).toThrow(/retries/)
  })
})

describe('reconnecting', () => {
  test('resumes a POST, and what did not change keeps its identity', async () => {
    const fetch = vi.fn((_, init) => {
      const source = cut(text, 2 + (fetch.mock.calls.length % 3))
      return dropped(toSseResponse(source, {lastEventId: lastId(init)}), 3)
    })
    const init = {method: 'POST', body: '{}', headers: {authorization: 'a'}}
    const connection = connect('/chat', {...init, fetch, retryDelay: 0})
    const versions = new Set()
    connection.subscribe(
      () => connection.blocks[1]?.committed && versions.add(connection.blocks[1])
    )
    await connection.finished
    expect([connection.status, connection.blocks]).toEqual(['done', parse(text)])
    expect(versions.size).toBe(1)
    expect(fetch.mock.calls.length).toBeGreaterThan(5)
    const [, last] = fetch.mock.lastCall
    expect([last.method, last.body, last.headers.get('authorization')]).toEqual(['POST', '{}', 'a'])
  })

  test('does not repeat a POST to a server that cannot resume', async () => {
    const fetch = vi.fn(() => dropped(toSseResponse(cut(text, 4)), 5))
    const {error, blocks} = await ended(connect('/chat', {method: 'POST', fetch, retryDelay: 0}))
    expect([error.code, fetch.mock.calls.length]).toEqual(['connection', 1])
    expect(blocks).not.toEqual([])
  })

  test('starts over with a GET to such a server, but not for ever', async () => {
    const answers = [dropped(toSseResponse(cut('Another answer', 2)), 4), toSseResponse(text)]
    const good = await ended(connect('/chat', {fetch: () => answers.shift(), retryDelay: 0}))
    expect(good.blocks).toEqual(parse(text))
    const fetch = vi.fn(() => dropped(toSseResponse(cut(text, 4)), 5))
    await connect('/chat', {fetch, retries: 2, retryDelay: 0}).finished
    expect(fetch).toHaveBeenCalledTimes(3)
  })

  test('backs off, then gives up with the last cause', async () => {
    vi.useFakeTimers({now: 0})
    vi.spyOn(Math, 'random').mockReturnValue(1)
    const times = []
    const fetch = async () => (times.push(Date.now()), new Response('Busy', {status: 503}))
    const connection = connect('/chat', {fetch, retries: 4, retryDelay: 3000})
    await vi.advanceTimersByTimeAsync(1)
    expect(connection.status).toBe('reconnecting')
    await vi.advanceTimersByTimeAsync(60_000)
    expect(times).toEqual([0, 3000, 9000, 19_000, 29_000])
    expect(connection.error.message).toBe('The server answered 503: Busy')
  })

  test('notices a connection that went silent', async () => {
    vi.useFakeTimers()
    const dead = manual()
    dead.push(bytes('event: start\ndata: {"version":1,"mode":"diffs","keepAlive":15000}\n\n'))
    const answers = [new Response(dead.stream), toSseResponse(text)]
    const connection = connect('/chat', {fetch: async () => answers.shift()})
    await vi.advanceTimersByTimeAsync(45_000)
    expect([connection.status, dead.cancelled]).toEqual(['streaming', false])
    await vi.advanceTimersByTimeAsync(2000)
    expect([connection.blocks, dead.cancelled]).toEqual([parse(text), true])
  })
})

test.each(['close', 'abort', 'abort first'])('%s cancels the source', async (how) => {
  const source = manual()
  const controller = new AbortController()
  if (how === 'abort first') controller.abort()
  const connection = connect(toSseResponse(source.stream), {signal: controller.signal})
  await settled()
  if (how === 'close') connection.close()
  else controller.abort()
  await settled()
  expect([connection.status, connection.done, source.cancelled]).toEqual(['closed', true, true])
})
