// A rule that is written as docs/architecture.md says is exact, whatever characters it uses.
import {expect, test, vi} from 'vitest'
import {withExtensions} from '../../../test/fuzz/engine.js'
import {checkExact} from '../../../test/support/exact.js'
import {cut, seeded} from '../../../test/support/random.js'
import {soup} from '../../../test/support/soup.js'
import {frames, outline} from './outline.js'

vi.mock('@dripmark/core', () => import('../src/index'))
vi.mock('../src/rules/index', async (original) => {
  const {departures, rules} = await original()
  const {madeUp} = await import('./made-up-rules.js')
  return {departures: [...departures, 'madeUp'], rules: {...rules, madeUp}}
})

test.each([
  ['a （b） c', 'paragraph(a link(（b）) c)'],
  ['C:\\a\r（b）', 'paragraph(C:\\a\rlink(（b）))'],
  ['a ⟦*b*⟧ c', 'paragraph(a inlineMath(*b*) c)'],
  ['«a»# b\nc¶a d', 'a(heading(b)paragraph(c))paragraph(d)'],
  ['☞b\n☞c', 'list(listItem(paragraph(b))listItem(paragraph(c)))'],
  ['```\nb```‡c\nd', 'code(b)paragraph(‡c)paragraph(d)'],
  ['b\n%c\n\n- d% e', 'paragraph(b)code(%c\n\n- d%)paragraph(e)'],
  ['b\n§c\n\n# d\n§e\n\n- f\na', 'paragraph(b)code(§c\n\n# d\n§e)list(listItem(paragraph(f\na)))'],
  ['b\n§c\n\n# d', 'paragraph(b\n§c)heading(d)'],
  ['<think>§c\n§d\n# e</think>f', 'think(code(§c\n§d)heading(e))paragraph(f)'],
  ['> b\n<think>§c', 'blockquote(paragraph(b))think(code(§c))'],
  ['- §c\n  §d', 'list(listItem(paragraph(§c\n§d)))'],
  ['- b\n  §c\n\n  §d\n§e', 'list(listItem(paragraph(b)code(§c\n\n§d)))paragraph(§e)'],
  ['> b\n> §c\n> §d', 'blockquote(paragraph(b\n§c\n§d))']
])('%j reads the same streamed and in one piece', (text, expected) => {
  expect(outline(checkExact(text.split('')))).toBe(expected)
})

test('a block shows its sure lines as they arrive, and those in doubt once that is settled', () => {
  const shown = [...new Set(frames('b\n\n§c\n§d\n# e\nat', {chat: {unfencedCode: false}}))]
  expect(shown.map((frame) => frame.replace('paragraph(b)', ''))).toEqual([
    '',
    'code(§c\n§)',
    'code(§c\n§d)',
    'code(§c\n§d)heading(e)paragraph(a)',
    'code(§c\n§d)heading(e)paragraph(at)'
  ])
})

test('no more than a hundred lines are held back', () => {
  expect(frames(`b\n\n§c\n${'d\n'.repeat(101)}`).at(-1)).toContain('§c\nd\nd')
})

const fragments = ['（', '（b）', '⟦', '⟧', '«a»', '¶a', '\n☞', '```‡', '%', '§', '\n§', '\n§b\n']

test('random markdown with their syntax is exact', () => {
  for (let seed = 0; seed < 800; seed++) {
    const random = seeded(seed)
    const extra = Array.from({length: 3}, () => fragments[random(fragments.length)])
    const text = soup(random, extra)
    const chunks = cut(text, random(2) ? 1 : () => 1 + random(12))
    const options = seed % 8 ? {} : withExtensions
    expect(() => checkExact(chunks, options), JSON.stringify(text)).not.toThrow()
  }
})
