// The expected values are model-labelled.
import {describe, expect, test} from 'vitest'
import {checkExact} from '../../../test/support/exact.js'
import {wait} from '../src/base/wait'
import {parse} from '../src/index'
import {unfencedCode} from '../src/rules/unfenced-code'
import {frames, outline} from './outline.js'

const read = (text, options) => checkExact(text.split(''), options)
const nodes = (text, options) => parse(text, options).map(({node}) => node)
const off = {chat: {unfencedCode: false}}
const python = 'def f(a):\n    return a*b*c'

const code = [
  ['python', 'import csv\n\n# Read the rows\nrows = csv.reader(f)\n\nwhile rows:\n\tprint(1)'],
  ['python', '# main.py\n\nfrom a import b\n"""\nSay what it does.\n\n- Or not\n"""\nb()'],
  ['python', 'async def f():\n    await g()'],
  ['python', '@cache\ndef f():\n    pass'],
  ['bash', '#!/bin/sh\ncat <<EOF\nDear reader, hello.\nEOF\nfor a in *; do\n  ls "$a"\ndone'],
  ['cpp', '/*\n * Says hello.\n */\n#include <cstdio>\nint main()\n{\n  puts("\\"a\\"");\n}'],
  ['sql', '-- The oldest\nSELECT *\nFROM trees\nORDER BY age DESC;'],
  ['json', '{\n  "a": [\n    1\n  ]\n}'],
  ['json', '[\n{"a": 1},\n{"a": 2}\n]'],
  ['html', '<!DOCTYPE html>\n<html>\n<details>\n  <p>A <b>red</b> kite</p>\n</details>\n</html>'],
  ['xml', '<?xml version="1.0"?>\n<a>\n  <b/>\n</a>'],
  ['diff', '--- a/b.ini\n+++ b/b.ini\n@@ -1,3 +1,3 @@\n [a]\n\n b\n- c = 1\n+ c = 2'],
  [null, '<<<<<<< SEARCH\n# Old title\n=======\n```sh\nNew words here.\n```\n>>>>>>> REPLACE'],
  [null, 'const text = `\nDear reader, hello.\n`;\nsend(text);'],
  [null, 'items.forEach((item) => {\n  show(item)\n})'],
  [null, '.card {\n  margin: 0;\n}'],
  [null, 'shop/\n├── api/\n│   └── cart.py\n└── web/\n    └── index.html'],
  [null, '+-------+\n| | a | |\n| +---+ |\n+-------+'],
  [null, '┌───┐\n│ a │\n└───┘']
]

const prose = [
  'print(total)\n\n# Next steps\n\nCheck the sum.',
  'import duties rose last year.\nclass sizes fell, and **rents** too.',
  'the tide goes out;\nthe gulls come in;',
  'the seller (Acme);\nthe buyer (Bolt);',
  'area = length * width\narea = 5 * 3\narea = 15',
  'let x = 5\nlet y = 7',
  'sin(x) = 0.5;\ncos(x) = 0.86;',
  '[\nx = 5\n]',
  '$ab = 5$\n$cd = (6)$',
  'function f(x) is even\nfunction g(x) is odd',
  'console.log() prints text\nconsole.error() prints errors',
  'git is a tool\ngit tracks changes',
  'SELECT the best plan\nCREATE A LIST',
  'for each item in the list:\n  - check it',
  '@ann\n@bob\n@cy',
  '{name} is the guest,\n{date} the day.',
  '"""\nYou are a guide.\n"""',
  '/* never closed\n\nSome words.',
  '<div>\n  <p>a</p>\n</div>',
  'notes.txt\n\n└── marks the last one.',
  '- import os\n- import sys',
  '> import os\n> import sys'
]

const afterCode = [
  '\nIt takes **one** pass.',
  '\nOutput:\n5',
  '\n\n# Next steps\n\nRun it.',
  '\n## Notes',
  '\n\n- a\n- b',
  '\n\n1. a',
  '\n\n---',
  '\n```js\na\n```',
  '\n\nwhere f is a function',
  '\n\nf(a) 함수는 곱을 반환합니다',
  '\n\n  This function has no effect.',
  '\n\n[the docs](/a)',
  '\n\n<details>a</details>',
  '\n\n| a |\n|-|'
]

describe.each(code)('%s: %j', (lang, value) => {
  const node = {type: 'code', lang, meta: null, value}

  test('is what a fence would give, between two paragraphs', () => {
    for (const gap of ['\n', '\n\n']) {
      const text = `Try this:${gap}${value}${gap}That is all.`
      const blocks = read(text)
      expect(outline(blocks)).toBe(`paragraph(Try this:)code(${value})paragraph(That is all.)`)
      expect(blocks[1].node).toEqual(node)
      expect(nodes(text, off)).not.toContainEqual(node)
    }
  })

  test('ends with its list item, and with its tag', () => {
    const item = `1. Try:\n   ${value.replaceAll('\n', '\n   ')}\n2. b`
    expect(outline(read(item))).toBe(
      `list(listItem(paragraph(Try:)code(${value}))listItem(paragraph(b)))`
    )
    expect(outline(read(`<think>Try:\n${value}\n</think>b`))).toBe(
      `think(paragraph(Try:)code(${value}))paragraph(b)`
    )
  })

  test('never shows as anything but code', () => {
    for (const frame of frames(`Try:\n\n${value}\n`).slice(4))
      expect(frame).toMatch(/^paragraph\(Try:\)(?:$|code\?\()/)
  })
})

test.each(prose)('%j is no code', (text) => {
  const message = `Look:\n\n${text}\n`
  expect(read(message).map(({node}) => node)).toEqual(nodes(message, off))
})

test.each(afterCode)('code ends before %j', (text) => {
  expect(outline(read(python + text))).toBe(`code(${python})${outline(nodes(text, off))}`)
})

test.each(['', '\n', '\n\n'])('a comment that ends the message with %j is code', (ending) => {
  expect(outline(read(`${python}\n\n# Try it${ending}`))).toBe(`code(${python}\n\n# Try it)`)
})

test('a list after a diff is a list', () => {
  expect(outline(read('@@ -1 +1 @@\n-a\n+b\n\n- c'))).toBe(
    'code(@@ -1 +1 @@\n-a\n+b)list(listItem(paragraph(c)))'
  )
})

test.each([{tags: ['svg']}, {rawTags: ['svg']}, {chat: {literalHtml: false}}])(
  'a tag keeps the meaning that %j gives it',
  (options) => {
    const text = '<svg>\n  <g/>\n</svg>'
    expect(nodes(text)[0].value).toBe(text)
    expect(nodes(text, options)).toEqual(
      nodes(text, {...options, chat: {...options.chat, ...off.chat}})
    )
  }
)

test.each([
  ['# Ti', 'heading(Ti)'],
  ['hello', 'paragraph(hello)'],
  ['A:\n\nT', 'paragraph(A:)paragraph(T)'],
  ['A:\n\nand so o', 'paragraph(A:)paragraph(and so o)'],
  ['A line that\nhas', 'paragraph(A line that\nhas)'],
  ['def f():\n    r', 'code?(def f():\n    r)'],
  [`${python}\n\nIt is s`, `code(${python})paragraph(It is s)`]
])('%j shows before its line ends', (text, shown) => {
  expect(frames(text).at(-1)).toBe(shown)
})

test('an answer about the start of a line holds for the whole line', () => {
  const {block} = unfencedCode({chat: {literalHtml: true}, tags: [], rawTags: []})
  const open = (text, complete) => block.open(text, {complete, outside: {previous: 'Try:'}})
  const starts = (line) => Array.from(line, (_, index) => line.slice(0, index + 1))
  const texts = [...code.map(([, value]) => value), ...prose, ...afterCode]
  const lines = [...new Set(texts.join('\n').split('\n')), `ab = ${'c + '.repeat(50)}d;`, 'ab = ']
  const wrong = []

  for (const line of lines.filter((line) => /^\S/.test(line))) {
    const early = starts(line).map((start) => open(start, false))
    if (early.some((answer) => answer !== wait && !answer !== !open(line, true))) wrong.push(line)
  }
  for (const before of [
    'ab = 1',
    'ab/',
    'import a',
    python,
    `${python}\n`,
    '@@ -1',
    '+--+',
    '/*'
  ]) {
    for (const line of lines) {
      const code = open(before.split('\n')[0], true)
      for (const earlier of before.split('\n')) code.continues(earlier, true)
      const early = starts(line).map((start) => code.continues(start, false))
      const final = code.continues(line, true)
      if (early.some((answer) => answer !== wait && answer !== final)) wrong.push([before, line])
    }
  }
  expect(wrong).toEqual([])
})
