import {describe, expect, test} from 'vitest'
import {checkExact} from '../../../test/support/exact.js'
import {parse} from '../src/index'
import {outline} from './outline.js'

const options = {tags: ['side-note']}
const read = (text, more) => outline(checkExact(text.split(''), {...options, ...more}))

describe('spans, wherever they stand', () => {
  const places = [
    (span) => [`a ${span} z`, (inside) => `paragraph(a ${inside} z)`],
    (span) => [
      `- > a ${span} z`,
      (inside) => `list(listItem(blockquote(paragraph(a ${inside} z))))`
    ],
    (span) => [`| a ${span} z |\n|-|`, (inside) => `table(tableRow(tableCell(a ${inside} z)))`],
    (span) => [`# 文${span}。`, (inside) => `heading(文${inside}。)`]
  ]
  const literal = (text) => [text, text]

  test.each([
    ['$x$', 'inlineMath(x)'],
    ['$n$th', 'inlineMath(n)th'],
    ['H$_2$O', 'HinlineMath(_2)O'],
    ['$ y $', 'inlineMath(y)'],
    ['$ 2n $', 'inlineMath(2n)'],
    ['$a$$b$', 'inlineMath(a)inlineMath(b)'],
    ['$\\$5 + x$', 'inlineMath(\\$5 + x)'],
    ['$|a|$', 'inlineMath(|a|)'],
    ['$$P(a | b) = 1$$', 'inlineMath(P(a | b) = 1)'],
    ['\\(a|b\\)', 'inlineMath(a|b)'],
    ['\\[a \\\\[6pt] b^2\\]', 'inlineMath(a \\\\[6pt] b^2)'],
    ['\\begin{matrix}a\\end{matrix}', 'inlineMath(\\begin{matrix}a\\end{matrix})'],
    ['$5 or $x$', '$5 or inlineMath(x)'],
    ...['$5 to $10', '$5-$10', '5$ or 10$', '5$/10$', '$a/$b', '$HOME$PATH', '${a}/${b}'].map(
      literal
    ),
    ...['($) or ($)', '$$ or $$$', '$5，另一个$', '$ a$', '\\begin{itemize}a\\end{itemize}'].map(
      literal
    ),
    ['**$5** or **US$**', 'strong($5) or strong(US$)'],
    ['$5 or `$`', '$5 or inlineCode($)'],
    ['\\[1\\] \\[2, 3\\] \\[sic\\]', '[1] [2, 3] [sic]'],
    ['[\\[a=1\\] b](u)', 'link([a=1] b)'],
    ['\\\\[6pt] x^2\\]', '\\[6pt] x^2]'],
    ['文**「重」**文~~「删」~~文', '文strong(「重」)文delete(「删」)文'],
    literal('1~2 or 3~4'),
    ['（https://a.b/c）和www.d.e/f，文', '（link(https://a.b/c)）和www.d.e/f，文'],
    ['文，www.d.e/f、www.g.h；', '文，link(www.d.e/f)、link(www.g.h)；'],
    ['<b>*b* <sup>2</sup></b><br/>c', 'b(emphasis(b) sup(2))break()c'],
    ['<side-note>b</side-note>', 'side-note(b)'],
    ['List<String> *b*', 'Listhtml(<String>) emphasis(b)'],
    ['m<n and _b_ c>d', 'm<n and emphasis(b) c>d'],
    ['<b onclick="c">d</b>', 'html(<b onclick="c">)dhtml(</b>)'],
    ['<smiles>C[C@H](O)N</smiles>', 'html(<smiles>C[C@H](O)N</smiles>)']
  ])('%s', (span, inside) => {
    for (const [text, wrap] of places.map((place) => place(span)))
      expect(read(text)).toBe(wrap(inside))
  })
})

describe('blocks, wherever they stand', () => {
  const places = [
    ['', '', (inside) => inside],
    ['> ', '> ', (inside) => `blockquote(${inside})`],
    ['1. ', '   ', (inside) => `list(listItem(${inside}))`]
  ]

  test.each([
    ['$$a$$', 'math(a)'],
    ['$$a$$ b', 'paragraph(inlineMath(a) b)'],
    ['a\n$$b\n=\n- c$$\nd', 'paragraph(a)math(b\n=\n- c)paragraph(d)'],
    ['a\n\\[\nb\n\n---\n\\], *c*', 'paragraph(a)math(b\n\n---)paragraph(, emphasis(c))'],
    ['a $$\nb\n$$\nc', 'paragraph(a inlineMath(b)\nc)'],
    ['a\n\n$$\nb\n$$ c\n===', 'paragraph(a)math(b)paragraph(c)paragraph(===)'],
    ['a *|b* c', 'paragraph(a emphasis(|b) c)'],
    ['\\[ 42 \\]', 'math(42)'],
    ['\\[1\\]', 'paragraph([1])'],
    [
      '\\begin{array}\n\\begin{array}a\\end{array}\n\\end{array}',
      'math(\\begin{array}\n\\begin{array}a\\end{array}\n\\end{array})'
    ],
    ['$$a + b\n\n*c*', 'paragraph($$a + b)paragraph(emphasis(c))'],
    ['$$ means the process *id*', 'paragraph($$ means the process emphasis(id))'],
    ['\\[\na + \\frac{', 'math(a + \\frac{)'],
    ['\\[\na + \\frac{\n# b', 'paragraph(\\[\na + \\frac{)heading(b)'],
    [
      '\\[\na\n\nAnd then *prose* follows',
      'paragraph(\\[\na)paragraph(And then emphasis(prose) follows)'
    ],
    ['\\[\na\n# b', 'paragraph(\\[\na)heading(b)'],
    ['```md\n```sh\na\n```\n```\nb', 'code(```sh\na\n```)paragraph(b)'],
    ['```js\n```sh\n```\nb', 'code(```sh)paragraph(b)'],
    ['365.', 'paragraph(365.)'],
    ['a\n\n07)\n\nb', 'paragraph(a)paragraph(07))paragraph(b)'],
    ['1.\n2. a', 'list(listItem()listItem(paragraph(a)))'],
    [
      '<think>\na\n\n- b\n</think>\nc',
      'think(paragraph(a)list(listItem(paragraph(b))))paragraph(c)'
    ],
    [
      '<thinking>- a</thinking># b\nc',
      'thinking(list(listItem(paragraph(a))))heading(b)paragraph(c)'
    ],
    [
      'a\nb.<think>c\n\nd</think>e',
      'paragraph(a)paragraph(b.)think(paragraph(c)paragraph(d))paragraph(e)'
    ],
    [
      '- a\n\nb<think>c\n\nd',
      'list(listItem(paragraph(a)))paragraph(b)think(paragraph(c)paragraph(d))'
    ],
    ['<think>a\n\nb', 'think(paragraph(a)paragraph(b))'],
    [
      '<think>`</think>`\n```\n</think>\n```</think>a',
      'think(paragraph(inlineCode(</think>))code(</think>))paragraph(a)'
    ],
    [
      '<details>\n    <summary>a</summary>\n    <details>b</details>\n</details>',
      'details(summary(paragraph(a))details(paragraph(b)))'
    ],
    [
      'Use <details> or <think>, then\n\na',
      'paragraph(Use html(<details>) or html(<think>), then)paragraph(a)'
    ],
    ['<div>\n*a*\n</div>', 'paragraph(html(<div>)\nemphasis(a)\nhtml(</div>))'],
    ['> [!WARNING]\n> - a', 'warning(list(listItem(paragraph(a))))'],
    ['> [!tip] a', 'tip(paragraph(a))'],
    ['> a\n> [!NOTE]', 'blockquote(paragraph(a\n[!NOTE]))']
  ])('%j', (text, inside) => {
    for (const [first, rest, wrap] of places) {
      expect(read(first + text.replaceAll('\n', `\n${rest}`))).toBe(wrap(inside))
    }
  })
})

test('a container keeps its attributes as data', () => {
  expect(parse('<side-note kind="a b" open>c', options)[0].node.attributes).toEqual({
    kind: 'a b',
    open: ''
  })
})

test('a definition inside a container reaches the text before it', () => {
  expect(read('[a]\n<think>\n[a]: /u\n</think>')).toBe(
    'paragraph(linkReference(a))think(definition())'
  )
})

test.each([
  ['*C:\\a\\*\nb', 'paragraph(emphasis(C:\\a\\)\nb)'],
  ['*b C:\\a\\*.txt c*', 'paragraph(emphasis(b C:\\a\\*.txt c))'],
  ['Delete C:\\a\\*', 'paragraph(Delete C:\\a\\*)']
])('a star after a Windows path closes emphasis unless it is a pattern: %j', (text, expected) => {
  expect(read(text)).toBe(expected)
})

test.each(['x```s', 'x <think>', 'Go.## Title'])(
  'a lazy line is a header, whatever it ends in: %j',
  (line) => {
    expect(read(`- a\n${line}\n  |-`)).toMatch(/^list\(listItem\(paragraph\(a\)table\(/)
  }
)

test.each(['\\[\nx', '$$\nx', '```\nx'])(
  'what a message ends in is cut off, after blank lines in a tag too: %j',
  (text) => {
    const [{node}] = checkExact(`<think>${text}\n\n `.split(''))
    expect(node.children[0].data.cutOff).toBe(true)
  }
)
