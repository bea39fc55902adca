import {createStream} from '@dripmark/core'
import {createLines, toAnsi} from '@dripmark/terminal'
import {expect, test, vi} from 'vitest'
import {cut} from '../../../test/support/random.js'

const options = {
  width: 30,
  height: 6,
  color: true,
  highlight: false,
  hyperlinks: false,
  schedule: 'sync'
}
const text = `# Title\n\n${'Some **bold** words [1]. '.repeat(20)}\n\n\`\`\`\n${`${'code '.repeat(9)}\n`.repeat(12)}\`\`\``

test('settled lines only grow, live ones fit the height, and together they are toAnsi', () => {
  const stream = createStream()
  const lines = createLines(stream, options)
  const heard = []
  lines.subscribe((settled) => heard.push(...settled))
  for (const chunk of cut(text, 4)) {
    const before = lines.settled
    stream.feedChunk(chunk)
    expect(lines.settled.slice(0, before.length)).toEqual(before)
    expect(lines.settled === before).toBe(lines.settled.length === before.length)
    expect(lines.live.length).toBeLessThanOrEqual(6)
  }
  expect(lines.done).toBe(false)
  stream.flush()
  expect(lines).toMatchObject({done: true, live: [], settled: heard})
  expect(heard.join('\n')).toBe(toAnsi(text, options))
})

test('a line settles before its block does', () => {
  const stream = createStream()
  const lines = createLines(stream, {...options, width: 5, height: 50})
  stream.feedChunk('one two three four')
  expect(lines).toMatchObject({settled: ['one', 'two'], live: ['three', 'four']})
  lines.resize({width: 20})
  expect(lines).toMatchObject({settled: ['one', 'two'], live: ['three four']})
  lines.destroy()
  expect(lines).toMatchObject({settled: ['one', 'two', 'three four'], live: [], done: true})
})

test('a paragraph that becomes another kind of block goes on where it was', () => {
  const stream = createStream()
  const transformMdast = (tree, {block}) =>
    block.committed ? {type: 'root', children: [{type: 'code', value: 'a\nb\nx\ny'}]} : tree
  const lines = createLines(stream, {
    ...options,
    color: false,
    plugins: [{name: 'code', transformMdast}]
  })
  stream.feedChunk('a\nb\nx\ny')
  expect(lines.settled).toEqual(['a', 'b'])
  stream.flush()
  expect(lines.settled.slice(0, -1)).toEqual(['a', 'b', 'x', 'y'])
})

test('code with no fence has its language above it, even if only a later line tells', () => {
  const text = 'CREATE DATABASE a;\nUSE a;\n\nCREATE TABLE b (\n  id INT\n);\n\nDone.'
  const stream = createStream()
  const lines = createLines(stream, {...options, height: 24})
  for (const chunk of cut(text, 4)) stream.feedChunk(chunk)
  stream.flush()
  expect(lines.settled[0]).toContain('sql')
})

test('a listener that throws costs the others nothing', () => {
  const [stream, onError, listener] = [createStream(), vi.fn(), vi.fn()]
  const lines = createLines(stream, {...options, onError})
  lines.subscribe(() => JSON.parse(''))
  const unsubscribe = lines.subscribe(listener)
  stream.feedChunk('a')
  unsubscribe()
  stream.feedChunk('b')
  expect([onError.mock.calls.length, listener.mock.calls.length]).toEqual([2, 1])
})
