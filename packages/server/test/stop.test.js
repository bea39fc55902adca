// A connection that is stopped, or lost for good, ends as `parse` ends the text so far.
import {readdirSync, readFileSync} from 'node:fs'
import {applyDiffs, parse} from '@dripmark/core'
import {describe, expect, test, vi} from 'vitest'
import {cut} from '../../../test/support/random.js'
import {blocksAfter, charactersOf, record, withoutHeld} from '../../../test/support/stops.js'
import {connect} from '../src/client/index'
import {toSseResponse} from '../src/index'
import {connect as releasedConnect} from './fixtures/first-client.js'
import {manual, settled} from './support.js'

// The helpers and these tests then run the same code, and it can be seen what that parses.
const work = vi.hoisted(() => ({characters: 0}))
vi.mock('@dripmark/server', () => import('../src/index'))
vi.mock('@dripmark/server/client', () => import('../src/client/index'))
vi.mock('@dripmark/core', async (original) => {
  const core = await original()
  function createStream(options) {
    const stream = core.createStream(options)
    const {feedChunk} = stream
    stream.feedChunk = (chunk) => ((work.characters += chunk.length), feedChunk(chunk))
    return stream
  }
  return {...core, createStream}
})

// After a formula, a price might be one too, and is held.
const math = 'So $x^2$.\n\n'
const table = '| Plan | Price |\n|---|---|\n| Free | $0 |\n'
const long = 'Some words that go on, and on. '.repeat(12)

describe.each([1, 3, 7, Infinity])('in chunks of %d', (size) => {
  test.each([
    ['a price', 'It costs $21,700 a'],
    ['a price in bold', 'Together **$1.10'],
    ['a price in a table', `${table}| Pro | $25`],
    ['a price in a middle cell', '| A | B | C |\n|-|-|-|\n| $20 | $25'],
    ['a price in a quoted table', `${table}| Pro | $25`.replace(/^/gm, '> ')],
    ['a price after a long line', `${long}It costs $250`],
    ['a price in a new item', '1. One\n   - two\n2. $720'],
    ['a price in reasoning', '<think>\nFirst this.\n\nThen $720'],
    ['the header of a table', 'Plans:\n\n| Plan | Price'],
    ['a display formula', 'So:\n\n$$\nE = mc^2 + \\frac{a}{b'],
    ['a formula of several lines', '\\[\na = b \\\\\nc = d'],
    ['a formula in a nested item', '1. One\n   - Two:\n     \\[\n     PV = \\frac{1}{r'],
    ['a formula in a quote', '> So:\n> $$\n> a = b\n> + c'],
    ['a formula whose line has not ended', 'So:\n\n\\[ a = b \\]'],
    ['an environment', '\\begin{align}\na &= b \\\\\nc &= d'],
    ['a citation', 'As they say [23'],
    ['an emoji', 'It costs $5 😀']
  ])('Stop keeps %s', async (_, end) => {
    const text = math + end
    const source = manual()
    const message = connect(toSseResponse(source.stream))
    let heard = []
    message.subscribe((diffs) => (heard = applyDiffs(heard, diffs)))
    for (const chunk of cut(text, size)) source.push(chunk)
    await settled()
    message.close()
    const essence = (blocks) => blocks.map(({key, node, committed}) => ({key, node, committed}))
    expect(essence(message.blocks)).toEqual(essence(parse(text)))
    expect(heard).toEqual(message.blocks)
  })
})

test('a formula that has only begun leaves no empty node', async () => {
  const {body, marks} = await record(['So:\n\n$$\n'])
  expect(await blocksAfter(body.slice(0, marks[0]))).toEqual(parse('So:'))
})

test('no stop in the samples loses or gains a word', async () => {
  const folder = new URL('../../../samples/', import.meta.url)
  let saved = 0
  for (const name of readdirSync(folder)) {
    const chunks = cut(readFileSync(new URL(name, folder), 'utf8').slice(0, 900), 7)
    const {body, marks} = await record(chunks)
    for (let index = 0; index < marks.length; index += 5) {
      const text = chunks.slice(0, index + 1).join('')
      const heard = body.slice(0, marks[index])
      const {length} = charactersOf(await blocksAfter(heard))
      expect(Math.abs(charactersOf(parse(text)).length - length), text).toBeLessThanOrEqual(3)
      if (length > charactersOf(await blocksAfter(withoutHeld(heard))).length + 3) saved++
    }
  }
  expect(saved).toBeGreaterThan(0)
})

test('what is held is never shown while the message goes on, also to a released client', async () => {
  const text = `${table}| Pro | $25 |\n\n$$\na = b\n$$\n\nDone.`
  const {body} = await record(cut(text, 2))
  expect(body).toContain('event: held')
  const framesOf = async (connect, body) => {
    const message = connect(new Response(ReadableStream.from(cut(Buffer.from(body), 40))))
    const frames = new Set()
    message.subscribe(() => frames.add(JSON.stringify(message.blocks)))
    await message.finished
    expect(message.blocks).toEqual(parse(text))
    return [...frames]
  }
  for (const client of [connect, releasedConnect]) {
    expect(await framesOf(client, body)).toEqual(await framesOf(client, withoutHeld(body)))
  }
})

test('after a resume, the new server says what is held', async () => {
  const [early, late] = ['So:\n\n$$\na = b', ' + c + d']
  const {body, marks} = await record(cut(early, 2), {lastEventId: null})
  const source = manual()
  const answers = [
    () => new Response(body.slice(0, marks.at(-1))),
    (lastEventId) => toSseResponse(source.stream, {lastEventId})
  ]
  const fetch = async (_, {headers}) => answers.shift()(headers.get('last-event-id'))
  const message = connect('/', {fetch, retryDelay: 0})
  for (const chunk of cut(early + late, 5)) source.push(chunk)
  await vi.waitFor(() => expect([answers, message.status]).toEqual([[], 'streaming']))
  await settled()
  message.close()
  expect(message.blocks).toEqual(parse(early + late))
})

test.each([
  ['a formula', '$$\n', 'a + b \\\\\n', ''],
  ['a formula on one line', '\\[ ', 'a + b ', ''],
  ['a table of prices', table, '| Pro | $25 |\n', '| Max | $990'],
  ['a paragraph of prices', '', 'It is $25. ', 'Or $990'],
  ['a list of formulas', '', '- So\n  \\[\n  a = b\n  \\]\n', '- $990'],
  ['a URL', '[a](https://example.com/', 'abc/', ''],
  ['a header', '', '| abc ', '']
])('%s costs bounded work and bytes, and keeps its end', async (_, head, line, tail) => {
  const text = math + head + line.repeat(400) + tail
  work.characters = 0
  const {body, marks} = await record(cut(text, 4))
  // Parsing all that is open for each chunk would come to hundreds for each character.
  expect(work.characters / text.length).toBeGreaterThan(1)
  expect(work.characters / text.length).toBeLessThan(30)
  expect(body.length / text.length).toBeLessThan(70)
  const endOf = (blocks) => charactersOf(blocks).replaceAll('|', '').slice(-20)
  expect(endOf(await blocksAfter(body.slice(0, marks.at(-1))))).toBe(endOf(parse(text)))
})
