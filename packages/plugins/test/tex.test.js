import {readFileSync} from 'node:fs'
import {parse} from '@dripmark/core'
import {describe, expect, test} from 'vitest'
import {hasData, readAnswers} from '../../../test/support/data.js'
import {katex} from '../src/katex/sync.ts'
import {mathToSvg} from '../src/math-svg/index.ts'
import {readingsOf} from '../src/tex/index.ts'
import {render} from './support.js'

const {raw} = String
const cases = JSON.parse(readFileSync(new URL('../../../test/cases-slips.json', import.meta.url)))

/** What KaTeX draws, without the copies of the source. */
function drawing(tex, {cutOff, macros} = {}) {
  const [child] = katex({macros}).math({tex, display: true, cutOff}, {}).children
  expect(child.properties.className, tex).not.toContain('dripmark-failed')
  return JSON.stringify(child, (_, value) => (value?.tagName === 'annotation' ? null : value))
}

const shapes = async (tex) => (await mathToSvg(tex, {display: true})).replace(/<title>[^<]*/, '')

const more = [
  [raw`\text{50% off} + 5 %`, raw`\text{50\% off} + 5 \%`],
  [raw`n % 2 = 0`, raw`n \% 2 = 0`],
  [raw`i = hash % size`, raw`i = hash \% size`],
  [raw`20 % of 50`, raw`20 \% of 50`],
  [raw`%\text{ yield} = 80%`, raw`\%\text{ yield} = 80\%`],
  ['a = 5%\n+ 6% % the rates', raw`a = 5\% + 6\%`],
  [raw`\text{from $5 to $6} = $1`, raw`\text{from \$5 to \$6} = \$1`],
  [raw`\\{5\\,\\text{m}\\} + 12\\%`, raw`\{5\,\text{m}\} + 12\%`],
  [raw`\frac{1}{2} \\times 3`, raw`\frac{1}{2} \times 3`],
  [raw`\\begin{matrix} a \\\\ b \\end{matrix}`, raw`\begin{matrix} a \\ b \end{matrix}`],
  [raw`\\begin{matrix} a \\ b \\end{matrix}`, raw`\begin{matrix} a \\ b \end{matrix}`],
  [raw`\begin{aligned} a &amp;&gt; b \end{aligned}`, raw`\begin{aligned} a &> b \end{aligned}`],
  [
    '\frac{\beta}{\theta} \neq \vec{a} \to \text{b}',
    raw`\frac{\beta}{\theta} \neq \vec{a} \to \text{b}`
  ],
  ['\\left( x \right) \\left[ y ight]', raw`\left( x \right) \left[ y \right]`],
  [raw`\textbf{#1 {a_b} if $x_1$} + x_2`, raw`\textbf{\#1 {a\_b} if $x_1$} + x_2`],
  [raw`3 \text{m/s^2 or \mu m}`, raw`3 \text{m/s$^2$ or $\mu$ m}`],
  [raw`\ce{N#N} \color{#f00} 9 # 8`, raw`\ce{N#N} \color{#f00} 9 \# 8`],
  [raw`P(A & B)`, raw`P(A \& B)`],
  [raw`a &= b \\ &= c`, raw`\begin{aligned} a &= b \\ &= c \end{aligned}`],
  [raw`a \tag{1} \\ b \tag{2}`, raw`\begin{gather*} a \tag{1} \\ b \tag{2} \end{gather*}`],
  [raw`\qty{3e8}{\kilo\meter\per\second}`, raw`3\times10^{8}\,\mathrm{km/s}`],
  [raw`\abs{\norm{x}}`, raw`\left|\left\|x\right\|\right|`],
  [raw`\£ 2 \× 3`, raw`\text{£} 2 × 3`]
]

describe.each([...cases.tex.map(({source, meant}) => [source, meant]), ...more])(
  '%j',
  (source, meant) => {
    test('is typeset as it was meant', () => expect(drawing(source)).toBe(drawing(meant)))
    test('is saved as it was meant', async () =>
      expect(await shapes(source)).toBe(await shapes(meant)))
  }
)

test.each([
  'a = 1 % the first case',
  'E = mc^2 % energy',
  '% x = 2\na = 1',
  '\\frac{%\na}{b}%\n+ c',
  '\\begin{aligned} a &= 1 \\\\ % 2 more\n b &= 2\\\\% 3\n\\end{aligned}',
  raw`12\% \verb|5%|`,
  raw`a=1\\b=2\\xy=3\\AB=4`,
  raw`a\\\frac{1}{2}\\{b}`,
  raw`\begin{pmatrix} a\\pi\\sin\end{pmatrix}`,
  raw`\text{$1$ and $2$} \&lt;`,
  'a =\n\tan + b\nu = 1\neq = 2\ne = 3',
  'a &\to &\tb'
])('%j is read as it stands', (tex) => expect(readingsOf(tex).next().value).toBe(tex))

test('the source stays as it was written, for copying', async () => {
  const html = render(raw`\(12% \\times \text{a_b}\)`, katex())
  expect(html).toContain(raw`data-tex="12% \\times \text{a_b}"`)
  expect(html).toContain(raw`x-tex">12% \\times \text{a_b}</annotation>`)
  expect(await mathToSvg('12% x')).toContain('<title>12% x</title>')
})

test('a formula that was cut off is mended before it is closed', () => {
  expect(drawing(raw`\\frac{12%}{\\text{a_b`, {cutOff: true})).toBe(
    drawing(raw`\frac{12\%}{\text{a\_b}}`)
  )
})

test("the app's and the formula's own commands win", () => {
  expect(drawing(raw`\ohm \text{_}`, {macros: {'\\ohm': 'R'}})).toBe(drawing(raw`R \text{\_}`))
  expect(drawing(raw`\newcommand{\abs}[1]{[#1]} \abs{x}`)).toBe(drawing('[x]'))
})

test('a repair does not get a formula past the limits', () => {
  expect(render('\\(\\\\message{a}\\)', katex())).toContain('debugging command')
})

test.skipIf(!hasData)('of real formulas, only those with a slip are read otherwise', () => {
  const formulas = (node) =>
    /math$/i.test(node.type) ? [node.value] : (node.children ?? []).flatMap(formulas)
  const all = [...readAnswers(), ...readAnswers('more-answers.jsonl')]
    .filter(({text}) => /\$|\\[([b]/.test(text))
    .flatMap(({text}) => parse(text).flatMap(({node}) => formulas(node)))
  const changed = all.filter((tex) => readingsOf(tex).next().value !== tex)
  expect(all.length).toBeGreaterThan(4000)
  expect(changed.length).toBeGreaterThan(0)
  expect(changed.filter((tex) => !/&amp;|\d%|\$\d/.test(tex))).toEqual([])
})
