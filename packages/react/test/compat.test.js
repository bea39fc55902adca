// Each case is drawn by react-markdown 10 and by us. docs/migrating.md has a row for each that differs.
import {Writable} from 'node:stream'
import {createElement as h} from 'react'
import {renderToPipeableStream, renderToStaticMarkup} from 'react-dom/server'
import * as theirs from 'react-markdown'
import rehypeRaw from 'rehype-raw'
import {describe, expect, test, vi} from 'vitest'
import * as ours from '../dist/compat.js'
import {alike, different, refused, upperCase} from './compat-cases.js'

// React and the renderer log the errors that some cases are about.
vi.spyOn(console, 'error').mockImplementation(() => {})

/** Without the wrapper, `dir`, `id`, `rel`, React's preloads and the newlines of dropped blocks. */
const bare = (html) =>
  html
    .replace(/<link [^>]*>|<!-- -->| (dir|id|rel)="[^"]*"/g, '')
    .replace(/^<div class="dripmark">([^]*)<\/div>$/, '$1')
    .replace(/(?<=^|>)\n+(?=<|$)/g, (lines, at, all) =>
      at && at + lines.length < all.length ? '\n' : ''
    )
const draw = (from, props) => bare(renderToStaticMarkup(h(from.default, props)))
const propsOf = (text, more) => ({children: text, ...more})

const drawAsync = (from, props) =>
  new Promise((resolve, reject) => {
    let html = ''
    const write = (chunk, _, next) => next(void (html += chunk))
    const sink = new Writable({write}).on('finish', () => resolve(bare(html)))
    const stream = renderToPipeableStream(h(from.MarkdownAsync, props), {
      onAllReady: () => stream.pipe(sink),
      onError: reject,
      onShellError: reject
    })
  })

test('has the same exports', () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(theirs).sort())
})

test.each(alike)('as react-markdown: %s', (_, text, more) => {
  const props = propsOf(text, more)
  expect(draw(ours, {...props, onError: expect.unreachable})).toBe(draw(theirs, props))
})

test.each(different)('differs: %s', (_, text, more, expected, remedy) => {
  const props = propsOf(text, more)
  expect(draw(ours, props)).toMatch(expected)
  expect(draw(theirs, props)).not.toMatch(expected)
  if (remedy) expect(draw(ours, {...props, ...remedy})).toBe(draw(theirs, props))
})

test.each(refused)('refuses %j, as react-markdown does', (props, message) => {
  expect(() => draw(theirs, props)).toThrow()
  expect(() => draw(ours, props)).toThrow(message)
})

test.each([
  [{source: 'b'}, 'Use `children`'],
  [{escapeHtml: false}, 'Use `rehypePlugins`'],
  [{transformLinkUri: null}, 'Use `urlTransform`']
])('reports the old prop in %j, and draws', async (props, advice) => {
  for (const how of [draw, drawAsync]) {
    const errors = []
    const onError = ({message}) => errors.push(message)
    expect(await how(ours, {...props, children: 'a', onError})).toBe('<p>a</p>')
    expect(errors).toEqual([expect.stringContaining(advice)])
  }
})

test('names what it cannot do', () => {
  expect(() => draw(ours, {remarkRehypeOptions: {handlers: {}}})).toThrow(
    'handlers` is not supported'
  )
})

test.each([
  'https://a.b',
  'irc://a',
  'XMPP:a',
  'mailto:a',
  '/a:b',
  '?a:b',
  'javascript:a',
  'data:a'
])('defaultUrlTransform of %s', (url) =>
  expect(ours.defaultUrlTransform(url)).toBe(theirs.defaultUrlTransform(url))
)

test('footnote ids have the label, and differ between messages', () => {
  const message = h(ours.default, null, 'a[^Note] b[^note]\n\n[^note]: c')
  const html = renderToStaticMarkup(h('main', null, message, message))
  const ids = [...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id)
  expect(new Set(ids).size).toBe(8)
  expect(ids.slice(0, 4).join(' ')).toMatch(
    /-fnref-note .*-fnref-note-2 .*-footnote-label .*-fn-note$/
  )
  for (const [, id] of html.matchAll(/ href="#([^"]*)"/g)) expect(ids).toContain(id)
})

test('no rehype plugin but rehype-raw changes the parse, or sees a tree that is not the message', () => {
  const children = '<answer>\n**Yes**\n</answer>'
  const seen = []
  const spy = () => (tree, file) => void seen.push(tree.children[0].tagName, typeof file)
  const rawText = () => (tree) => tree
  const html = draw(ours, {children})
  expect(html).toContain('<strong>Yes</strong>')
  expect(draw(ours, {children, rehypePlugins: [spy, rawText]})).toBe(html)
  expect(draw(ours, {children, allowElement: () => true})).toBe(html)
  expect(seen).toEqual(['p', 'object'])
})

test('skipHtml keeps the app’s own tags', () => {
  const children = '<note>\n\na\n\n</note>\n\n<details>\n\nb\n\n</details>'
  const html = draw(ours, {children, skipHtml: true, tags: ['note']})
  expect(html).toBe('<div data-tag="note">\n<p>a</p>\n</div>\n<p>b</p>')
})

test('a link that is still arriving, or a script, gets no address', () => {
  expect(draw(ours, {children: '[Some words](https://exa', streaming: true})).toContain('<a>Some')
  const props = {children: '[a](javascript:b)', urlTransform: (url) => url}
  expect(draw(ours, props)).toBe('<p><a href="">a</a></p>')
})

test.each([true, false])(
  'a component and a plugin get a string for an unfinished link, streaming: %s',
  (streaming) => {
    const seen = []
    const a = ({href, children}) => (seen.push(href), h('u', null, children))
    const spy = () => (tree) => void seen.push(tree.children[0].children[0].properties.href)
    const props = {children: '[Some words](', streaming, onError: expect.unreachable}
    const urlTransform = (url) => `/leave?to=${url}`
    expect(draw(ours, {...props, components: {a}, rehypePlugins: [spy], urlTransform})).toContain(
      '<p><u>Some words</u></p>'
    )
    expect(seen).toEqual(['', ''])
    expect(draw(ours, {...props, rehypePlugins: [spy]})).not.toContain('href')
  }
)

test('a `code` component can ask whether it is a block', () => {
  const code = (props) => `${props['data-block']} ${props.code}`
  expect(draw(ours, {children: '`a`\n\n```\nb\n```', components: {code}})).toBe(
    '<p>undefined a</p>\n<pre>true b</pre>'
  )
})

describe('MarkdownAsync', () => {
  const slow = () => async (tree) => upperCase()(await tree)
  test.each([
    ['no plugin', {}],
    ['an async remark plugin', {remarkPlugins: [slow]}],
    ['async rehype plugins', {rehypePlugins: [rehypeRaw, slow], components: {h1: 'h2'}}],
    ['both', {remarkPlugins: [slow], rehypePlugins: [slow]}]
  ])('as react-markdown: %s', async (_, more) => {
    const props = propsOf('# a\n\nb <ins>c</ins>', more)
    expect(await drawAsync(ours, props)).toBe(await drawAsync(theirs, props))
  })

  test.each([
    ['rejects', () => () => Promise.reject(new Error('No luck'))],
    ['throws', () => () => expect.unreachable('No luck')]
  ])('fails if a plugin %s, unless there is an onError', async (_, plugin) => {
    const props = {children: 'a', rehypePlugins: [plugin]}
    for (const from of [theirs, ours])
      await expect(drawAsync(from, props)).rejects.toThrow('No luck')
    const errors = []
    const html = await drawAsync(ours, {...props, onError: (error) => errors.push(error)})
    expect([html, errors.length]).toEqual(['<p class="dripmark-plain">a</p>', 1])
  })
})
