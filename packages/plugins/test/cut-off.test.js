import {expect, test} from 'vitest'
import {bio} from '../src/bio/index.ts'
import {chart} from '../src/chart/index.ts'
import {closeGroups} from '../src/katex/close.ts'
import {katex} from '../src/katex/sync.ts'
import {mermaid} from '../src/mermaid/index.ts'
import {render, textOf} from './support.js'

const openers = ['$$\n', 'So \\(', '```math\n']
const typeset = (tex) => openers.map((opener) => render(opener + tex, katex()))

test.each([
  ['x + 1', ''],
  ['\\frac{a}{\\sqrt{b', '}}'],
  ['\\left( x \\leftarrow \\{ y', '\\right.'],
  ['\\left[ a \\right] + \\left\\{ \\text{if', '}\\right.'],
  ['\\begin{aligned} a &= \\begin{cases} 1 \\end{cases} \\\\ b &= x^{2', '}\\end{aligned}'],
  ['\\ce{H2O + C', '}'],
  ['\\sqrt{a % {b}}{c', '\n}'],
  ['\\sqrt{a + \\', '\n}']
])('typesets the cut-off %s', (tex, end) => {
  expect(closeGroups(tex)).toBe(tex + end)
  for (const html of typeset(tex)) expect(html).toContain('class="katex"')
})

test.each(['\\frac{a', 'x + \\alp', 'x^', '\\begin{ali'])('shows %s quietly as source', (tex) => {
  for (const html of typeset(tex)) {
    expect(textOf(html).replace('So ', '')).toBe(tex)
    expect(html).not.toContain('dripmark-failed')
  }
})

test('closes nothing in a formula that is whole', () => {
  expect(render('$$\\sqrt{a$$\n\nb', katex())).toContain('dripmark-failed')
})

test.each([
  ['mermaid', 'flowchart LR\nA --> [', mermaid],
  ['chart', '{"type": "bar",', chart],
  ['bio:dna', '>A name', bio]
])('a cut-off %s fence stays code', (lang, code, plugin) => {
  const html = render(`~~~${lang}\n${code}`, plugin())
  expect(textOf(html)).toBe(code)
  expect(html).not.toMatch(/dripmark-(failed|drawing|plot)/)
})
