// Tool calls and their results, in each provider's shapes.
import {describe, expect, test} from 'vitest'
import {hasData} from '../../../test/support/data.js'
import {
  bodyOf,
  expectedOf,
  outcomeOf,
  payloadsOf,
  recordings
} from '../../../test/support/recordings.js'
import {readModelStream} from '../src/index'
import {chat, collect, inPieces, sse} from './support.js'

const read = (input, include = ['tool']) => collect(readModelStream(input, {include}))
const toolsOf = async (input) => (await read(input)).filter(({type}) => type === 'tool')
const called = (id, name, input) => ({type: 'tool', id, name, state: 'called', input})
const done = (id, name, more) => ({type: 'tool', id, name, state: 'done', ...more})

describe.skipIf(!hasData)('recorded streams', () => {
  test.each(Object.keys(recordings))('%s', async (name) => {
    const payloads = payloadsOf(name)
    for (const input of [inPieces(bodyOf(name), 61), sse(...payloads), payloads]) {
      expect(outcomeOf(await read(input))).toMatchObject(expectedOf(name))
    }
  })

  test("an interaction's search and citations", async () => {
    const name = 'gemini-interactions-search.jsonl'
    const parts = await read(bodyOf(name), ['tool', 'citation', 'usage'])
    const [{start, end, title}] = parts.filter(({type}) => type === 'citation')
    expect([title, recordings[name].text.slice(start, end)]).toEqual([
      'coaio.com',
      expect.stringMatching(/^These updates aim.*human intervention\.?$/)
    ])
    expect(parts.slice(-4, -1)).toEqual([
      called('7xveqyd2', 'google_search', {queries: expect.any(Array)}),
      done('7xveqyd2', 'google_search', {output: expect.any(Array)}),
      {type: 'usage', input: 22, output: 590 + 1173}
    ])
  })
})

describe("the items of OpenAI's Responses", () => {
  const response = (...items) => [
    {type: 'response.created'},
    ...items.flatMap((item) => [
      {type: 'response.output_item.added', item: {...item, arguments: '', output: undefined}},
      {type: 'response.output_item.done', item}
    ]),
    {type: 'response.completed'}
  ]
  const hosted = {call_id: null, execution: 'server'}

  // prettier-ignore
  test.each([
    ['a search for tools', [{type: 'tool_search_call', id: 'a', ...hosted, arguments: {q: 1}}, {type: 'tool_search_output', id: 'b', ...hosted, tools: ['f']}], [called('a', 'tool_search', {q: 1}), done('a', 'tool_search', {output: ['f']})]],
    ['a patch that failed', [{type: 'apply_patch_call', call_id: 'c', operation: {path: 'p'}}, {type: 'apply_patch_call_output', call_id: 'c', status: 'failed', output: 'No'}], [called('c', 'apply_patch', {path: 'p'}), done('c', 'apply_patch', {output: 'No', failed: true})]],
    ['a result without a call_id', [{type: 'local_shell_call', call_id: 'c', action: 'ls'}, {type: 'local_shell_call_output', id: 'o', output: 'a'}], [called('c', 'local_shell', 'ls'), done('c', 'local_shell', {output: 'a'})]],
    ['items that are no tools', [{type: 'mcp_list_tools', id: 'l', tools: []}, {type: 'compaction', id: 'c'}, {type: 'novel_note', id: 'n', text: 'x'}], []],
    ['an unknown pair', [{type: 'oracle', id: 'i', call_id: 'c', status: 'completed', riddle: 'Why?'}, {type: 'oracle_result', id: 'j', call_id: 'c', verse: 'So.'}], [called('c', 'oracle', {riddle: 'Why?'}), done('c', 'oracle', {output: {verse: 'So.'}})]],
    ['an unknown call that holds its result', [{type: 'oracle_call', id: 'i', riddle: 'Why?', result: 'So.'}], [called('i', 'oracle'), done('i', 'oracle', {input: {riddle: 'Why?'}, output: 'So.'})]],
    ['an unknown request', [{type: 'oracle_request', id: 'i', name: 'ask', arguments: '{"a":1}'}], [called('i', 'ask', {a: 1})]]
  ])('%s', async (_, items, expected) => {
    expect(await toolsOf(response(...items))).toEqual(expected)
  })

  test("a program is done once, in the response after the app's function", async () => {
    const first = response(
      {type: 'program', call_id: 'p', code: 'f()'},
      {type: 'function_call', call_id: 'c', name: 'f', arguments: '{}'}
    )
    const second = response({type: 'program_output', call_id: 'p', result: '1'})
    const result = done('p', 'program', {output: '1'})
    expect(await toolsOf([...first, ...second])).toEqual([
      called('p', 'program', 'f()'),
      called('c', 'f', {}),
      done('c', 'f'),
      result
    ])
    expect(await toolsOf(second)).toEqual([result])
  })
})

describe('Anthropic', () => {
  const message = (content, ...events) => [
    {type: 'message_start', message: {content}},
    ...events,
    {type: 'message_stop'}
  ]
  const block = (index, content_block) => [
    {type: 'content_block_start', index, content_block},
    {type: 'content_block_stop', index}
  ]

  test('unknown blocks are tools if they look so', async () => {
    const call = block(0, {type: 'oracle', id: 'a', name: 'ask', input: {q: 1}})
    const result = block(1, {type: 'oracle_reply', tool_use_id: 'a', content: 'So.'})
    expect(await toolsOf(message([], ...call, ...result))).toEqual([
      called('a', 'ask', {q: 1}),
      done('a', 'ask', {output: 'So.'})
    ])
  })

  test('a block that is both in the start and streamed counts once', async () => {
    const [one, two] = ['One ', 'two'].map((text) => ({type: 'text', text}))
    expect(outcomeOf(await read(message([one, two], ...block(1, two)))).text).toBe('One two')
  })
})

describe("Gemini's streamed arguments", () => {
  const chunk = (functionCall, finishReason) => ({
    candidates: [{content: {parts: [{functionCall}]}, finishReason}]
  })
  const call = (...pieces) => [
    chunk({name: 'f', willContinue: true}),
    ...pieces.map((piece) => chunk({partialArgs: [piece], willContinue: true}))
  ]

  test('are put together by their paths', async () => {
    const pieces = call(
      {jsonPath: '$.a.list[0].name', stringValue: 'Bos', willContinue: true},
      {jsonPath: '$.a.list[0].name', stringValue: 'ton'},
      {jsonPath: '$.a.list[1]', numberValue: 0},
      {jsonPath: '$.a.list[4000000000]', boolValue: false},
      {jsonPath: "$['b.c']", nullValue: null},
      {jsonPath: '$.__proto__.d', numberValue: 1}
    )
    const [{input}] = await toolsOf([...pieces, chunk({}, 'STOP')])
    expect(JSON.stringify(input)).toBe(
      '{"a":{"list":[{"name":"Boston"},0,false]},"b.c":null,"__proto__":{"d":1}}'
    )
    expect({}.d).toBeUndefined()
  })

  test('are no call if they were cut off', async () => {
    const pieces = call({jsonPath: '$.a', stringValue: 'Bos', willContinue: true})
    expect(await toolsOf([...pieces, {candidates: [{finishReason: 'MAX_TOKENS'}]}])).toEqual([])
  })
})

test("Groq's tools may run side by side", async () => {
  const run = (index, output) =>
    chat({executed_tools: [{index, type: 'python', arguments: `{"n":${index}}`, output}]})
  expect(await toolsOf([run(0), run(1, 'b'), run(0, 'a'), chat({}, 'stop')])).toEqual([
    called('call-1', 'python', {n: 0}),
    called('call-2', 'python', {n: 1}),
    done('call-2', 'python', {output: 'b'}),
    done('call-1', 'python', {output: 'a'})
  ])
})

test("an interaction's unknown steps are tools if they look so", async () => {
  const step = (step) => [
    {event_type: 'step.start', index: 0, step},
    {event_type: 'step.stop', index: 0}
  ]
  const events = [
    ...step({type: 'oracle_call', id: 'a', arguments: {q: 1}}),
    ...step({type: 'oracle_result', call_id: 'a', result: 'No', is_error: true})
  ]
  expect(await toolsOf(events)).toEqual([
    called('a', 'oracle', {q: 1}),
    done('a', 'oracle', {output: 'No', failed: true})
  ])
})
