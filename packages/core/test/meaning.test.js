import {describe, expect, test} from 'vitest'
import {checkExact} from '../../../test/support/exact.js'
import {departures} from '../../../test/support/soup.js'
import {parse} from '../src/index'
import {rules} from '../src/rules/index'
import {blocks} from './meaning'
import {messages, spans} from './meaning-spans'
import {frames, outline} from './outline'

const read = (text, options) => outline(checkExact(text.split(''), options))
const nodes = (text, options) => parse(text, options).map(({node}) => node)
const prefixed = (text, first, rest) => first + text.replaceAll('\n', `\n${rest}`)

const fixtures = {...blocks, ...spans, ...messages}

test('every rule has a fixture, and is switched off in the soups', () => {
  expect(Object.keys(fixtures).sort()).toEqual(Object.keys(rules).sort())
  expect([...departures].sort()).toEqual(Object.keys(rules).sort())
})

/** The rules without which another finds nothing in its first text. */
const needs = {mathInTables: 'dollarMath', pairedTags: 'inlineTags', reasoning: 'containerTags'}

describe.each(Object.entries(fixtures))('%s', (rule, {changes, keeps}) => {
  const off = {chat: {[rule]: false}}
  const whole = (expected) => (rule in spans ? `paragraph(${expected})` : expected)

  test.each(changes)('reads %j, unless it is switched off', (text, expected, field) => {
    expect(read(text)).toBe(whole(expected))
    if (!field) return expect(read(text, off)).not.toBe(whole(expected))
    expect(JSON.stringify(nodes(text))).toContain(field)
    expect(JSON.stringify(nodes(text, off))).not.toContain(field)
  })

  test('reads its first text without any other rule, and leaves it to GFM when it is off', () => {
    const [[text]] = changes
    const only = (...on) => ({
      chat: Object.fromEntries(Object.keys(rules).map((name) => [name, on.includes(name)]))
    })
    expect(nodes(text, only(rule, needs[rule]))).toEqual(nodes(text))
    expect(nodes(text, only())).toEqual(nodes(text, {dialect: 'gfm'}))
  })

  test.each(keeps)('leaves %j', (text) => {
    read(text)
    expect(nodes(text)).toEqual(nodes(text, off))
  })

  if (rule in messages) return
  test.each(changes)('reads %j in a quote and in reasoning', (text, expected) => {
    expect(read(prefixed(text, '> ', '> '))).toBe(`blockquote(${whole(expected)})`)
    expect(read(`<think>\n${text}\n</think>`)).toBe(`think(${whole(expected)})`)
  })

  if (rule in blocks || rule === 'controlTokens') return
  test.each(changes)('reads %j in an item and in a cell', (text, expected) => {
    expect(read(`- ${text}`)).toBe(`list(listItem(paragraph(${expected})))`)
    expect(read(`| ${text} |\n|---|`)).toBe(`table(tableRow(tableCell(${expected})))`)
  })
})

test('an item keeps a number that jumps', () => {
  const values = (text, options) =>
    checkExact([...text], options)[0].node.children.map(({data}) => data?.value)
  expect(values('1. a\n2. b\n5. c\n6. d\n1. e')).toEqual([undefined, undefined, 5, undefined, 1])
  expect(values('1. a\n1. b')).toEqual([undefined, undefined])
  expect(values('1. a\n5. b', {chat: {itemNumbers: false}})).toEqual([undefined, undefined])
})

test.each([
  ['python:tools/a.py', 'python', 'tools/a.py'],
  ['7:9:src/a.ts', 'ts', 'src/a.ts'],
  ['7:9:Makefile', null, 'Makefile'],
  ['js:line-numbers', 'js:line-numbers', undefined]
])('the fence %s has a language and a file', (info, lang, file) => {
  const [{node}] = checkExact([...`\`\`\`${info}\nx\n\`\`\``])
  expect([node.lang, node.data?.file]).toEqual([lang, file])
})

test('an empty item keeps the digits that it was written with', () => {
  expect(read('२. <|end|>')).toBe('paragraph(२.)')
})

test('a cell can hold a list', () => {
  expect(read('| <ul><li>a</li><li>b</li></ul> |\n|-|')).toBe(
    'table(tableRow(tableCell(ul(li(a)li(b)))))'
  )
})

test('a callout right under another starts a new one, and a marker in a plain quote does not', () => {
  expect(read('> [!NOTE]\n> a\n> [!TIP]\n> b')).toBe('note(paragraph(a))tip(paragraph(b))')
  expect(read('> a\n> [!TIP]')).toBe('blockquote(paragraph(a\n[!TIP]))')
})

test.each([
  ['* * * * * run it', 'paragraph(* * * * * run it)'],
  ['* */2 * * 1-5 /bin/a', 'paragraph(* */2 * * 1-5 /bin/a)'],
  ['* 0 5 * * * run', 'list(listItem(paragraph(0 5 * * * run)))'],
  ['### 2. **A tent\nb', 'heading(2. A tent)paragraph(b)'],
  [
    '- **Size: *big*\n- **Hue: red.\n- [ ] a',
    'list(listItem(paragraph(**Size: emphasis(big)))listItem(paragraph(Hue: red.))listItem(paragraph(a)))'
  ]
])('the stars at the start of %j', (text, expected) => expect(read(text)).toBe(expected))

test('a fence with an odd closer hides no closing tag and no next item', () => {
  expect(read('<think>\n```\na\n``````\n</think>b')).toBe('think(code(a))paragraph(b)')
  expect(read('<think>\n```diff\n ```sh\n ```\n```\n</think>a')).toBe(
    'think(code( ```sh\n ```))paragraph(a)'
  )
  expect(read('1. ```\n   a\n   ``` Then go on.\n2. c')).toBe(
    'list(listItem(code(a)paragraph(Then go on.))listItem(paragraph(c)))'
  )
})

test('what was cut off is marked, and a link gets no address', () => {
  const last = (text) => {
    let node = checkExact([...text]).at(-1).node
    while (node.children && !node.data) node = node.children.at(-1)
    return node
  }
  expect(last('```mermaid\ngraph TD\n').data).toEqual({cutOff: true})
  expect(last('$$\nx').data.cutOff).toBe(true)
  expect(last('so $x^2').data.cutOff).toBe(true)
  expect(last('[a b](https://c.d/e')).toMatchObject({url: '', data: {cutOff: true}})
  expect(last('```js\nf()\n```').data).toBeUndefined()
  expect(nodes('- ```\n  x\n- b')[0].children[0].children[0].data).toBeUndefined()
})

describe('reasoning options', () => {
  const inside = {startsInReasoning: true}

  test.each([
    ['a</think>b', 'think(paragraph(a))paragraph(b)'],
    ['\n\n- a\n</think>\n\nb', 'think(list(listItem(paragraph(a))))paragraph(b)'],
    ['<think>\na\n</think>b', 'think(paragraph(a))paragraph(b)'],
    ['> a\n[/THINK]b', 'think(blockquote(paragraph(a)))paragraph(b)'],
    ['still going', 'think(paragraph(still going))']
  ])('startsInReasoning reads %j', (text, expected) => expect(read(text, inside)).toBe(expected))

  test('startsInReasoning folds from the first character on', () => {
    expect(frames('Ok', inside)[0]).toBe('think?(paragraph(O))')
  })

  test("reasoningTags adds a name, and one in `tags` is the user's own", () => {
    const data = (text, options) => checkExact([...text], options)[0].node.data
    const folded = {hName: 'details', reasoning: true}
    expect(data('<seed:think>a</seed:think>', {reasoningTags: ['seed:think']})).toEqual(folded)
    expect(data('<thought>a</thought>')).toEqual(folded)
    expect(data('<thought>a</thought>', {tags: ['thought']})).toEqual({hName: 'div'})
  })

  test('bad values are refused by name', () => {
    expect(() => parse('', {reasoningTags: ['<a>']})).toThrow('`reasoningTags` cannot be "<a>"')
    expect(() => parse('', {startsInReasoning: 1})).toThrow('`startsInReasoning` cannot be 1')
  })
})

test.each([
  ['[Verse 1]\nla la', /^[^[]*Verse/],
  ['x <|begin_of_box|>y', /</],
  ['```js\nf()```\nx', /`/],
  ['```js\nf()\n``` Then go on.\nx', /`/],
  ['a.<end_of_turn>\n<｜DSML｜calls>\nb', /end_|DSML/],
  ['Ann:\n– Is it far?\nx', /list/],
  ['* * * * * run', /list/],
  ['at git@a.com:b/c ', /link/],
  ['a __init__ b', /strong/],
  ['a ** very risky ** b', /\*/],
  ['see https://a.b/cde', /link/],
  ['1. x\n| a | b |\n|---|---|\n| 1 | 2 |', /\|/]
])('no frame of %j matches %s', (text, pattern) => {
  expect(frames(text).filter((frame) => pattern.test(frame))).toEqual([])
})

test('a line of control tokens leaves nothing', () => {
  expect(read('<|begin_of_box|>\n42\n<|end_of_box|><|im_end|>\n')).toBe('paragraph(42)')
})
