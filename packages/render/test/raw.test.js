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
    // The chat dialect reads a comment as text, not as HTML.
    ['a <!-- b --> c', literalHtml ? '<p>a &#x3C;!-- b --> c</p>' : '<p>a  c</p>'],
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
    const schema = {tagNames: [...defaultSchema.tagNames, 'abbr']}
    expect(html('a <abbr title="b">c</abbr>', rawHtml({schema}))).toBe(
      '<p>a <abbr title="b">c</abbr></p>'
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
