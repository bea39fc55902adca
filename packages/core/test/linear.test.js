// Counts work, not time: the characters that any part of the engine looks at, those that reach
// micromark, and the size of the diffs.
import {describe, expect, test, vi} from 'vitest'
import {oracle} from '../../../test/support/exact.js'
import {cut} from '../../../test/support/random.js'
import {beforePadding, runaway, shapes} from '../../../test/support/shapes.js'
import {countWork} from '../../../test/support/work.js'
import {createStream, DripmarkError} from '../src/index'

const work = vi.hoisted(() => ({characters: 0}))

vi.mock('micromark', async (original) => {
  const micromark = await original()
  const count = (create) => (from) => {
    const tokenizer = create(from)
    const {write} = tokenizer
    tokenizer.write = (chunks) => {
      for (const chunk of chunks) work.characters += chunk?.length ?? 1
      return write(chunks)
    }
    return tokenizer
  }
  const parse = (options) => {
    const parser = micromark.parse(options)
    for (const kind of ['document', 'flow', 'content', 'text', 'string'])
      parser[kind] = count(parser[kind])
    return parser
  }
  return {...micromark, parse}
})

vi.mock('mdast-util-from-markdown', async (original) => {
  const {fromMarkdown} = await original()
  return {
    fromMarkdown: (text, options) => ((work.characters += text.length), fromMarkdown(text, options))
  }
})

function measure(
  text,
  {size = 4, options, send = (stream, chunk) => stream.feedChunk(chunk)} = {}
) {
  const stream = createStream(options)
  const chunks = cut(text, size)
  let bytes = 0
  work.characters = 0
  for (const chunk of chunks) bytes += JSON.stringify(send(stream, chunk)).length
  bytes += JSON.stringify(stream.flush()).length
  return {stream, perCharacter: work.characters / text.length, perChunk: bytes / chunks.length}
}

/** For each character of the text. */
function lookedAt(text, options) {
  const chunks = cut(text, 4)
  const stream = createStream(options)
  const total = countWork(() => (chunks.forEach(stream.feedChunk), stream.flush()))
  return total / text.length
}

describe.each(Object.entries(shapes))('%s', (_, make) => {
  test('costs at most 15 times as much at 40 KB as at 4 KB, in small diffs', () => {
    const [small, large] = [measure(make(4000)), measure(make(40_000))]
    expect(large.perCharacter).toBeLessThanOrEqual(small.perCharacter * 1.5)
    expect(large.perCharacter).toBeLessThan(8)
    expect(large.perChunk).toBeLessThanOrEqual(150)
    expect(small.stream.blocks.map(({node}) => node)).toEqual(oracle(make(4000)))
  })

  test('is looked at no more often when it is four times as long', () => {
    const small = lookedAt(make(3000))
    expect(small).toBeGreaterThan(1)
    expect(lookedAt(make(12_000))).toBeLessThan(small * 1.25)
  })
})

test.each(beforePadding)('padding after %j is linear', (start) => {
  for (const [space, size] of [
    [' ', 2000],
    ['\t', 1000]
  ]) {
    const [small, large] = [size, size * 4].map((count) => lookedAt(start + space.repeat(count)))
    expect(large).toBeLessThan(small * 1.5)
  }
})

test('the content of a raw tag is linear', () => {
  const cost = (size) => lookedAt(`<raw>${shapes['fence'](size)}`, {rawTags: ['raw']})
  expect(cost(12_000)).toBeLessThan(cost(3000) * 1.25)
})

test('the count sees what micromark reads', () => {
  expect(measure('~~a~~ '.repeat(100)).perCharacter).toBeGreaterThan(0.5)
})

test('plain words, everyday spans and code never reach the tokenizer', () => {
  const text = `# Title\n\n- plain words, **bold** and *more* of $x$ and \`y\`.\n\n\`\`\`js\n${'a *= [b]\n'.repeat(50)}\`\`\`\n`
  expect(measure(text).perCharacter).toBe(0)
})

test.each(['17*40', '$5', '**open', '[open', '`open'])(
  'a stray %s does not keep the window open',
  (stray) => {
    const text = (size) => `a ${stray} ${shapes['one-line paragraph'](size).replace(/\*+/g, '__')}`
    const {stream, perCharacter} = measure(text(8000))
    expect(stream.blocks.map(({node}) => node)).toEqual(oracle(text(8000)))
    expect(measure(text(60_000)).perCharacter).toBeLessThanOrEqual(perCharacter * 1.2)
  }
)

test('setText with a longer text parses no more than feedChunk, and an edit only from its block', () => {
  const text = shapes.list(2000) + '\nend\n\n'
  let soFar = ''
  const send = (stream, chunk) => stream.setText((soFar += chunk))
  expect(measure(text, {send}).perCharacter).toBe(measure(text).perCharacter)

  const stream = createStream()
  stream.setText(`${text}~~a~~`)
  work.characters = 0
  stream.setText(`${text}~~b~~`)
  expect(work.characters).toBeLessThan(20)
})

test.each(runaway)(
  '20 KB of %j takes bounded work, and ends in a result or a named limit',
  (unit) => {
    const text = unit.repeat(20_000 / unit.length)
    const errors = []
    const options = {limits: {overflow: 'text'}, onError: (error) => errors.push(error)}
    const {stream, perCharacter} = measure(text, {size: 16, options})
    expect(perCharacter).toBeLessThan(25)
    expect(stream.blocks.every(({committed}) => committed)).toBe(true)
    for (const error of errors) {
      expect(error).toBeInstanceOf(DripmarkError)
      expect(error.message).toMatch(/limits\.max(?:Depth|Spans)/)
    }
  }
)
