// `connect` with a parser, for servers that send markdown.
import {applyDiffs, createStream, parse} from '@dripmark/core'
import {describe, expect, test} from 'vitest'
import {cut} from '../../../test/support/random.js'
import {connect} from '../src/client/index'
import {toSseResponse} from '../src/index'
import {inPieces} from './support.js'

const ended = async (connection) => (await connection.finished, connection)
const events = (...list) =>
  list.map(([name, data]) => `event: ${name}\ndata: ${JSON.stringify(data)}\n\n`).join('')
const read = (body, parser = createStream) => ended(connect(new Response(body), {parser}))
const start = (mode) => ['start', {version: 1, mode}]

const [before, after] = ['\n# Hi\nSee [x].\n\n\n  - a\n  - b', '\n\n[x]: /y\n\nCut **off in bol']
const data = {type: 'data', name: 'n', value: 1}
const source = [{type: 'reasoning', text: 'Hm'}, ...cut(before, 3), data, ...cut(after, 3)]

describe.each(['diffs', 'text', 'blocks'])('in the mode %s', (mode) => {
  test('a message is the same, from whichever event it resumes', async () => {
    const all = (await toSseResponse(source, {mode, lastEventId: null}).text()).split(/(?<=\n\n)/)
    for (let count = 1; count <= all.length; count++) {
      const answers = [
        () => new Response(all.slice(0, count).join('')),
        (lastEventId) => toSseResponse(source, {mode, lastEventId})
      ]
      const fetch = async (_, {headers}) => answers.shift()(headers.get('last-event-id'))
      const message = connect('/', {fetch, retryDelay: 0, parser: createStream})
      let heard = []
      message.subscribe((diffs) => (heard = applyDiffs(heard, diffs)))
      expect(await ended(message)).toMatchObject({
        status: 'done',
        reasoning: 'Hm',
        parts: [{...data, offset: before.length}]
      })
      expect([message.blocks, heard]).toEqual([parse(before + after), parse(before + after)])
    }
  })

  test.each(['\r', '\r\n'])('lines may end in %j', async (ending) => {
    const body = (await toSseResponse(source, {mode}).text()).replaceAll('\n', ending)
    for (const size of [1, Infinity]) {
      const {status, blocks} = await read(ReadableStream.from(inPieces(body, size)))
      expect([status, blocks]).toEqual(['done', parse(before + after)])
    }
  })
})

test('text that breaks off ends as parse ends it', async () => {
  const text = 'So:\n\n$$\na = b'
  const {error, blocks} = await read(events(start('text'), ['text', text]))
  expect([error.code, blocks]).toEqual(['connection', parse(text)])
})

test("a new start gets a new parser, with the app's options", async () => {
  const options = {dialect: 'commonmark'}
  const body = events(start('text'), ['text', 'Old'], start('text'), ['text', '~~a~~'], ['end', {}])
  expect((await read(body, () => createStream(options))).blocks).toEqual(parse('~~a~~', options))
})

test.each([[[]], [['0', '1', '2']], [['a', 'b', 'c']]])(
  'blocks may have the keys %j',
  async (keys) => {
    const blocks = ['One', 'Two', 'Three'].map((markdown, index) => [
      'block',
      {key: keys[index], markdown}
    ])
    const message = await read(events(start('blocks'), ...blocks, ['end', {}]))
    expect(message.blocks).toEqual(parse('One\n\nTwo\n\nThree'))
  }
)

test('a part without an offset lies where it came', async () => {
  const {parts} = await read(events(start('text'), ['text', 'a😀'], ['part', {part: data}]))
  expect(parts).toEqual([{...data, offset: 3}])
})

test('mistakes are named', async () => {
  expect(() => connect('/', {fetch() {}, parser: createStream()})).toThrow(/`parser`.*a function/)
  const failure = async (...args) => (await read(...args)).error.message
  expect(await failure(events(start('text')), () => ({}))).toMatch(/`parser\(\)`.*createStream/)
  expect(await failure(events(start('html')))).toMatch(/sends "html"/)
  expect(await failure(events(start('text'), ['text', 1]))).toMatch(/text event holds "1"/)
  const small = () => createStream({limits: {maxLength: 5}})
  const {error, blocks} = await read(
    events(start('text'), ['text', 'One '], ['text', 'two']),
    small
  )
  expect([error.message, blocks]).toEqual([expect.stringMatching(/maxLength/), parse('One ')])
})
