// How streams end, and what is left for the SDK after that.
import {setTimeout as sleep} from 'node:timers/promises'
import {parse} from '@dripmark/core'
import {readModelStream} from '@dripmark/server'
import {createUIMessageStream} from 'ai'
import {describe, expect, test} from 'vitest'
import {
  anthropic,
  anthropicRequest,
  chatRequest,
  clients,
  openai,
  runTools,
  streamText
} from './clients.js'
import {provider, read, relay, soon} from './mock.js'
import * as wires from './wires/index.js'

const {before, after, plain} = wires
const text = plain.join('')
const whole = (text) => ({
  text,
  reasoning: '',
  parts: [],
  reason: expect.any(String),
  truncated: false
})
const urlOf = async (wire, ...replies) => (await provider(wire, replies)).url
const claude = (pieces, reason) => urlOf(wires.anthropic, wires.anthropic.text(pieces, reason))

describe('a stream that ended well is not cancelled', () => {
  test("Anthropic's finalMessage()", async () => {
    const url = await claude(plain)
    let stream
    await (
      await relay((signal) => (stream = anthropic(url).messages.stream(anthropicRequest, {signal})))
    ).finished
    expect((await stream.finalMessage()).content[0].text).toBe(text)
  })

  test("OpenAI's finalResponse(), though the consumer leaves at the finish", async () => {
    const url = await urlOf(wires.responses, wires.responses.text(plain))
    const stream = openai(url).responses.stream({model: 'm', input: 'Why?'})
    for await (const part of readModelStream(stream)) if (part.type === 'finish') break
    expect((await stream.finalResponse()).status).toBe('completed')
  })

  test.each([6, 7])("the response outlasts AI SDK %d's async onFinish", async (version) => {
    const url = await claude(plain)
    const saved = []
    const save = (name) => async () => void saved.push(await sleep(400, name))
    const message = await relay((abortSignal) =>
      streamText(version, url, {abortSignal, onFinish: save('result')}).toUIMessageStream({
        onFinish: save('messages')
      })
    )
    await message.finished
    expect([message.status, saved]).toEqual(['done', ['result', 'messages']])
  })

  test('but a provider that never closes is, after drainTimeout', async () => {
    const mock = await provider(wires.anthropic, [wires.anthropic.text(plain)], {hold: true})
    const stream = anthropic(mock.url).messages.stream(anthropicRequest)
    expect(await read(stream, {drainTimeout: 50})).toEqual(whole(text))
    await soon(() => expect(mock.closed).toBe(1))
  })

  test('a tool may take longer than drainTimeout', async () => {
    const runner = runTools(await urlOf(wires.chat, ...wires.chat.tool), () => sleep(300, 'blue'))
    expect(await read(runner, {drainTimeout: 100})).toEqual(whole(`${before}\n\n${after}`))
  })
})

describe('a broken answer is not whole', () => {
  test.each([0, 300])("a 429 on runTools' second request, read %d ms late", async (delay) => {
    const runner = runTools(await urlOf(wires.chat, wires.chat.tool[0], 429))
    const parts = []
    for await (const part of readModelStream(runner)) parts.push(await sleep(delay, part))
    expect(parts).toEqual([
      {type: 'text', text: before},
      {type: 'finish', reason: 'tool_calls', truncated: true},
      {type: 'error', message: expect.stringMatching(/429.*Slow down/)}
    ])
  })

  test('a stream that failed before it was read', async () => {
    const stream = anthropic(await urlOf(wires.anthropic, 429)).messages.stream(anthropicRequest)
    await stream.done().catch(() => {})
    expect((await read(stream)).error).toMatch(/429/)
  })

  test("Anthropic's pause_turn, also through the AI SDK's fullStream", async () => {
    const paused = {text, reason: 'pause_turn', truncated: true}
    const direct = anthropic(await claude(plain, 'pause_turn')).messages.stream(anthropicRequest)
    expect(await read(direct)).toMatchObject(paused)
    expect(await read(streamText(6, await claude(plain, 'pause_turn')).fullStream)).toMatchObject(
      paused
    )
  })

  test("vLLM's abort", async () => {
    const url = await urlOf(wires.chat, wires.chat.text(plain, 'abort'))
    const result = await read(openai(url).chat.completions.create(chatRequest))
    expect(result).toMatchObject({text, reason: 'abort', truncated: true})
  })

  test('an OpenAI stream that the app aborts, which the SDK ends in silence', async () => {
    const {url} = await provider(wires.chat, [wires.chat.half], {hold: true})
    const stream = await openai(url).chat.completions.create(chatRequest)
    const types = []
    for await (const {type} of readModelStream(stream)) {
      types.push(type)
      stream.controller.abort()
    }
    expect(types).toEqual(['text', 'error'])
  })

  test.each([6, 7])("a provider's early end, under AI SDK %d", async (version) => {
    const url = await urlOf(wires.anthropic, wires.anthropic.half)
    const result = await read(streamText(version, url).toUIMessageStream())
    expect(result).toMatchObject({text: before, truncated: true})
    if (version === 7) expect(result.reason).toBe('interrupted')
  })

  test('idleTimeout ends a stalled provider, and closes its connection', async () => {
    const mock = await provider(wires.chat, [wires.chat.half], {hold: true})
    const stream = await openai(mock.url).chat.completions.create(chatRequest)
    expect(await read(stream, {idleTimeout: 1000})).toMatchObject({
      text: before,
      error: expect.stringMatching(/stalled/)
    })
    await soon(() => expect(mock.closed).toBe(1))
  })
})

describe('a whole answer is not cut or failed', () => {
  test('from a host that sends only [DONE]', async () => {
    const url = await urlOf(wires.chat, [...wires.chat.half, '[DONE]'])
    const result = await read(openai(url).chat.completions.create(chatRequest))
    expect(result).toEqual({...whole(before), reason: null})
  })

  test.each([{}, {sendStart: false}])('two merged AI SDK streams (%j)', async (options) => {
    const [one, two] = [await claude([before]), await claude([after])]
    const stream = createUIMessageStream({
      async execute({writer}) {
        const first = streamText(6, one)
        writer.merge(first.toUIMessageStream())
        await first.response
        writer.merge(streamText(6, two).toUIMessageStream(options))
      }
    })
    expect(await read(stream)).toEqual(whole(`${before}\n\n${after}`))
  })

  test('a createUIMessageStream with no finish, whose texts overlap', async () => {
    const stream = createUIMessageStream({
      execute({writer}) {
        writer.write({type: 'data-status', data: 'busy'})
        for (const id of 'ab') writer.write({type: 'text-start', id})
        for (const id of 'abab') writer.write({type: 'text-delta', id, delta: id})
        for (const id of 'ba') writer.write({type: 'text-end', id})
      }
    })
    const parts = [{type: 'data', name: 'status', value: 'busy'}]
    expect(await read(stream, {include: ['data']})).toEqual({
      ...whole('aa\n\nbb'),
      reason: null,
      parts
    })
  })
})

test.each([4, 6, 7])("AI SDK %d's textStream", async (version) => {
  const url = await claude(plain)
  const message = await relay(() => streamText(version, url).textStream)
  await message.finished
  expect([message.status, message.blocks]).toEqual(['done', parse(text)])
  const response = streamText(version, await claude(plain)).toTextStreamResponse()
  expect(await read(response, {format: 'text'})).toEqual({...whole(text), reason: null})
})

test("the AI SDK's UI stream hides a pause, and without sendSources still has Anthropic's citations", async () => {
  const paused = streamText(6, await claude(plain, 'pause_turn')).toUIMessageStream()
  expect(await read(paused)).toEqual({...whole(text), reason: 'stop'})
  const cited = streamText(6, await urlOf(wires.anthropic, wires.anthropic.cited))
  const {parts} = await read(cited.toUIMessageStream(), {include: ['citation']})
  expect(parts).toMatchObject([{...wires.source, quote: wires.claim}])
})

test("a blank line parts the AI SDK's reasoning parts", async () => {
  const url = await urlOf(wires.anthropic, wires.anthropic.thoughts)
  expect(await read(streamText(6, url).toUIMessageStream())).toEqual({
    ...whole(text),
    reasoning: '**One**\n\n**Two**'
  })
})

test("Perplexity's sources are listed once, under the numbers of their markers", async () => {
  const stream = openai(await urlOf(wires.chat, wires.perplexity)).chat.completions.create(
    chatRequest
  )
  expect((await read(stream, {include: ['citation']})).parts).toEqual([
    {type: 'citation', id: '1', ...wires.source},
    {type: 'citation', id: '2', url: 'https://example.org/'}
  ])
})

test("Gemini's stream runs on without abortSignal", async () => {
  const mock = await provider(wires.gemini, [wires.gemini.half], {hold: true})
  const message = await relay(() => clients['Gemini 3, generateContentStream'].open(mock.url))
  await soon(() => expect(message.blocks).not.toEqual([]))
  message.close()
  await sleep(500)
  expect(mock.closed).toBe(0)
})
