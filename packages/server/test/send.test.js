import {applyDiffs, parse} from '@dripmark/core'
import {afterEach, describe, expect, test, vi} from 'vitest'
import {cut} from '../../../test/support/random.js'
import {readModelStream, toSseResponse} from '../src/index'
import {bytes, chat, eventsOf, manual, named, parseEvents, settled, sse} from './support.js'

const text = '# Hé 😀\r\n\r\n  - a **b**\n    - c  \n    d\n\ntext [x]\n\n    code\n\n[x]: /y\n  '
const blocksOf = (events) => applyDiffs([], named(events, 'diffs').flat())
const decode = ({value}) => new TextDecoder().decode(value)

afterEach(() => vi.useRealTimers())

describe('modes', () => {
  test.each([1, 3, Infinity])('diffs replay to the blocks, in chunks of %d', async (size) => {
    const events = await eventsOf(toSseResponse(cut(text, size)))
    expect(events[0]).toMatchObject({event: 'start', data: {version: 1, mode: 'diffs'}})
    expect(blocksOf(events)).toEqual(parse(text))
    expect(events.at(-1)).toEqual({event: 'end', id: 'end', data: {reason: null, truncated: false}})
  })

  test.each(['', '\ufeff'])('blocks keep their keys and indentation', async (mark) => {
    const events = await eventsOf(toSseResponse(cut(mark + text, 1), {mode: 'blocks'}))
    const keys = parse(mark + text).map(({key}) => key)
    expect(named(events, 'block')).toEqual([
      {key: keys[0], type: 'heading', markdown: '# Hé 😀'},
      {key: keys[1], type: 'list', markdown: '  - a **b**\n    - c  \n    d'},
      {key: keys[2], type: 'paragraph', markdown: 'text [x]'},
      {key: keys[3], type: 'code', markdown: '    code'},
      {key: keys[4], type: 'definition', markdown: '[x]: /y'}
    ])
  })

  test('text is the input, never cut inside a span or a character', async () => {
    const pieces = named(await eventsOf(toSseResponse(cut(text, 1), {mode: 'text'})), 'text')
    expect(pieces.join('')).toBe(text)
    expect(pieces.length).toBeGreaterThan(4)
    expect(pieces.filter((piece) => piece.includes('*'))).toEqual([
      expect.stringContaining('**b**')
    ])
    expect(pieces.every((piece) => piece.isWellFormed())).toBe(true)
  })

  test('reasoning stays apart, in whole characters', async () => {
    const parts = cut(' a\n😀 ', 1).map((text) => ({type: 'reasoning', text}))
    const finish = {type: 'finish', reason: 'length', truncated: true}
    const events = await eventsOf(toSseResponse([...parts, 'b', finish]))
    expect(named(events, 'reasoning')).toEqual([' ', 'a', '\n', '😀', ' '])
    expect(blocksOf(events)).toEqual(parse('b'))
    expect(named(events, 'end')).toEqual([{reason: 'length', truncated: true}])
  })

  test('engine options reach the engine', async () => {
    const events = await eventsOf(toSseResponse('~~a~~', {dialect: 'commonmark'}))
    expect(blocksOf(events)[0].node.children).toEqual([{type: 'text', value: '~~a~~'}])
  })
})

describe('a failure flushes the text so far', () => {
  function* throwing() {
    yield 'a **b'
    throw new Error('Gone')
  }

  test.each([
    ['an error part', () => ['a **b', {type: 'error', message: 'Gone'}, 'c'], /^Gone$/, 0],
    ['an exception', throwing, /^Gone$/, 1],
    ['bytes', () => ['a **b', bytes('data:')], /Uint8Array.*readModelStream/, 1],
    ['an early end', () => readModelStream(sse(chat({content: 'a **b'}))), /interrupted/, 0]
  ])('%s', async (_, source, message, reports) => {
    const onError = vi.fn()
    const events = await eventsOf(toSseResponse(source, {onError, coalesce: 1000}))
    expect(blocksOf(events)).toEqual(parse('a **b'))
    expect(events.at(-1).data).toMatchObject({
      truncated: true,
      error: expect.stringMatching(message)
    })
    expect(onError).toHaveBeenCalledTimes(reports)
  })

  test('a limit makes its block plain text, or ends the stream if asked to', async () => {
    const deep = ['a\n\n', '> '.repeat(9) + 'b\n\n', '# c']
    const run = (overflow) =>
      eventsOf(toSseResponse(deep, {limits: {maxDepth: 4, overflow}, onError() {}}))
    const lenient = await run()
    const [, plain, last] = blocksOf(lenient)
    expect(JSON.stringify(plain)).toContain(deep[1].trim())
    expect(last.node.type).toBe('heading')
    expect(lenient.at(-1).data.error).toBeUndefined()
    const strict = await run('throw')
    expect(blocksOf(strict)[0]).toEqual(parse('a')[0])
    expect(strict.at(-1).data.error).toMatch(/maxDepth/)
  })
})

test('sets headers against buffering', () => {
  const {headers} = toSseResponse([], {headers: {'x-id': '7'}})
  expect(Object.fromEntries(headers)).toEqual({
    'cache-control': 'no-cache, no-transform',
    'content-type': 'text/event-stream; charset=utf-8',
    'x-accel-buffering': 'no',
    'x-id': '7'
  })
})

test('refuses bad arguments at once', () => {
  expect(() => toSseResponse(new Response(''))).toThrow(/Response.*readModelStream/)
  expect(() => toSseResponse([], {mode: 'html'})).toThrow(/'diffs', 'blocks', 'text'/)
  expect(() => toSseResponse([], {coalesce: -1})).toThrow(/coalesce/)
  expect(() => toSseResponse([], {keepAlive: '5'})).toThrow(/keepAlive/)
  expect(() => toSseResponse([], {dialect: 'md'})).toThrow(/dialect/)
})

describe('time', () => {
  test('keeps a connection alive while text comes but no event does', async () => {
    vi.useFakeTimers()
    const source = manual()
    const reader = toSseResponse(source.stream, {mode: 'blocks'}).body.getReader()
    await reader.read()
    const read = vi.fn(decode)
    void reader.read().then(read)
    for (let second = 0; second < 15; second++) {
      expect(read).not.toHaveBeenCalled()
      source.push('word ')
      await vi.advanceTimersByTimeAsync(1000)
    }
    expect(read).toHaveReturnedWith(': keep-alive\n\n')
    void reader.read()
    await vi.advanceTimersByTimeAsync(1)
    await reader.cancel()
    await vi.advanceTimersByTimeAsync(0)
    expect(vi.getTimerCount()).toBe(0)
  })

  test('coalescing sends the first text at once, and then once a window', async () => {
    vi.useFakeTimers()
    const source = manual()
    const body = toSseResponse(source.stream, {coalesce: 100}).text()
    for (let step = 0; step < 25; step++) {
      source.push({type: 'reasoning', text: 'a'})
      await vi.advanceTimersByTimeAsync(10)
    }
    await vi.advanceTimersByTimeAsync(1000)
    source.push({type: 'reasoning', text: 'b'})
    source.close()
    const lengths = named(parseEvents(await body), 'reasoning').map(({length}) => length)
    expect(lengths).toEqual([1, 9, 10, 5, 1])
  })
})

describe('flow', () => {
  test.each([0, 60_000])('a stalled client stops the source (coalesce %d)', async (coalesce) => {
    let pulled = 0
    function* endless() {
      for (; ; pulled++) yield 'word '.repeat(200)
    }
    const reader = toSseResponse(endless(), {coalesce}).body.getReader()
    for (let count = 0; count < 3; count++) await reader.read()
    await settled()
    const before = pulled
    await new Promise((resolve) => setTimeout(resolve, 20))
    expect(pulled).toBe(before)
    expect(pulled).toBeLessThan(coalesce ? 20 : 3)
  })

  test('a client that leaves cancels a silent provider', async () => {
    const provider = manual()
    let signal
    const source = (given) => ((signal = given), readModelStream(new Response(provider.stream)))
    const reader = toSseResponse(source).body.getReader()
    await reader.read()
    void reader.read()
    await settled()
    expect(signal.aborted).toBe(false)
    await reader.cancel()
    await settled()
    expect([provider.cancelled, signal.aborted]).toEqual([true, true])
  })
})

describe('a promised source', () => {
  test('is read', async () => {
    for (const source of [async () => ['a ', 'b'], Promise.resolve('a b')]) {
      expect(blocksOf(await eventsOf(toSseResponse(source)))).toEqual(parse('a b'))
    }
  })

  test.each([
    [() => Promise.reject(new Error('No key')), /^No key$/],
    [async () => new Response(''), /Response.*readModelStream/]
  ])('that fails ends the message (%#)', async (source, message) => {
    const onError = vi.fn()
    const response = toSseResponse(source, {onError})
    await settled()
    expect((await eventsOf(response)).at(-1).data.error).toMatch(message)
    expect(onError).toHaveBeenCalledOnce()
  })

  test('is cancelled if the client left before it came', async () => {
    const source = manual()
    let give
    await toSseResponse(() => new Promise((resolve) => (give = resolve))).body.cancel()
    give(source.stream)
    await settled()
    expect(source.cancelled).toBe(true)
  })
})

test.each([
  [['a'], false],
  [['a', {type: 'error', message: 'Gone'}], true]
])('the signal aborts only on an early exit (%#)', async (parts, aborted) => {
  let signal
  await toSseResponse((given) => ((signal = given), parts)).text()
  expect(signal.aborted).toBe(aborted)
})

test('idleTimeout ends a silent source, across keep-alives', async () => {
  vi.useFakeTimers()
  const source = manual()
  const body = toSseResponse(source.stream, {idleTimeout: 40_000}).text()
  for (const word of ['a ', '**b']) {
    await vi.advanceTimersByTimeAsync(39_000)
    source.push(word)
  }
  await vi.advanceTimersByTimeAsync(40_001)
  const events = parseEvents(await body)
  expect(blocksOf(events)).toEqual(parse('a **b'))
  expect(events.at(-1).data.error).toMatch(/nothing came for 40000 ms/)
  expect([source.cancelled, vi.getTimerCount()]).toEqual([true, 0])
})

test.each([
  ['no-store', 'no-store, no-transform'],
  ['No-Transform, private', 'No-Transform, private']
])('the cache-control %s keeps no-transform', (given, sent) => {
  const {headers} = toSseResponse([], {headers: {'Cache-Control': given}})
  expect(headers.get('cache-control')).toBe(sent)
})

test('a route that cannot resume starts no second answer for a client that comes back', async () => {
  const source = vi.fn(() => 'Hi')
  const respond = (lastEventId) => toSseResponse(source, {lastEventId, resumable: false})
  const events = await eventsOf(respond(null))
  expect(events[0].data.resumable).toBe(false)
  expect(events.map(({id}) => respond(id).status)).toEqual(events.map(() => 204))
  expect(source).toHaveBeenCalledOnce()
  expect(() => toSseResponse([], {resumable: true})).toThrow(/with `lastEventId`/)
})

test.each([
  [{startsInReasoning: true}, 'Hm.\n</think>\n\nHi'],
  [{reasoningTags: ['pad']}, '<pad>\nHm.\n</pad>\n\nHi']
])('the option %j reaches the engine', async (options, text) => {
  const blocks = blocksOf(await eventsOf(toSseResponse([...text], options)))
  expect(blocks).toEqual(parse(text, options))
  expect(blocks.map(({node}) => node.type)).toEqual(['containerTag', 'paragraph'])
})
