import {parse} from '@dripmark/core'
import {describe, expect, test, vi} from 'vitest'
import {cut} from '../../../test/support/random.js'
import {connect} from '../src/client/index'
import {toSseResponse} from '../src/index'
import {connect as releasedConnect} from './fixtures/first-client.js'
import {eventsOf, named} from './support.js'

const early = {type: 'data', name: 'status', value: {error: 'none'}}
const called = {type: 'tool', id: 'a', name: 'search', state: 'called', input: {q: 'sky'}}
const done = {type: 'tool', id: 'a', name: 'search', state: 'done', output: ['blue']}
const cited = {type: 'citation', id: '1', url: 'https://example.com/', start: 13, end: 20}
const usage = {type: 'usage', input: 3, output: 9}
const [before, after] = ['One **mome', '\n\n\n# Found\n\nIt is blue.']
const source = (size) => [
  early,
  ...cut(before, size),
  called,
  done,
  ...cut(after, size),
  cited,
  usage
]
const placed = [
  {...early, offset: 0},
  {...called, offset: 10},
  {...done, offset: 10},
  {...cited, offset: 20},
  {...usage, offset: 33}
]
const partsOf = (events) => named(events, 'part').map(({part, offset}) => ({...part, offset}))
const ended = async (connection) => (await connection.finished, connection)

test.each([0, 60_000])(
  'the client lists parts with their offsets (coalesce %d)',
  async (coalesce) => {
    const connection = connect(toSseResponse(source(3), {coalesce}))
    const lists = new Set()
    connection.subscribe(() => lists.add(connection.parts))
    await connection.finished
    expect([connection.parts, connection.blocks]).toEqual([placed, parse(before + after)])
    expect([...lists].map(({length}) => length)).toEqual([0, 1, 2, 3, 4, 5])
  }
)

describe.each(['diffs', 'blocks', 'text'])('in the mode %s', (mode) => {
  const run = (source, lastEventId) => eventsOf(toSseResponse(source, {mode, lastEventId}))

  test('each part comes once, from whichever event the client resumes', async () => {
    const first = await run(source(2))
    for (let count = 1; count < first.length; count++) {
      for (const size of [1, Infinity]) {
        const rest = await run(source(size), first[count - 1].id)
        expect(named(rest, 'start')).toEqual([])
        expect(partsOf([...first.slice(0, count), ...rest])).toEqual(placed)
      }
    }
  })
})

test('the client of the first release reads such a stream, and resumes from any event', async () => {
  const events = (await toSseResponse(source(4), {lastEventId: null}).text()).split(/(?<=\n\n)/)
  for (let count = 1; count <= events.length; count++) {
    const answers = [
      () => new Response(events.slice(0, count).join('')),
      (lastEventId) => toSseResponse(source(3), {lastEventId})
    ]
    const fetch = async (_, {headers}) => answers.shift()(headers.get('last-event-id'))
    const {status, blocks} = await ended(releasedConnect('/', {fetch, retryDelay: 0}))
    expect([status, blocks]).toEqual(['done', parse(before + after)])
  }
})

test("a store with another text replaces the client's parts", async () => {
  const seen = (await toSseResponse(source(2), {lastEventId: null}).text()).split('event: end')[0]
  const answers = [
    () => new Response(seen),
    (lastEventId) => toSseResponse(['Other', done, ' words'], {lastEventId})
  ]
  const fetch = async (_, {headers}) => answers.shift()(headers.get('last-event-id'))
  const {parts, blocks} = await ended(connect('/', {fetch, retryDelay: 0}))
  expect([parts, blocks]).toEqual([[{...done, offset: 5}], parse('Other words')])
})

test("a citation's place allows for the app's text before the model's", async () => {
  const part = {type: 'citation', id: '1', start: 0, end: 3}
  const events = await eventsOf(toSseResponse(['Mine. ', 'Sky, sea', {...part, textLength: 8}]))
  expect(partsOf(events)).toEqual([{...part, start: 6, end: 9, offset: 9}])
})

test.each([
  [{type: 'data', value: 1}, /`name` of a data part cannot be undefined. Use a string/],
  [{...called, state: 'running'}, /`state` of a tool part.*'called' or 'done'/],
  [{type: 'data', name: 'big', value: 1n}, /data part cannot be written as JSON.*BigInt/]
])('a wrong part ends the message with its cause (%#)', async (part, message) => {
  const onError = vi.fn()
  const {error, blocks, parts} = await ended(connect(toSseResponse(['Hi', part], {onError})))
  expect(error.message).toMatch(message)
  expect([blocks, parts, onError.mock.calls.length]).toEqual([parse('Hi'), [], 1])
})
