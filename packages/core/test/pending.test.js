import {describe, expect, test} from 'vitest'
import {createSplitter, parse} from '../src/index'
import {frames, outline} from './outline.js'

// What shows after the text, in `preview` and in `hold`.
const open = [
  ['a **b c', 'paragraph(a strong?(b c))', 'paragraph(a )'],
  ['a *b `c', 'paragraph(a emphasis?(b inlineCode?(c)))', 'paragraph(a )'],
  ['a _b', 'paragraph(a emphasis?(b))', 'paragraph(a )'],
  ['a ~~b', 'paragraph(a delete?(b))', 'paragraph(a )'],
  ['a `*b* [c', 'paragraph(a inlineCode?(*b* [c))', 'paragraph(a )'],
  ['a <sub>b', 'paragraph(a sub?(b))', 'paragraph(a )'],
  ['a $x^2', 'paragraph(a inlineMath?(x^2))', 'paragraph(a )'],
  ['a \\(b', 'paragraph(a inlineMath?(b))', 'paragraph(a )'],
  ['a \\[b^2', 'paragraph(a inlineMath?(b^2))', 'paragraph(a )'],
  ['a [the label', 'paragraph(a link?(the label))', 'paragraph(a )'],
  ['a [b](https://c', 'paragraph(a link?(b))', 'paragraph(a )'],
  ['a ![b c](d.pn', 'paragraph(a image?(b c))', 'paragraph(a )'],
  ['```js\na\n``', 'code?(a)', ''],
  ['$$\na', 'math?()', ''],
  ['\\begin{align}\na', 'math?()', ''],
  ['| a | b', 'table?(tableRow(tableCell(a)tableCell(b)))', ''],
  [
    'a|b\n-|-\nc',
    'table(tableRow(tableCell(a)tableCell(b))tableRow(tableCell(c)tableCell()))',
    'table(tableRow(tableCell(a)tableCell(b)))'
  ],
  ['<think>\na', 'think?(paragraph(a))', 'think?(paragraph(a))']
]

describe.each(open)('%j', (text, preview, hold) => {
  test('in preview', () => expect(frames(text).at(-1)).toBe(preview))
  test('in hold', () => expect(frames(text, {pending: 'hold'}).at(-1)).toBe(hold))
  test('is not pending at the end', () => expect(outline(parse(text))).not.toContain('?'))
})

test.each([
  ...[
    '-',
    '--',
    '=',
    '1',
    '1.',
    '#',
    '##',
    '>',
    '*',
    '``',
    '$',
    '\\',
    '\\beg',
    '<thi',
    '- [',
    '- [x',
    '- [ ] '
  ],
  ...[
    '> [!NO',
    '&am',
    '&#12',
    '<su',
    '<br/',
    '<abbr tit',
    '<details open',
    '<!-',
    'https:/',
    '![',
    ':-'
  ]
])('the unfinished line %j waits', (line) => {
  for (const pending of ['preview', 'hold']) {
    expect(frames(`a\n${line}`, {pending}).at(-1).replace('\n', '')).toBe('paragraph(a)')
  }
})

test.each([
  '$5',
  '$5.99,',
  '$1,200/month',
  '$HOME',
  '17*40',
  '2**8',
  'snake_case',
  'a[i]',
  'm<n',
  'AT&T',
  '~5',
  'a * b'
])('%s holds back nothing after it', (start) => {
  const text = `It is ${start} and more follows`
  for (const pending of ['preview', 'hold']) {
    const shown = frames(text, {pending})
    for (let end = text.indexOf('more') + 1; end < text.length; end++) {
      if (text[end - 1] !== ' ') expect(shown[end - 1]).toBe(`paragraph(${text.slice(0, end)})`)
    }
  }
})

test.each([
  ['- a\n  > **b** `c` ~~d~~ [e f](https://g.h "i")\n', /[*`~[\]>"]|https|- /],
  ['> | a | b |\n> |:-|-:|\n> | $|x|$ | **c** |\n', /[*>$:]|Cell\([^()]*\|/],
  ['Unit | Total\n--- | ---\n1 | 2\n', /[|-]/],
  ['1. a\n   ```sh\n   b\n   ```\n2. c\n', /`|sh|\d/],
  ['中文**「重点」**和&amp;<b>粗</b>', /[*<;]|amp/]
])('no frame of %j shows its syntax', (text, syntax) => {
  for (const frame of frames(text)) expect(frame).not.toMatch(syntax)
})

test('prose with a pipe waits only until it is too long for a header', () => {
  const text = 'Run ls | wc to count the files that are in a folder'
  expect(frames(text).at(-1)).toBe(`paragraph(${text})`)
})

test('a span that never closes is released where its paragraph ends', () => {
  expect(frames('a **b `c \\(d [e\n\n').at(-1)).toBe('paragraph(a **b `c (d [e)')
})

describe('createSplitter', () => {
  const split = (chunks) => {
    const splitter = createSplitter()
    return [...chunks.map((chunk) => splitter.feedChunk(chunk).join('')), splitter.flush().join('')]
  }

  test.each([
    [
      ['a **b', ' c** d'],
      ['a ', '**b c** d', '']
    ],
    [
      ['a $x^', '2$ costs $5 and b'],
      ['a ', '$x^2$ costs $5 and b', '']
    ],
    [
      ['a\n-', ' b'],
      ['a\n', '- b', '']
    ],
    [
      ['```j', 's\nb\n``', '`\n'],
      ['', '```js\nb\n', '```\n', '']
    ],
    [
      ['$$\na\n', '$$\n'],
      ['', '$$\na\n$$\n', '']
    ],
    [
      ['|a|\n|', '-|\n|b', '|\n'],
      ['', '|a|\n|-|\n', '|b|\n', '']
    ],
    [['a [b c](d'], ['a ', '[b c](d']]
  ])('cuts %j only where nothing is half typed', (chunks, pieces) => {
    expect(split(chunks)).toEqual(pieces)
  })
})

test.each(['https://a.b', 'www.a'])(
  'the address %j is text while it arrives, or is held',
  (line) => {
    expect(frames(`a ${line}`).at(-1)).toBe(`paragraph(a ${line})`)
    expect(frames(`a ${line}`, {pending: 'hold'}).at(-1)).toBe('paragraph(a )')
  }
)
