// One test for each thing that `src/upstream/` assumes of micromark and mdast-util-from-markdown.
// When a new version breaks one, the test's name says what to mend.
import {readFileSync} from 'node:fs'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {gfm} from 'micromark-extension-gfm'
import {math} from 'micromark-extension-math'
import {expect, test} from 'vitest'
import {syntax} from '../src/index'
import {createCompiler} from '../src/upstream/compiler'
import * as lines from '../src/upstream/lines'
import * as micromark from '../src/upstream/micromark'
import {coreNames, kindOf} from '../src/upstream/names'
import {outline} from './outline'

const constructs = micromark.combine([gfm(), math()])
const compile = createCompiler(gfmFromMarkdown())
const request = {constructs, labels: () => [], task: false, nul: false, prepare() {}}
const tokenize = (text, more) => micromark.tokenize(text, 'text', {...request, ...more})
const read = (text, more) => outline(compile(tokenize(text, more), 'paragraph'))

/** What `look` sees each time that a construct is tried at `@`. */
function probe(hook, text, look) {
  const seen = []
  const construct = {
    tokenize(effects, ok, nok) {
      seen.push(look(this))
      return nok
    }
  }
  const tree = fromMarkdown(text, {extensions: [{[hook]: {64: construct}}]})
  return {seen, tree}
}

test('the packages whose private parts we use have one version each', () => {
  const {dependencies} = JSON.parse(readFileSync(new URL('../package.json', import.meta.url)))
  const ranges = Object.entries(dependencies).filter(([name]) => /^(?:micromark|mdast)/.test(name))
  expect(ranges.length).toBeGreaterThan(5)
  expect(ranges.filter(([, range]) => !/^\d+\.\d+\.\d+$/.test(range))).toEqual([])
})

test('stock constructs have the names that we know them by', () => {
  const all = ['document', 'contentInitial', 'flow', 'text'].flatMap((hook) =>
    Object.values(constructs[hook]).flat()
  )
  const names = all.map(({name}) => name)
  const ofExtensions = 'mathFlow mathText protocolAutolink strikethrough table wwwAutolink'
  expect(names).toEqual(expect.arrayContaining([...coreNames, ...ofExtensions.split(' ')]))
  expect([...new Set(names.map(kindOf))].sort().join(' ')).toBe(
    'address code email labelEnd labelStart lineEnding math other strikethrough'
  )
})

test('a tokenizer takes the constructs that its parser has when it is made', () => {
  expect(read('~~a~~')).toBe('delete(a)')
  expect(read('~~a~~', {constructs: micromark.combine([])})).toBe('~~a~~')
})

test('tabs, fillers and line endings are the codes that we write', () => {
  expect(read('a\t\0\0b\r\nc\rd\ne')).toBe('a\tb\r\nc\rd\ne')
})

test('labels are looked up with `includes`, links and footnotes apart', () => {
  const asked = []
  const labels = (footnotes) => ({includes: (label) => asked.push([label, footnotes]) > 0})
  expect(read('[a] [^b]', {labels})).toBe('linkReference(a) footnoteReference()')
  expect(asked).toContainEqual(['A', false])
  expect(asked).toContainEqual(['B', true])
})

test('the labels of a parser that is running can be replaced', () => {
  const labels = (_, own = []) => [...own, 'B']
  const {tree} = probe('text', '@[a][b]. [a] [b]\n\n[a]: /u', (it) =>
    micromark.seedLabels(it, labels)
  )
  expect(outline(tree.children[0].children)).toBe(
    '@linkReference(a). linkReference(a) linkReference(b)'
  )
})

test('a flag on the tokenizer allows a checkbox, and the compiler sets it on the item', () => {
  const item = {type: 'listItem'}
  expect(outline(compile(tokenize('[x] a', {task: true}), 'paragraph', item))).toBe(' a')
  expect(item.checked).toBe(true)
  expect(read('[x] a')).toBe('[x] a')
})

test('the compiler reads code in a cell as a table does', () => {
  expect(outline(compile(tokenize('`a\\|b`'), 'tableCell'))).toBe('inlineCode(a|b)')
  expect(read('`a\\|b`')).toBe('inlineCode(a\\|b)')
})

test('a run of markers that is left over says whether it can open and close', () => {
  const runs = tokenize('a* ~~b _c')
    .filter(([kind, token]) => kind === 'enter' && micromark.canOpen(token) !== undefined)
    .map(([, token]) => [micromark.canOpen(token), micromark.canClose(token)])
  expect(runs).toEqual([
    [false, true],
    [true, false],
    [true, false]
  ])
})

test('the start of a label is marked once a `]` has failed for it', () => {
  const isOpen = ({events}) => events.some(([, token]) => micromark.isOpenLabel(token))
  expect(probe('text', '[a @] @', isOpen).seen).toEqual([true, false])
})

test('the parser notes which lines are lazy', () => {
  expect(probe('flow', '> a\n> @b\n@c', micromark.isLazy).seen).toEqual([false, true])
})

test('a container is closed through its `exit`, and can end its content while it goes on', () => {
  const container = {
    tokenize(effects, ok) {
      micromark.enterContainer(effects, 'blockQuote')
      return (code) => (effects.enter('mark'), effects.consume(code), effects.exit('mark'), ok)
    },
    continuation: {
      tokenize(effects, ok) {
        micromark.closeFlow(this)
        return ok
      }
    },
    exit: (effects) => void effects.exit('blockQuote')
  }
  const tree = fromMarkdown('@a\nb', {extensions: [{document: {64: container}}]})
  expect(outline(tree.children)).toBe('blockquote(paragraph(a)paragraph(b))')
})

test("a table's alignments are read from its token", () => {
  const [table] = fromMarkdown('| a | b |\n|:-:|', syntax()).children
  expect(table.align).toEqual(['center', null])
})

test('a definition adds its label last, so that it can be taken back', () => {
  const tree = fromMarkdown('[a]: /u\n[b]: word\n\n[a] [b]', syntax())
  expect(outline(tree.children.slice(2))).toBe('paragraph(linkReference(a) [b])')
})

test('the tokenizer of a document keeps all of its input', () => {
  const text = '- a\tb\r\n \n> @c\nd'
  const look = (it) => [lines.lookLeft(it), lines.previousLine(it), lines.wholeText(it)]
  expect(probe('document', text, look).seen[0]).toEqual(['> ', '- a\tb', text])
})

test('the tokenizer of text says whether its input ends with the line', () => {
  expect(probe('text', '@a\n@b', lines.lookRight).seen.map(({last}) => last)).toEqual([false, true])
})

test.each(['document', 'flow', 'text'])('the %s tokenizer has the whole line', (hook) => {
  const {seen} = probe(hook, '> @a\tb\n\n@c', lines.restOfLine)
  expect([...new Set(seen)]).toEqual(['@a\t\0\0\0b', '@c'])
})

test('a document can be tokenized early, and is not tokenized again', () => {
  const levels = []
  const note = {
    tokenize(effects, ok, nok) {
      levels.push(micromark.notesOf(this).level)
      return nok
    }
  }
  const {extensions, mdastExtensions} = syntax()
  const tree = fromMarkdown('[a]\n\n<think>\n@\n\n[a]: /u\n</think>', {
    extensions: [...extensions, {flow: {64: note}}],
    mdastExtensions
  })
  expect(outline(tree.children)).toBe('paragraph(linkReference(a))think(paragraph(@)definition())')
  expect(levels).toEqual([1])
})
