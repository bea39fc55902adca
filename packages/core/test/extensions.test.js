import {expect, test} from 'vitest'
import {withExtensions} from '../../../test/fuzz/engine.js'
import {checkExact} from '../../../test/support/exact.js'
import {createStream} from '../src/index'
import {frames, outline} from './outline.js'

test.each([
  ['---\na: 1\n\n# b\n---\nc', 'yaml(a: 1\n\n# b)paragraph(c)'],
  ['---\n\na\n\nb', 'thematicBreak()paragraph(a)paragraph(b)'],
  ['a\n\n---\nb\n\n---', 'paragraph(a)thematicBreak()paragraph(b)thematicBreak()'],
  ['a :t[b *c*]{d=e} f', 'paragraph(a t(b emphasis(c)) f)'],
  ['a\n::leaf[b]\n\nc', 'paragraph(a)leaf(b)paragraph(c)'],
  [
    ':::note\n[a]\n\n- b\n:::\n\nc\n\n[a]: /u',
    'note(paragraph(linkReference(a))list(listItem(paragraph(b))))paragraph(c)definition()'
  ]
])('%j with the directive and frontmatter extensions', (text, expected) => {
  for (const dialect of ['chat', 'commonmark']) {
    expect(outline(checkExact(text.split(''), {dialect, ...withExtensions}))).toBe(expected)
  }
})

test.each(['- ```\n\na\n:', '[a]: b\nc\n=\n:', '$$\n$$ \n:', '<think></think>:'])(
  'blocks that %j has committed keep their offsets',
  (text) => {
    const options = {...withExtensions, chat: {labelledLines: false, strictUnderlines: false}}
    expect(checkExact(text.split(''), options).length).toBeGreaterThan(1)
  }
)

test('a directive streams, and commits when a block follows it', () => {
  expect(frames(':::note\nab cd', withExtensions).at(-1)).toBe('note(paragraph(ab cd))')
  const stream = createStream(withExtensions)
  stream.feedChunk(':::note\na\n:::\n\nb **c')
  expect(stream.blocks.map(({committed}) => committed)).toEqual([true, false])
  expect(outline(stream.blocks)).toBe('note(paragraph(a))paragraph(b strong?(c))')
})

test('a transform sees every block', () => {
  const demote = (tree) => {
    for (const node of tree.children) if (node.type === 'heading') node.depth++
  }
  const options = {mdastExtensions: [{transforms: [demote]}]}
  const blocks = checkExact('# a\n\nb\n\n## c\n\nd'.split(''), options)
  expect(blocks.map(({node}) => node.depth)).toEqual([2, undefined, 3, undefined])
})

test('a construct can be disabled', () => {
  const options = {extensions: [{disable: {null: ['codeIndented', 'attention']}}]}
  expect(outline(checkExact('    *a*'.split(''), options))).toBe('paragraph(*a*)')
})

test('a block construct with `prefixes` leaves other lines to the machine', () => {
  const tried = []
  const construct = {
    prefixes: ['\\table'],
    tokenize(effects, ok, nok) {
      tried.push(this.now().line)
      return nok
    }
  }
  const options = {extensions: [{flow: {92: construct}}]}
  expect(frames('\\(a\\) and **b', options).at(-1)).toBe('paragraph(inlineMath(a) and strong?(b))')
  expect(tried).toEqual([])
  frames('\\table\n', options)
  expect(tried).toContain(1)
})

test('a block in the wide window knows the line before it', () => {
  const blocks = checkExact([...'He came.\n\n– Hi\n:t[\n\n•\n:::\n\n'], withExtensions)
  expect(blocks[1].node.type).toBe('paragraph')
})

test.each([
  ['- :\n\n •:', 'chat'],
  ['۱. :\n\n۱. :', 'chat'],
  [`۱. :\n\n۱. :${' b'.repeat(120)}`, 'chat'],
  [':\n* a\n\n* ** -', 'gfm'],
  ['1\n* n\n*\n\t:\n* a', 'commonmark']
])(
  'a list stays open while an extension may claim the text of its next item: %#',
  (text, dialect) => {
    const last = checkExact(text.split(''), {dialect, ...withExtensions}).slice(-1)
    expect(outline(last)).toMatch(/^list\(listItem.*listItem/)
  }
)
