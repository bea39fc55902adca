import {describe, expect, test} from 'vitest'
import {toHtml} from '../dist/index.js'

const attribute = (name, html) => new RegExp(` ${name}="([^"]*)"`).exec(html)?.[1]
const block = (node) => [{key: '0', node, committed: true, start: 0, end: 1}]
/** An element as an extension would ask for it, with its address exactly as given. */
const made = (hName, hProperties, options, value = 'x') =>
  toHtml(block({type: 'custom', value, data: {hName, hProperties}}), options).replace(
    ' dir="auto"',
    ''
  )

describe('links', () => {
  test.each([
    'https://a.test/b',
    'HTTP://a.test',
    'mailto:a@a.test',
    'tel:+12',
    '/a:b',
    '?a:b',
    '#a',
    'a/b:c'
  ])('keep %s', (url) => expect(attribute('href', toHtml(`[a](${url})`))).toBe(url))

  test.each([
    'javascript:x',
    'JaVa&#83;cript&colon;x',
    '<java&#9;script:x>',
    'data:text/html,x',
    'file:///a',
    'app:x'
  ])('lose %s but keep their label', (url) =>
    expect(toHtml(`[a](${url})`)).toBe('<p dir="auto"><a>a</a></p>')
  )

  test('get `rel` only when they leave the site', () => {
    expect(attribute('rel', toHtml('[a](//a.test)'))).toBe('nofollow noopener noreferrer')
    expect(attribute('rel', toHtml('[a](/a)'))).toBeUndefined()
  })

  test('get `linkTarget` only when they lead to the web', () => {
    const text = '[a](//a.test) [b](/b) [c](#c) <d@a.test> e[^1] ![f](https://f.test)\n\n[^1]: g'
    const links = toHtml(text, {linkTarget: '_blank'}).match(/<a [^>]*target="_blank"/g)
    expect(links.map((link) => attribute('href', link))).toEqual(['//a.test', 'https://f.test'])
    for (const link of links) expect(attribute('rel', link)).toContain('noopener')
  })

  test('may have a scheme in `allowSchemes`, which no image may', () => {
    const text = '[a](VSCode://file/a) [b](app:b) [c](https://c.test) ![d](vscode:d) [e](blob:e)'
    expect(toHtml(text, {allowSchemes: ['vscode:']}).match(/(href|src)="[^"]*/g)).toEqual([
      'href="VSCode://file/a',
      'href="https://c.test'
    ])
    for (const scheme of ['JavaScript', 'data:', 'vscode://', '']) {
      expect(() => toHtml('a', {allowSchemes: [scheme]})).toThrow(/`allowSchemes`/)
    }
  })

  test('`urlTransform` decides, but cannot let a script through', () => {
    const href = (url, urlTransform) => attribute('href', toHtml(`[a](${url})`, {urlTransform}))
    expect(href('app:x', (url) => url)).toBe('app:x')
    expect(href('/a', (url, key, node) => `${url}/${key}/${node.tagName}`)).toBe('/a/href/a')
    expect(href('/a', () => null)).toBeUndefined()
    expect(href('javascript:x', (url) => url)).toBeUndefined()
    expect(href('data:text/html,x', (url) => url)).toBeUndefined()
  })
})

describe('images', () => {
  test.each([
    ['/a.png', undefined, true],
    ['/a.png', false, false],
    ['https://a.test/a.png', undefined, false],
    ['https://a.test/a.png', true, true],
    ['https://a.test/a.png', ['a.test'], true],
    ['//a.test/a.png', ['a.test'], true],
    ['//a.test/a.png', undefined, false],
    [' /\\a.test/a.png', undefined, false],
    ['/\t/a.test/a.png', undefined, false],
    ['https:a.test/a.png', undefined, false],
    ['https://a.test.b.test/a.png', ['a.test'], false],
    ['https://a.test@b.test/a.png', ['a.test'], false],
    ['https://b.a.test/a.png', ['a.test'], false],
    ['https://b.a.test/a.png', ['*.a.test'], true],
    ['https://ba.test/a.png', ['*.a.test'], false],
    ['https://a.test/img/a.png', ['https://a.test/img'], true],
    ['https://a.test/img/../a.png', ['https://a.test/img'], false],
    ['https://a.test/img2/a.png', ['https://a.test/img'], false],
    ['//a.test/a.png', (url) => url === 'https://a.test/a.png', true],
    ['data:image/png,x', undefined, true],
    ['DATA:image/JPEG;base64,x', ['a.test'], true],
    ['blob:https://a.test/1', undefined, true],
    ['data:image/png,x', false, false],
    ['data:image/svg+xml,x', true, false],
    ['data:image/pngx,x', true, false],
    ['data:text/html,x', true, false]
  ])('%j with allowImages %j loads: %s', (src, allowImages, loads) => {
    expect(made('img', {src, alt: 'a'}, {allowImages}).startsWith('<img')).toBe(loads)
  })

  test('one that is held back shows its text and host, and is never a link in a link', () => {
    expect(toHtml('![a](https://a.test/a.png)')).toMatch(
      /<a class="dripmark-image" href="https:.*>a <small>a.test</
    )
    expect(toHtml('[![a](https://a.test/a.png)](/b)')).toContain(
      '<a href="/b"><span class="dripmark-image">a '
    )
  })

  test.each([
    ['120x40', 'alt="" width="120" height="40"'],
    ['A cat|120x', 'alt="A cat" width="120"'],
    ['x40', 'alt="" height="40"'],
    ['x', 'alt="x"'],
    ['A 3x3', 'alt="A 3x3"'],
    ['0x10', 'alt="0x10"']
  ])('![%s] has %s, and loads lazily', (alt, attributes) => {
    expect(toHtml(`![${alt}](a.png)`)).toContain(`<img src="a.png" ${attributes} loading="lazy">`)
  })

  test('are judged after `urlTransform`, so a proxy needs no permission', () => {
    const urlTransform = (url) => `/proxy?${encodeURIComponent(url)}`
    expect(attribute('src', toHtml('![a](https://a.test)', {urlTransform}))).toBe(
      '/proxy?https%3A%2F%2Fa.test'
    )
  })
})

test.each([
  ['script', {}, '<span>x</span>'],
  ['a><script', {}, '<span>x</span>'],
  ['div', {onClick: 'x', innerHTML: 'x', 'a b': 'x', title: '"<'}, '<div title="&#x22;<">x</div>'],
  ['div', {style: 'background: \\75rl(//a.test)'}, '<div>x</div>'],
  ['div', {style: 'color: red'}, '<div style="color: red">x</div>'],
  ['video', {src: '//a.test', poster: '//a.test'}, '<video>x</video>'],
  ['iframe', {src: '//a.test', srcDoc: 'x'}, '<iframe>x</iframe>'],
  ['picture', {srcSet: '/a 1x,//a.test 2x'}, '<picture>x</picture>'],
  ['use', {href: '//a.test'}, '<use>x</use>'],
  ['form', {action: 'javascript:x'}, '<form>x</form>']
])('an extension that asks for <%s> with %j gets %s', (name, properties, expected) => {
  expect(made(name, properties)).toBe(expected)
})

test('a <style> from an extension cannot fetch or end itself', () => {
  expect(made('style', {}, {}, '@import "//a.test"')).toMatch(/^<span>/)
  expect(made('style', {}, {}, '</style><b>')).toBe('<span>&#x3C;/style>&#x3C;b></span>')
})

test('a container tag never becomes an element of its name, nor gives it attributes', () => {
  expect(toHtml('<script src="/a" onload="b">\nc\n</script>', {tags: ['script']})).toBe(
    '<div data-tag="script" dir="auto">\n<p>c</p>\n</div>'
  )
  expect(toHtml('<details open ontoggle="a">\n<summary>b</summary>\n\nc\n</details>')).toBe(
    '<details open dir="auto">\n<summary>b</summary>\n<p>c</p>\n</details>'
  )
})
