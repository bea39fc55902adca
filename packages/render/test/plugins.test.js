import {createStream} from '@dripmark/core'
import {describe, expect, test} from 'vitest'
import {toHtml, toHtmlAsync} from '../dist/index.js'
import {createView} from '../dist/view.js'

const h = (tagName, value) => ({
  type: 'element',
  tagName,
  properties: {},
  children: [{type: 'text', value}]
})
const bare = (html) => html.replace(/ dir="\w+"/g, '')

/** Draws after every chunk, and returns the frames. */
function stream(chunks, options, end = true) {
  const source = createStream()
  const view = createView(source, {schedule: 'sync', ...options})
  const frames = []
  view.attach(new EventTarget(), (frame) => frames.push(frame))
  for (const chunk of chunks) source.feedChunk(chunk)
  if (end) source.flush()
  return frames
}

const walk = (node) => [node, ...(node.children ?? []).flatMap(walk)]

test('a fence goes to the plugin for its language before the one for any', () => {
  const plugins = [
    {name: 'any', fences: {'*': ({language}) => h('i', language)}},
    {name: 'one', fences: {js: ({code, meta}) => h('b', `${code} ${meta}`)}},
    {name: 'frame', elements: {pre: (element) => ({...h('div'), children: [element]})}}
  ]
  expect(toHtml('```JS x=1\na\n```\n```constructor\nb\n```', {plugins})).toBe(
    '<div><b>a x=1</b></div>\n<div><i>constructor</i></div>'
  )
})

test('a fence keeps its state while it grows, and hears when it closes', () => {
  const calls = []
  const js = ({code, closed}, context) =>
    void calls.push([(context.state = (context.state ?? 0) + 1), code, closed])
  stream(['- ```js\n  a', 'b', '\n  ```\n', '\n- loose', '\n\nend'], {
    plugins: [{name: 'spy', fences: {js}}]
  })
  expect(calls).toEqual([
    [1, 'a', false],
    [2, 'ab', false],
    [3, 'ab', true]
  ])
})

test.each([false, true])(
  'a formula is drawn once, when it closes (with a copying transform: %s)',
  (copies) => {
    const calls = []
    const plugins = [{name: 'math', math: (formula) => (calls.push(formula), h('b', 'm'))}]
    if (copies) plugins.push({name: 'copy', transform: (tree) => structuredClone(tree)})
    stream('- So \\(a+b\\) and more\n\n- loose\n\n$$\nc\n$$\n\nEnd', {plugins})
    expect(calls).toEqual([
      {tex: 'a+b', display: false},
      {tex: 'c', display: true}
    ])
  }
)

test('a plugin can draw HTML that would be text', () => {
  const html = (source) => (source.startsWith('<smiles>') ? h('b', source.slice(8, -9)) : undefined)
  expect(bare(toHtml('<smiles>CCO</smiles> <T>', {plugins: [{name: 'smiles', html}]}))).toBe(
    '<p><b>CCO</b> &#x3C;T></p>'
  )
})

test('what a transform makes is checked, and what later hooks make is trusted', () => {
  const image = {...h('img'), properties: {src: 'https://a.test/a.png'}, children: []}
  const early = {name: 'early', transform: () => ({type: 'root', children: [image]})}
  const late = {name: 'late', elements: {p: () => image}}
  expect(toHtml('a', {plugins: [early]})).not.toContain('<img')
  expect(toHtml('a', {plugins: [late]})).toBe('<img src="https://a.test/a.png">')
})

test('labels are translated', () => {
  const labels = {reasoning: 'Überlegung', tip: 'Tipp', footnotes: 'Fußnoten'}
  const html = toHtml('<think>\na\n</think>\n\n> [!TIP]\n> b[^1]\n\n[^1]: c', {labels})
  for (const label of Object.values(labels)) expect(html).toContain(`>${label}<`)
})

describe('a hook that fails costs its block', () => {
  const fail = () => {
    throw new Error('broken')
  }
  const onSecond = (tree, {block}) => (block.start === 5 ? fail() : tree)
  test.each([
    ['transformMdast', {transformMdast: onSecond}, /broken/],
    ['transform', {transform: onSecond}, /broken/],
    ['elements', {elements: {strong: fail}}, /broken/],
    ['a promise', {elements: {strong: async () => {}}}, /"bad" must return a hast element/],
    [
      'a rejection',
      {elements: {strong: (_, {refresh}) => refresh(Promise.reject(new Error('late')))}},
      /late/
    ]
  ])('%s', async (_, hooks, message) => {
    const errors = []
    const options = {
      plugins: [{name: 'bad', ...hooks}],
      onError: (error) => errors.push(error.message)
    }
    expect(bare(await toHtmlAsync('*a*\n\n**b** c\n\n*d*', options))).toBe(
      '<p><em>a</em></p>\n<p class="dripmark-plain">b c</p>\n<p><em>d</em></p>'
    )
    expect(errors).toEqual([expect.stringMatching(message)])
  })
})

describe('one more costs one', () => {
  test.each([
    ['row', '|a|b|\n|-|-|\n', '|c|d|\n', 'tr'],
    ['item', '', '- a **b**\n', 'li'],
    ['paragraph', '', 'a **b**\n\n', 'p']
  ])('%s', (_, head, line, tag) => {
    let calls = 0
    const plugins = [{name: 'count', elements: {[tag]: () => void calls++}}]
    const frames = stream([head + line.repeat(3000), line], {plugins}, false)
    const before = new Set(walk(frames[0]))
    const fresh = walk(frames[1]).filter((node) => !before.has(node))
    expect(calls).toBe(head ? 3002 : 3001)
    expect(fresh.length).toBeLessThan(16)
    // What an adapter has to look at to find them.
    expect(fresh.flatMap((node) => node.children ?? []).length).toBeLessThan(250)
  })
})

test('options that are written inline change nothing', () => {
  const source = createStream()
  source.feedChunk('[a](/a) ![b](https://a.test)')
  source.flush()
  const options = (theme, host) => ({
    plugins: [{name: 'inline', options: {theme}, elements: {a: () => h('b', theme)}}],
    labels: {note: 'N'},
    urlTransform: (url) => url,
    allowImages: (url) => url.includes(host)
  })
  const view = createView(source, options('light', 'b.test'))
  view.attach(new EventTarget(), () => {})
  const {frame} = view
  view.update(source, options('light', 'c.test'))
  expect(view.frame).toBe(frame)
  view.update(source, options('dark', 'a.test'))
  expect(walk(view.frame).map((node) => node.tag ?? node.value)).toEqual(
    expect.arrayContaining(['dark', 'img'])
  )
})

test('a new input runs only that plugin’s transforms again', () => {
  const [runs, errors] = [[], []]
  const other = {name: 'other', fences: {js: () => void runs.push('fence')}}
  const options = (input) => ({
    onError: (error) => errors.push(error),
    plugins: [
      other,
      {name: 'own', input, transform: (_, context) => void runs.push(context.input[0])}
    ]
  })
  const source = createStream()
  source.feedChunk('```js\na\n```')
  source.flush()
  const view = createView(
    source,
    options(() => ['a'])
  )
  view.attach(new EventTarget(), () => {})
  const broken = () => JSON.parse('')
  for (const input of [() => ['a'], () => ['b'], broken, broken])
    view.update(source, options(input))
  expect(runs).toEqual(['a', 'fence', 'b'])
  expect(errors).toEqual([expect.any(SyntaxError)])
})
