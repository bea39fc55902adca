import {readdirSync, readFileSync} from 'node:fs'
import {applyDiffs, createStream} from '@dripmark/core'
import {afterEach, beforeEach, expect, test, vi} from 'vitest'
import {cut, seeded} from '../../../test/support/random.js'
import {pace} from '../src/pace/index.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

const plain = (node) => node.value ?? node.children?.map(plain).join('') ?? ''
const shown = ({blocks}) => blocks.map(({node}) => plain(node)).join('')

function start(options) {
  const stream = createStream()
  const paced = pace(stream, options)
  const steps = []
  paced.subscribe((diffs) => steps.push({diffs, blocks: paced.blocks, done: paced.done}))
  return {stream, paced, steps}
}

const folder = new URL('../../../samples/', import.meta.url)
const samples = readdirSync(folder).map((name) => readFileSync(new URL(name, folder), 'utf8'))
samples.push(
  'See [a] and[^b].\n\nTitle\n===\n\na\n| b |\n| - |\n| c |\n\n- d\n\n- e\n\n[a]: /a\n[^b]: c'
)

test.each(samples.map((text, seed) => ({text, seed})))(
  'diffs replay to the blocks, through edits: $seed',
  ({text, seed}) => {
    const random = seeded(seed)
    const {stream, paced, steps} = start()
    for (let round = 0; round < 3; round++) {
      const kept = random(text.length) * Math.sign(round)
      stream.setText(`${text.slice(0, kept)}Edit`)
      for (const chunk of cut(text.slice(kept), () => 1 + random(80))) {
        stream.feedChunk(chunk)
        vi.advanceTimersByTime(random(90))
      }
      stream.flush()
      vi.advanceTimersByTime(round === 1 ? 50 : 200)
    }
    expect([paced.done, vi.getTimerCount()]).toEqual([true, 0])
    expect(paced.blocks).toEqual(stream.blocks)
    let replayed = []
    for (const {diffs, blocks} of steps) {
      replayed = applyDiffs(replayed, JSON.parse(JSON.stringify(diffs)))
      expect(replayed).toEqual(blocks)
    }
  }
)

test('takes back nothing that the source did not', () => {
  for (const [seed, text] of samples.slice(0, -1).entries()) {
    const random = seeded(seed)
    const {stream, steps} = start()
    const taken = []
    stream.subscribe((diffs) => taken.push(...diffs.filter(({op}) => op === 'remove')))
    for (const chunk of cut(text, () => 1 + random(40))) {
      stream.feedChunk(chunk)
      vi.advanceTimersByTime(random(60))
    }
    const undone = steps.flatMap(({diffs}) => diffs.filter(({op}) => /remove|reopen/.test(op)))
    expect(taken).toEqual(expect.arrayContaining(undone))
  }
})

test('turns bursts into an even flow of small diffs, within the lag', () => {
  const {stream, paced, steps} = start({maxLag: 600})
  for (let burst = 1; burst <= 10; burst++) {
    stream.feedChunk('a'.repeat(300))
    vi.advanceTimersByTime(300)
    expect(shown(paced).length).toBeGreaterThanOrEqual((burst - 1) * 300)
  }
  const sizes = steps.slice(60).map(({diffs: [diff]}) => diff.text.length)
  expect(Math.min(...sizes)).toBeGreaterThan(12)
  expect(Math.max(...sizes)).toBeLessThan(20)
})

test('shows a huge burst within the lag, and finishes promptly', () => {
  const {stream, paced, steps} = start({maxLag: 2000, finish: 100})
  stream.feedChunk('word\n\n'.repeat(3000))
  vi.advanceTimersByTime(1000)
  expect(paced.blocks.length).toBeGreaterThan(1400)
  expect(paced.blocks.length).toBeLessThan(1600)
  stream.flush()
  vi.advanceTimersByTime(100)
  expect(paced.blocks).toBe(stream.blocks)
  expect(steps.filter(({done}) => done)).toEqual([steps.at(-1)])
})

test('never cuts a grapheme or a formula, and marks a cut fence as open', () => {
  const {stream, steps} = start({finish: 5000, maxLag: 5000})
  const words = '👩‍👩‍👧‍👦e\u0301🇯🇵🇫🇷🇩🇪👍🏽कि'
  stream.feedChunk(`${words}\n\n$a+b+c+d$\n\n\`\`\`js\nlet a = 1\n\`\`\``)
  stream.flush()
  vi.runAllTimers()
  const seen = (index) => steps.flatMap(({blocks}) => blocks[index] ?? [])
  const graphemes = [...new Intl.Segmenter().segment(words)]
  expect([...new Set(seen(0).map(({node}) => plain(node)))]).toEqual(
    graphemes.map(({index, segment}) => words.slice(0, index) + segment)
  )
  expect(new Set(seen(1).map(({node}) => plain(node)))).toEqual(new Set(['a+b+c+d']))
  const open = seen(2).slice(0, -1)
  expect(open.length).toBeGreaterThan(3)
  expect(open.every(({node, committed}) => node.data.pending && !committed)).toBe(true)
  expect(steps.at(-2).blocks[0]).toBe(stream.blocks[0])
})

test('tells of the end when nothing else changes', () => {
  const {stream, steps} = start()
  stream.flush()
  vi.runAllTimers()
  expect(steps).toEqual([{diffs: [], blocks: [], done: true}])
})

test('shows at once what is there already, and everything with reduced motion', () => {
  const stream = createStream()
  stream.feedChunk('Old')
  const paced = pace(stream)
  expect(paced.blocks).toBe(stream.blocks)
  vi.stubGlobal('matchMedia', () => ({matches: true}))
  stream.feedChunk(' and new'.repeat(50))
  vi.advanceTimersByTime(0)
  expect(paced.blocks).toBe(stream.blocks)
})

test('a listener that throws or leaves costs the others nothing', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {})
  const {stream, paced} = start()
  const leave = paced.subscribe(() => {
    leave()
    throw new Error('broken')
  })
  stream.feedChunk('Some words')
  vi.runAllTimers()
  expect([shown(paced), error.mock.calls.length]).toEqual(['Some words', 1])
  error.mockRestore()
})

test('a paced source moves on with no subscriber', () => {
  const stream = createStream()
  const paced = pace(stream)
  stream.feedChunk('Some words')
  vi.runAllTimers()
  expect(shown(paced)).toBe('Some words')
})

test('as a plugin, it runs only while it has a subscriber, and then catches up', () => {
  const stream = createStream()
  const paced = pace({maxLag: 1000}).wrapSource(stream)
  stream.feedChunk('a'.repeat(100))
  expect(vi.getTimerCount()).toBe(0)
  const leave = paced.subscribe(() => {})
  vi.advanceTimersByTime(500)
  expect(shown(paced)).toMatch(/^a{40,60}$/)
  leave()
  stream.flush()
  expect(vi.getTimerCount()).toBe(0)
  paced.subscribe(() => {})
  vi.runAllTimers()
  expect([paced.blocks, paced.done]).toEqual([stream.blocks, true])
})

test('names bad input', () => {
  expect(() => pace('text')).toThrow('takes a source')
  expect(() => pace(undefined, {})).toThrow('takes a source')
  expect(() => pace({maxLag: -1})).toThrow('`maxLag` must be')
  expect(() => pace(createStream(), {maxLag: -1})).toThrow('`maxLag` must be')
})
