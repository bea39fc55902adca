// Boundaries and parts, in the shapes that the tests with real SDKs do not reach.
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {readModelStream} from '../src/index'
import {chat, collect, manual, settled, sse} from './support.js'

const include = ['citation', 'tool', 'file', 'usage', 'data']
async function read(input, options = {include}) {
  const all = await collect(readModelStream(input, options))
  const text = all.flatMap((part) => (part.type === 'text' ? part.text : [])).join('')
  return {text, parts: all.filter(({type}) => include.includes(type)), last: all.at(-1)}
}

/** The AI SDK's chunks, in short: `+a` opens the text a, `a:Hi` adds to it, and `-a` ends it. */
const chunks = (script) =>
  script.split(' ').map((word) => {
    if (word[0] === '+') return {type: 'text-start', id: word[1]}
    if (word[0] === '-') return {type: 'text-end', id: word[1]}
    if (word[1] === ':') return {type: 'text-delta', id: word[0], delta: word.slice(2)}
    return word === 'tool' ? {type: 'tool-call', toolCallId: 't', toolName: 'f'} : {type: word}
  })

test.each([
  ['A', 'B', 'A\n\nB'],
  ['A\n', 'B', 'A\n\nB'],
  ['A\r\n', '\r\nB', 'A\r\n\r\nB'],
  ['A', '\n\nB', 'A\n\nB'],
  ['A', '    code', 'A\n\n    code'],
  ['', 'B', 'B'],
  ['A', '', 'A']
])('%j, a tool and %j have one blank line between them', async (before, after, expected) => {
  const call = chat({tool_calls: [{index: 0, id: 't', function: {name: 'f'}}]})
  const body = sse(chat({content: before}), call, chat({content: after}, 'stop'), '[DONE]')
  expect((await read(body, {})).text).toBe(expected)
})

describe("the AI SDK's streams", () => {
  // prettier-ignore
  test.each([
    ['a tool inside a text', 'start start-step +a a:One tool a:Two -a finish-step finish'],
    ["another stream's end", 'start start start-step start-step +a +b a:One b:T -a b:w finish-step finish b:o -b finish-step finish'],
    ["another stream's tool", 'start start start-step start-step +a a:O tool a:ne -a +b b:Two -b finish-step finish-step finish finish'],
    ['a stream that was merged without its start', 'start start-step start-step +a a:One -a +b b:T finish-step finish b:wo -b finish-step'],
    ['a step that never ends', 'start start-step +a a:One -a tool +b b:Two -b finish']
  ])('with %s', async (_, script) => {
    for (const input of [chunks(script), sse(...chunks(script), '[DONE]')]) {
      expect(await read(input)).toMatchObject({text: 'One\n\nTwo', last: {type: 'finish', truncated: false}})
    }
  })

  test('a text that had to wait has its citations in the right place', async () => {
    const source = {id: 'u', url: 'https://example.com/'}
    const cited = {type: 'text-end', id: 'b', citations: [{source, startIndex: 1, endIndex: 3}]}
    const listed = {type: 'source-url', sourceId: 's', url: source.url}
    const {text, parts} = await read([
      listed,
      ...chunks('+a +b a:One b:😀Two'),
      cited,
      ...chunks('-a')
    ])
    expect(parts.map(({id}) => id)).toEqual(['s', 's'])
    expect([text.slice(parts[1].start, parts[1].end), parts[1].quote]).toEqual(['Tw', '😀Tw'])
  })

  test('two sources may have one address', async () => {
    const sources = ['1', '2'].map((sourceId) => ({type: 'source-url', sourceId, url: '/page'}))
    expect((await read(sources)).parts.map(({id}) => id)).toEqual(['1', '2'])
  })
})

const png = {type: 'file', mediaType: 'image/png', url: 'data:image/png;base64,AQI='}
const gemini = (part, finishReason) => ({candidates: [{content: {parts: [part]}, finishReason}]})
const langchain = (content) => ({content, additional_kwargs: {}})

// prettier-ignore
test.each([
  ['openai-chat', [chat({images: [{image_url: {url: png.url}}]}, 'stop')]],
  ['openai-responses', [{type: 'response.output_item.done', item: {type: 'image_generation_call', id: 'i', result: 'AQI='}}, {type: 'response.completed'}]],
  ['gemini', [gemini({inlineData: {mimeType: 'image/png', data: 'AQI='}}, 'STOP')]],
  ['ai-sdk', [{type: 'file', mediaType: 'image/png', url: png.url}]],
  ['ai-sdk, fullStream', [{type: 'file', file: {mediaType: 'image/png', base64: 'AQI='}}]],
  ['bedrock', [{contentBlockStart: {start: {image: {format: 'png'}}}}, {contentBlockDelta: {delta: {image: {source: {bytes: Uint8Array.of(1, 2)}}}}}, {contentBlockStop: {}}, {messageStop: {}}]],
  ['langchain', [langchain([{type: 'image', mimeType: 'image/png', data: 'AQI='}])]]
])('a file from %s comes only on request', async (_, events) => {
  expect(await read(events, {include: ['file']})).toMatchObject({parts: [png], last: {type: 'finish'}})
  expect((await read(events, {})).parts).toEqual([])
})

test("AG-UI's custom events are data, and a user's message is not the answer", async () => {
  const {text, parts} = await read([
    {type: 'TEXT_MESSAGE_CHUNK', messageId: 'q', role: 'user', delta: 'Why?'},
    {type: 'CUSTOM', name: 'step', value: 1},
    {type: 'TEXT_MESSAGE_CHUNK', messageId: 'a', delta: 'H'},
    {type: 'TEXT_MESSAGE_CHUNK', delta: 'i'},
    {type: 'RUN_FINISHED'}
  ])
  expect([text, parts]).toEqual(['Hi', [{type: 'data', name: 'step', value: 1}]])
})

test("Gemini's second request must end well too", async () => {
  const {text, parts, last} = await read([
    gemini({text: 'A'}),
    gemini({functionCall: {name: 'f'}}, 'STOP'),
    gemini({text: 'B'})
  ])
  expect([text, parts.map(({state}) => state), last.type]).toEqual([
    'A\n\nB',
    ['called', 'done'],
    'error'
  ])
})

test('a quote starts at a whole character', async () => {
  const content = `${'😀'.repeat(30)}.`
  const annotations = [{type: 'url_citation', url: '/u', start_index: 0, end_index: 31}]
  const {parts} = await read([chat({content, annotations}, 'stop')])
  expect(parts).toMatchObject([{start: 0, end: 61, quote: `${'😀'.repeat(19)}.`}])
})

describe('plain text', () => {
  test.each(['Hi', 'd', 'date: today', '[1] says', '{x} is', ':) Hi\nthere', '\n\n# Hi', '1:2'])(
    '%j',
    async (text) => {
      for (const input of [[text], [...text]]) {
        expect(await read(input)).toMatchObject({text, last: {type: 'finish', truncated: false}})
      }
    }
  )

  test('that looks like JSON needs its format named', async () => {
    expect((await read(['{"a":', '1}'])).last.message).toMatch(/pass 'text'/)
    expect((await read(['{"a":', '1}'], {format: 'text'})).text).toBe('{"a":1}')
  })
})

test('an input that ends soon after the answer is not cancelled', async () => {
  const source = manual()
  source.push(chat({content: 'Hi'}, 'stop'))
  const reading = read(source.stream)
  await settled()
  source.close()
  expect([(await reading).last.reason, source.cancelled]).toEqual(['stop', false])
})

test("a provider's pings keep idleTimeout away, and its silence does not", async () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const source = manual()
  const reading = read(source.stream, {idleTimeout: 1000})
  for (const chunk of [': ping\n\n', ': ping\n\n', sse(chat({content: 'Hi'}))]) {
    await vi.advanceTimersByTimeAsync(900)
    source.push(chunk)
  }
  await vi.advanceTimersByTimeAsync(1001)
  expect(await reading).toMatchObject({
    text: 'Hi',
    last: {message: expect.stringMatching(/stalled/)}
  })
  expect(source.cancelled).toBe(true)
})

test('wrong options are refused', () => {
  expect(() => readModelStream('', {include: ['tools']})).toThrow(/"tools".*'citation', 'tool'/)
  expect(() => readModelStream('', {include: 'tool'})).toThrow(/a list/)
  expect(() => readModelStream('', {idleTimeout: -1})).toThrow(/idleTimeout/)
})
