import {expect, test} from 'vitest'
import {mathToDataUrl, mathToSvg} from '../src/math-svg/index.ts'

const {raw} = String
const size = (svg) =>
  /^<svg [^>]*width="([\d.]+)" height="([\d.]+)" viewBox/.exec(svg).slice(1).map(Number)

test.each([
  raw`\frac{-b \pm \sqrt{b^2-4ac}}{2a}`,
  raw`a + b = c + d`,
  raw`\mathbb{R} \mathcal{L} \mathfrak{g} \mathscr{F} \mathsf{a} \mathtt{b} \bm{\alpha} \text{é ж}`,
  raw`\ce{2H2 + O2 ->[\Delta] 2H2O <=> A <- B <=>> C}`,
  raw`\begin{align} a &= b \tag{1} \\ c &= \cancel{d} \label{e} \end{align}`,
  raw`\left(\begin{array}{c|c} 1 & 2 \\ \hline 3 & 4 \end{array}\right) \boxed{x}`
])(
  '%s is one SVG of shapes, with a size of its own',
  async (tex) => {
    for (const display of tex.includes('align') ? [true] : [true, false]) {
      const svg = await mathToSvg(tex, {display})
      expect(svg).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"[^]*<path [^]*<\/svg>$/)
      expect(svg).not.toMatch(/<text|<use|<style|href|url\(|font-family/)
      expect(size(svg)[0]).toBeGreaterThan(60)
    }
  },
  30_000
)

test('a stretched arrow is clipped to its length, and numbered lines are not', async () => {
  const inner = async (tex) => (await mathToSvg(tex, {display: true})).match(/(?<!^)<svg [^>]*>/g)
  expect(await inner(raw`\overrightarrow{ABCDEF}`)).toEqual([
    expect.not.stringContaining('overflow')
  ])
  expect(await inner(raw`a \tag{1}`)).toEqual(Array(2).fill(expect.stringContaining('"visible"')))
})

test('display math is set larger', async () => {
  const [inline, display] = await Promise.all(
    [false, true].map((display) => mathToSvg(raw`\sum_1^n`, {display}))
  )
  expect(size(display)[1]).toBeGreaterThan(size(inline)[1] * 1.5)
})

test('formulas that wait for the same glyphs all get them', async () => {
  const [first, second] = await Promise.all([1, 2].map(() => mathToSvg(raw`\textit{ñ}`)))
  expect(first).not.toContain('<text')
  expect(second).toBe(first)
})

test('the address holds the same SVG, whatever its characters', async () => {
  const tex = raw`a < b \text{ 東京 \& "}`
  const response = await fetch(await mathToDataUrl(tex))
  expect(response.headers.get('content-type')).toBe('image/svg+xml')
  expect(await response.text()).toBe(await mathToSvg(tex))
  expect(await mathToSvg(tex)).toContain('<title>a &#60; b')
})

test("macros are the app's, or last for one formula", async () => {
  const shapes = async (...input) => (await mathToSvg(...input)).replace(/<title>.*<\/title>/, '')
  expect(await shapes(raw`\sq{y}`, {macros: {'\\sq': '#1^2'}})).toBe(await shapes('y^2'))
  await mathToSvg(raw`\def\mine{x}\mine`)
  await expect(mathToSvg(raw`\mine`)).rejects.toThrow('Undefined control sequence')
})

test.each([
  [raw`\frac{1}{`, 'Missing close brace'],
  [raw`\href{javascript:a}{b}`, 'Undefined control sequence'],
  [raw`\def\a{\a\a}\a`, 'MathJax'],
  [raw`\begin{alignat}{999999999}a\end{alignat}`, 'Too many columns'],
  [raw`\rule{99999em}{1em}`, 'Too large'],
  ['{'.repeat(4000) + '}'.repeat(4000), 'Nested too deeply'],
  ['a'.repeat(10_001), 'Longer than 10000']
])('refuses formula %#, and says why', async (tex, reason) => {
  await expect(mathToSvg(tex)).rejects.toMatchObject({
    name: 'SyntaxError',
    message: expect.stringContaining(reason)
  })
})

test('TeX cannot make it link or load', async () => {
  const svg = await mathToSvg(raw`\color{url(/a)}{x} \mmlToken{mi}[href="/b" style="top:0"]{y}`)
  expect(svg.replace(/<title>.*<\/title>/, '')).not.toMatch(/url|href|top:|<a/)
})

test('names bad input', async () => {
  await expect(mathToSvg(5)).rejects.toThrow('the TeX must be a string')
  await expect(mathToSvg('a', {display: 1})).rejects.toThrow('`display` must be a boolean')
})
