// What a renderer with no DOM builds on. These run in Node, where there is no document.
import {createStream} from '@dripmark/core'
import {createMdastView, createView} from '@dripmark/render/view'
import {expect, test, vi} from 'vitest'

function manualHost() {
  const waiting = new Set()
  return {
    live: true,
    waiting,
    requestFrame: (draw) => (waiting.add(draw), () => waiting.delete(draw)),
    tick: () => [...waiting].forEach((draw) => draw())
  }
}

const wordsOf = (node) => node.value ?? node.children.map(wordsOf).join('')

test('a view draws once in each frame of its host, and at once at the end', () => {
  const [stream, host, seen] = [createStream(), manualHost(), []]
  const detach = createView(stream, {}, host).attach(undefined, (frame) =>
    seen.push(wordsOf(frame))
  )
  stream.feedChunk('One')
  stream.feedChunk(' two')
  expect(seen).toEqual([])
  host.tick()
  stream.feedChunk(' three')
  stream.flush()
  expect(seen).toEqual(['One two', 'One two three'])
  detach()
  expect(host.waiting.size).toBe(0)
})

test('an mdast view runs transforms only on the blocks that changed', () => {
  const [stream, host] = [createStream(), manualHost()]
  const transformMdast = vi.fn((tree) => ({
    type: 'root',
    children: [{type: 'text', value: wordsOf(tree).toUpperCase()}]
  }))
  const view = createMdastView(stream, {plugins: [{name: 'loud', transformMdast}]}, host)
  let blocks
  view.attach(() => (blocks = view.read()))
  stream.feedChunk('one\n\ntwo')
  host.tick()
  const [first] = blocks
  stream.feedChunk(' three')
  host.tick()
  expect(blocks.map(({tree}) => wordsOf(tree))).toEqual(['ONE', 'TWO THREE'])
  expect(blocks[0]).toBe(first)
  expect(transformMdast).toHaveBeenCalledTimes(3)
})

test('an mdast view draws again when a plugin is ready, and outlives one that throws', async () => {
  const stream = createStream()
  stream.feedChunk('late\n\nbad')
  stream.flush()
  const onError = vi.fn()
  const transformMdast = (tree, context) => {
    if (wordsOf(tree) === 'bad') throw new Error('No.')
    if (context.state) return {type: 'root', children: [{type: 'text', value: 'ready'}]}
    context.state = true
    context.refresh()
  }
  const view = createMdastView(
    stream,
    {plugins: [{name: 'a', transformMdast}], onError},
    manualHost()
  )
  const words = () => view.read().map(({tree}) => wordsOf(tree))
  expect(words()).toEqual(['late', 'bad'])
  await new Promise((resolve) => view.attach(resolve))
  expect(words()).toEqual(['ready', 'bad'])
  expect(onError).toHaveBeenCalledTimes(1)
})

test('a plugin wraps the source of a live view once, also when it is written inline', () => {
  const stream = createStream()
  stream.feedChunk('one\n\ntwo')
  const wrapSource = vi.fn((source) => ({
    blocks: source.blocks.slice(0, 1),
    done: false,
    subscribe: () => () => {}
  }))
  const options = () => ({plugins: [{name: 'first', wrapSource}]})
  const view = createView(stream, options(), manualHost())
  view.attach(undefined, () => {})
  view.update(stream, options())
  expect([wordsOf(view.frame), wrapSource.mock.calls.length]).toEqual(['one', 1])
  view.update(stream, {})
  expect(wordsOf(view.frame)).toBe('one\ntwo')
  expect(wordsOf(createView(stream, options()).frame)).toBe('one\ntwo')
})

test('a plugin that gives no source is reported and passed over', () => {
  const [stream, onError] = [createStream(), vi.fn()]
  stream.feedChunk('one')
  const plugins = [{name: 'none', wrapSource() {}}]
  expect(createMdastView(stream, {plugins, onError}, manualHost()).read()).toHaveLength(1)
  expect(onError.mock.calls[0][0].message).toContain('`source` must be')
})

test('a header keeps room for three cells while it arrives', () => {
  const stream = createStream()
  const columns = (chunk) => {
    stream.feedChunk(chunk)
    const {style} = createView(stream).frame.children[0].children[0].attributes
    return style.match(/14fr/g).length
  }
  expect(['| a', ' | b', ' | c', ' | d'].map(columns)).toEqual([3, 3, 3, 4])
  stream.setText('')
  expect(['| a | b |\n', '|-|-|\n'].map(columns)).toEqual([3, 2])
})

test('an open table has equal columns, and sizes them after 16 rows', () => {
  const stream = createStream()
  const style = () => createView(stream).frame.children[0].children[0].attributes.style
  const row = `| 1 | ${'word '.repeat(20)}|\n`
  stream.feedChunk(`| a | b |\n|-|-|\n${row.repeat(15)}| 2`)
  expect(style()).toBe('--_columns:minmax(8em,14fr) minmax(8em,14fr)')
  stream.feedChunk(` |\n${row}`)
  expect(style()).toBe('--_columns:minmax(6em,6fr) minmax(11em,60fr)')
  stream.flush()
  expect(style()).toBeUndefined()
})
