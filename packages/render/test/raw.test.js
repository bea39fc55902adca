import {describe, expect, test} from 'vitest'
import {toHtml} from '../dist/index.js'
import {defaultSchema, rawHtml} from '../dist/raw.js'

describe.each([true, false])('with literalHtml %s', (literalHtml) => {
  const html = (text, ...plugins) =>
    toHtml(text, {
      chat: {literalHtml},
      idPrefix: 'm-',
      plugins: plugins.length ? plugins : [rawHtml()]
    }).replace(/ dir="\w+"/g, '')

  test.each([
    [
      'a <ins title="t" onclick="x">**b**</ins>',
      '<p>a <ins title="t"><strong>b</strong></ins></p>'
    ],
    ['<div align="center">a</div>', '<div align="center">a</div>'],
    [
      '<table>\n<tr><td>a</td></tr>\n</table>',
      '<table>\n<tbody><tr><td>a</td></tr>\n</tbody></table>'
    ],
    ['a <!-- b --> c', '<p>a  c</p>'],
    ['a <!-- *b*\n<ins>c</ins> --> d <!-- e -->.', '<p>a  d .</p>'],
    ['<!-- a -->', ''],
    ['a `<!-- b -->` <!-- c', '<p>a <code>&#x3C;!-- b --></code> &#x3C;!-- c</p>'],
    [
      'a <abbr title="b">c</abbr> <cite>d</cite> <time datetime="2020">e</time> <small>f</small>',
      '<p>a <abbr title="b">c</abbr> <cite>d</cite> <time datetime="2020">e</time> <small>f</small></p>'
    ],
    ['a <mark title="b" style="top:0">c</mark>', '<p>a <mark title="b">c</mark></p>'],
    ['<figure><figcaption>a</figcaption></figure>', '<figure><figcaption>a</figcaption></figure>'],
    [
      '<table><caption>a</caption><tr><td>b</td></tr></table>',
      '<table><caption>a</caption><tbody><tr><td>b</td></tr></tbody></table>'
    ],
    ['use <figure> or <col> here', '<p>use &#x3C;figure> or &#x3C;col> here</p>'],
    ['sleep <time> <ins>a</ins>', '<p>sleep &#x3C;time> <ins>a</ins></p>'],
    ['List<String> <ins>a</ins>', '<p>List&#x3C;String> <ins>a</ins></p>'],
    ['a <a href="javascript:x" id="b">c</a>', '<p>a <a id="m-b">c</a></p>'],
    ['a <img src="/a.png">', '<p>a <img src="/a.png" loading="lazy"></p>']
  ])('%j', (text, expected) => expect(html(text)).toBe(expected))

  test('images and sources obey `allowImages`', () => {
    const result = html(
      'a <picture><source srcset="https://a.test/a"><img src="https://a.test/b"></picture>'
    )
    expect(result).toContain('<source><a class="dripmark-image"')
  })

  test('what markdown made is left as it was', () => {
    const text = '- [x] <ins>a</ins>[^1] $x$\n  # b\n  ```js\n  c\n  ```\n\n[^1]: d'
    expect(html(text).replace(/<\/?ins>/g, '')).toBe(html(text.replace(/<\/?ins>/g, '')))
  })

  test('the schema can be extended', () => {
    const schema = {tagNames: [...defaultSchema.tagNames, 'data']}
    expect(html('a <data title="b">c</data>', rawHtml({schema}))).toBe(
      '<p>a <data title="b">c</data></p>'
    )
  })

  test('trusted plugins run after the sanitiser, in any order', () => {
    const drawn = {type: 'element', tagName: 'span', properties: {style: 'top:1em'}, children: []}
    const math = {name: 'math', math: () => drawn}
    const expected = '<p>a <ins><span style="top:1em"></span></ins></p>'
    expect(html('a <ins style="top:0">$x$</ins>', math, rawHtml())).toBe(expected)
    expect(html('a <ins style="top:0">$x$</ins>', rawHtml(), math)).toBe(expected)
  })
})

test('HTML cannot take a key of the app, nor point at one of its controls', () => {
  const plugins = [rawHtml({schema: {tagNames: ['a', 'label']}})]
  const html = toHtml('<a href="/a" accesskey="s">a</a> <label for="send">b</label>', {plugins})
  expect(html).toBe('<p dir="auto"><a href="/a">a</a> <label>b</label></p>')
})
