import {parse} from '@dripmark/core'
import {expect, test} from 'vitest'
import {speechOf} from '../src/announce/speech.ts'

test.each([
  ['**A** [b](/c) `d` ![e](/f) $x^2$', 'A b d e x^2'],
  ['- a\n- b', 'a\nb'],
  ['| a | b |\n| - | - |\n| 1 | 2 |', 'a, b\n1, 2'],
  ['```py\nsecret\n```', 'Code block, py'],
  ['<think>\nlong\n</think>', 'Reasoning'],
  ['A List<String> here', 'A List<String> here'],
  ['[a]: /b', '']
])('%j is read as %j', (text, expected) => {
  expect(speechOf(parse(text)[0].node, (_, fallback) => fallback)).toBe(expected)
})

test('names reasoning in any tag, and skips private-use citations', () => {
  const say = (node) => speechOf(node, (_, fallback) => fallback)
  const children = [{type: 'text', value: 'Rain.\ue200cite\ue202turn0search1\ue201'}]
  const tag = {type: 'containerTag', name: 'thought', children}
  expect([say(tag), say({...tag, data: {reasoning: true}})]).toEqual(['Rain.', 'Reasoning'])
})
