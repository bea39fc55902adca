import {toHtml} from '@dripmark/render'
import {expect, test} from 'vitest'
import {choices} from '../src/choices/index.ts'
import {framesOf, html, nodesMade, retraction, tidy} from './streaming.js'
import {render} from './support.js'

const names = (text) => [...html(text, choices()).matchAll(/name="(.*?)"/g)].map(([, name]) => name)
const groups = (text) => names(text).map((name, _, all) => [...new Set(all)].indexOf(name))

test('a group is named by its question, and each choice by its label', () => {
  const [name] = names('Intro\nWhich **one**?\n( ) A')
  const choice = (value, words, state = '') =>
    `<label class="choice"><input type="radio" name="${name}" value="${value}"${state} disabled> <span>${words}</span></label>`
  expect(html('Intro\nWhich **one**?\n( ) *A*\n(X) B $x$\nThanks', choices())).toBe(
    '<p>Intro<br>Which <strong>one</strong>?<br>' +
      '<span class="choices" role="radiogroup" aria-label="Which one?">' +
      `${choice('A', '<em>A</em>')}<br>${choice('B x', 'B <code math>x</code>', ' checked')}` +
      '</span><br>Thanks</p>'
  )
})

test('brackets are checkboxes, and `onChange` enables them', () => {
  const result = html('[x] A\n[ ] B', choices({onChange() {}}))
  expect(result).toContain('role="group" aria-label="Choices"')
  expect(result.match(/type="checkbox"/g)).toHaveLength(2)
  expect(result).toContain('value="A" checked>')
  expect(result).not.toContain('disabled')
})

test.each([
  ['( ) a\n( ) b\nNext\n( ) c\n[ ] d', [0, 0, 1, 2]],
  ['( ) a  \n( ) b\r\n( ) c\n\nNext\n( ) d', [0, 0, 0, 1]],
  ['1. One\n   ( ) a\n   ( ) b\n2. Two\n   ( ) c', [0, 0, 1]],
  ['( ) < 0\n(x) = 0\n( ) + 1', [0, 0, 0]],
  ['- ( ) a\n- (x) b\n\n> ( ) c', [0, 0, 1]]
])('groups %j', (text, expected) => expect(groups(text)).toEqual(expected))

test.each([
  '- [x] a\n- [ ] b',
  'f (x) is\n(x)y\n( )\n(a) b\n[x](/a) b',
  '[X] = x\n(x) + 1\n( ) + 3 = 7',
  '(ix) nine\n(x) ten',
  '**(x) a**\n\n    ( ) code\n\n| (x) a |\n| - |'
])('leaves %j alone', (text) => expect(render(text, choices())).toBe(toHtml(text)))

test('streams with no marker showing', () => {
  const text =
    'Which?\n( ) One **two**\n(x) $x^2$ three\n( ) = 4\n\n[ ] Four\n[x] Five\n\n- ( ) Six\n'
  const frames = framesOf(text, choices())
  expect(frames.filter((frame) => /[[\]()]/.test(frame))).toEqual([])
  expect(retraction(frames)).toBeUndefined()
  expect(tidy(frames.at(-1))).toBe(html(text, choices()))
})

test('a long group costs in proportion', () => {
  const cost = (count) => nodesMade('( ) One of the choices\n'.repeat(count), choices())
  expect(cost(400) / cost(100)).toBeLessThan(4.5)
})

test('names a bad option', () => {
  expect(() => choices({onChange: true})).toThrow('`onChange` must be a function')
})
