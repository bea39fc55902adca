// What the chat dialect notes on its nodes, given as trees so that each note is tested by itself.
import {expect, test} from 'vitest'
import {toHtml} from '../dist/index.js'

const text = (value) => ({type: 'text', value})
const paragraph = (...children) => ({type: 'paragraph', children})
const tag = (name, ...children) => ({type: 'inlineTag', name, attributes: {}, children})
const html = (node, options) =>
  toHtml([{key: '0', node, committed: true, start: 0, end: 1}], options).replace(
    /\n| dir="auto"/g,
    ''
  )

test('an item keeps a number that counting would not give', () => {
  const item = (data) => ({type: 'listItem', data, children: [paragraph(text('a'))]})
  const list = {type: 'list', ordered: true, children: [item(), item({value: 5}), item({value: 0})]}
  expect(html(list)).toBe('<ol><li>a</li><li value="5">a</li><li value="0">a</li></ol>')
})

test('cells beyond the header show in the last cell', () => {
  expect(toHtml('| h |\n|-|\n| a | b |\n')).toMatch(/<td[^>]*>a \| b<\/td>\s*<\/tr>/)
})

test.each(['strong', 'em', 'code', 's', 'small'])('<%s> is an element', (name) => {
  expect(html(paragraph(tag(name.toUpperCase(), text('a'))))).toBe(`<p><${name}>a</${name}></p>`)
})

test('a cell may hold a list and a rule', () => {
  const cell = {type: 'tableCell', children: [tag('ul', tag('li', text('a'))), tag('hr')]}
  expect(html({type: 'table', children: [{type: 'tableRow', children: [cell]}]})).toContain(
    '<th><ul><li>a</li></ul><hr></th>'
  )
})

test.each(['mm:think', 'summary'])('reasoning named %s folds', (name) => {
  const children = [paragraph(text('a'))]
  expect(
    html({type: 'containerTag', name, attributes: {}, data: {reasoning: true}, children})
  ).toBe(`<details data-tag="${name}"><summary>Reasoning</summary><p>a</p></details>`)
})

test('a link or an image that was cut off shows its label and no address', () => {
  const cut = {url: '', data: {cutOff: true}}
  expect(
    html(
      paragraph({type: 'link', ...cut, children: [text('a')]}, {type: 'image', ...cut, alt: 'b'})
    )
  ).toBe('<p><a>a</a><a class="dripmark-image">b</a></p>')
})

test('plugins hear of a cut and of a file name', () => {
  const seen = []
  const note = (what) => void seen.push(what)
  const options = {plugins: [{name: 'spy', math: note, fences: {'*': note}}]}
  html({type: 'code', lang: 'py', value: 'a', data: {cutOff: true, file: 'a.py'}}, options)
  html({type: 'math', value: 'b', data: {cutOff: true}}, options)
  html(paragraph({type: 'inlineMath', value: 'c', data: {cutOff: true}}), options)
  expect(seen).toEqual([
    {code: 'a', language: 'py', meta: '', closed: true, cutOff: true, file: 'a.py'},
    {tex: 'b', display: true, cutOff: true},
    {tex: 'c', display: false, cutOff: true}
  ])
})
