import {parse} from '@dripmark/core'
import {toHtml as serialize} from 'hast-util-to-html'
import {toHast} from 'mdast-util-to-hast'
import {describe, expect, test} from 'vitest'
import {hasData, readAnswers, readJson} from '../../../test/support/data.js'
import {createHtmlWriter, toHtml, toHtmlAsync} from '../dist/index.js'

const bare = (html) =>
  html.replace(
    / (dir|rel|id|referrerpolicy|data-length|loading|tabindex|role|aria-label)="[^"]*"/g,
    ''
  )
const html = (text, options) => bare(toHtml(text, {idPrefix: 'm-', ...options}))

/** Where we differ on purpose: HTML as text, addresses that are empty or unsafe, nested links. */
function differsOnPurpose(node, inLink = false) {
  const {type, url, children = []} = node
  const link = /^link/.test(type)
  if (type === 'html' || /^footnote/.test(type) || (link && inLink)) return true
  if (url === '' && !link) return true
  if (url && /^(?!https?:|mailto:)[^/?#]*:/i.test(url)) return true
  return children.some((child) => differsOnPurpose(child, inLink || link))
}

describe.skipIf(!hasData)('writes what mdast-util-to-hast writes', () => {
  const examples = (name) => readJson(name).map((example) => example.markdown)
  test.each([
    ['the CommonMark examples', () => examples('commonmark.json'), 500],
    ['the GFM examples', () => examples('gfm.json'), 35],
    [
      'real answers',
      () =>
        readAnswers()
          .filter((_, index) => index % 3 === 0)
          .map(({text}) => text),
      250
    ]
  ])('for %s', (_, texts, atLeast) => {
    let compared = 0
    for (const text of texts()) {
      const blocks = parse(text.replaceAll('\r', ''), {dialect: 'gfm'})
      const root = {type: 'root', children: blocks.map((block) => block.node)}
      if (differsOnPurpose(root)) continue
      expect(html(blocks, {breaks: false, allowImages: true}), text).toBe(serialize(toHast(root)))
      compared++
    }
    expect(compared).toBeGreaterThan(atLeast)
  })
})

test('a newline is a <br> unless `breaks` is off', () => {
  expect(html('a\r\nb')).toBe('<p>a<br>\nb</p>')
  expect(html('a\nb', {breaks: false})).toBe('<p>a\nb</p>')
})

test('each block takes its own direction, and code stays left to right', () => {
  expect(toHtml('שלום\n\n- a\n  ```\n  x\n  ```')).toMatch(
    /^<p dir="auto">שלום<\/p>\n<ul dir="auto">\n<li>a\n<pre dir="ltr"/
  )
})

test('a code block has a name, also when a plugin draws it', () => {
  const pre = {type: 'element', tagName: 'pre', properties: {}, children: []}
  const plugins = [{name: 'own', fences: {js: () => pre}}]
  expect(
    toHtml('```\na\n```\n```js\nb\n```', {plugins, labels: {code: 'Kode'}}).match(/<pre.*?>/g)
  ).toEqual([
    '<pre dir="ltr" tabindex="0" role="group" aria-label="Kode">',
    '<pre tabindex="0" role="group" aria-label="Kode: js">'
  ])
})

describe('ids', () => {
  const text =
    '# A\n\n# A\n\n# A 1\n\n# fn 1\n\nx[^a][^a][^a-2]\n\n[^a]: one[^b]\n\n[^a-2]: two\n\n[^b]: three'
  const all = (pattern, source) => [...source.matchAll(pattern)].map((match) => match[1])

  test('are unique in a message and between two messages, and every link has its target', () => {
    const pages = [toHtml(text), toHtml(text.replace('three', 'THREE'))]
    const ids = all(/ id="([^"]*)"/g, pages.join())
    expect(ids).toHaveLength(24)
    expect(new Set(ids).size).toBe(24)
    for (const page of pages) {
      const targets = all(/ href="#([^"]*)"/g, page)
      expect(targets).toHaveLength(8)
      for (const target of targets) expect(page).toContain(` id="${target}"`)
    }
  })

  test('are the same for the same message', async () => {
    expect([toHtml(text), toHtml(parse(text))]).toEqual([toHtml(text), await toHtmlAsync(text)])
  })

  test('are what links to headings lead to, before or after them', () => {
    const links = '[a](#größe-1) [b](#Größe) [c][r] [d](#none) [e](#) [f](#%)'
    const page = toHtml(`# Größe\n\n${links}\n\n# Größe\n\n# fn 1\n\n[r]: #fn-1`, {idPrefix: 'm-'})
    expect(all(/ href="([^"]*)"/g, page)).toEqual(
      ['#m-größe-1', '#m-größe', '#m-h-fn-1', '#none', '#', '#%'].map(encodeURI)
    )
  })

  test('start with `idPrefix`', () => {
    const ids = all(/<h1 id="([^"]*)"/g, toHtml(text, {idPrefix: 'm-'}))
    expect(ids).toEqual(['m-a', 'm-a-1', 'm-a-1-1', 'm-h-fn-1'])
  })
})

test('footnotes are numbered by first use, and unused ones are left out', () => {
  const result = html('[^z]: unused[^y]\n\n[^y]: why\n\n[^x]: ex\n\na[^x]\n\nb[^y]')
  expect(result).toMatch(/^<p>a<sup><a href="#m-fn-1"[^>]*>1<.*\n<p>b<sup><a href="#m-fn-2"/)
  expect(result).toMatch(/<li>\n<p>ex <a[^]*<li>\n<p>why <a/)
  expect(result).not.toContain('unused')
})

test('the parts of a writer make up the whole', () => {
  const blocks = parse('# A\n\n[x] y[^1]\n\n# A\n\n[x]: /x\n\n[^1]: note')
  const writer = createHtmlWriter({idPrefix: 'm-'})
  const parts = [...blocks.map((_, index) => writer.block(blocks, index)), writer.footnotes(blocks)]
  expect(parts[1]).toContain('<a href="/x">x</a>')
  expect(parts.filter(Boolean).join('\n')).toBe(toHtml(blocks, {idPrefix: 'm-'}))
})

test('elements can be allowed, dropped or unwrapped', () => {
  const text = 'a **b *c*** ![d](https://example.com/d.png)'
  expect(html(text, {allowedElements: ['p']})).toBe('<p>a  </p>')
  expect(html(text, {disallowedElements: ['strong', 'img'], unwrapDisallowed: true})).toBe(
    '<p>a b <em>c</em> </p>'
  )
})

test.each([
  [{plugins: [() => {}]}, /`plugins`.*call the function/],
  [{allowImages: 'example.com'}, /`allowImages`/],
  [{allowedElements: [], disallowedElements: []}, /without `disallowedElements`/],
  [{breaks: 'no'}, /`breaks` must be a boolean/]
])('names the bad option in %j', (options, message) => {
  expect(() => toHtml('a', options)).toThrow(message)
})

test('names a bad input', () => {
  expect(() => toHtml(42)).toThrow(/`input` must be a string, or blocks/)
})

describe('output stays in proportion to the text', () => {
  test.each([
    [
      'short rows under a wide header',
      `${'|a'.repeat(1000)}\n${'|-'.repeat(1000)}\n${'b\n'.repeat(1000)}`,
      300_000
    ],
    [
      'a long address used often',
      `[a]: /${'x'.repeat(20_000)}\n\n${'[a] '.repeat(2000)}`,
      2_200_000
    ]
  ])('%s', (_, text, most) => {
    const result = toHtml(text, {dialect: 'gfm'})
    expect(result).toMatch(/<td>b<|<a href/)
    expect(result.length).toBeLessThan(most)
  })

  test('a tree too deep to walk shows its words', () => {
    let node = {type: 'paragraph', children: [{type: 'text', value: 'deep'}]}
    for (let depth = 0; depth < 20_000; depth++) node = {type: 'blockquote', children: [node]}
    const errors = []
    const blocks = [{key: '0', node, committed: true, start: 0, end: 1}]
    expect(html(blocks, {onError: (error) => errors.push(error.code)})).toBe(
      '<p class="dripmark-plain">deep</p>'
    )
    expect(errors).toEqual(['max-depth'])
  })
})
