import {toAnsi} from '@dripmark/terminal'
import {expect, test} from 'vitest'

const draw = (text, width = 80) => toAnsi(text, {width, color: false})

const formulas = String.raw`
\alpha^2 + \sqrt2                    → α² + √2
\frac{a+b}{c}                        → (a+b)/c
\frac{-b\pm\sqrt{b^2-4ac}}{2a}       → (-b±√(b²-4ac))/(2a)
\frac{1}{2}x - 2\frac12              → (1/2)x - 2 1/2
a \div \frac{b}{c}                   → a ÷ (b/c)
\frac{a}{b}^2 + \frac{1}{\frac{a}{b}} → (a/b)² + 1/(a/b)
\frac{1}{xyz} \cdot \frac{dy}{dx}    → 1/(xyz) · dy/dx
\frac{\text{way}}{\text{time}}       → way/time
\sqrt{2}x + \sqrt{2x} + \sqrt[3]{8}  → √2 x + √(2x) + ∛8
e^{i\pi} = -1                        → e^(iπ) = -1
x_{n+1} = v_{\text{avg}}t            → xₙ₊₁ = v_avg t
\sum_{i=1}^n i \le \int_0^1 x\,dx    → ∑ᵢ₌₁ⁿ i ≤ ∫₀¹ x dx
\sin^2\theta + \log_2(n) - f'(x)     → sin² θ + log₂(n) - f′(x)
x \in \mathbb{R}, \hat{y} \ne |-z|   → x ∈ ℝ, ŷ ≠ |-z|
5\text{ m}^2 + 1,000 + 30^\circ      → 5 m² + 1,000 + 30°
\langle a| + \langle b|              → ⟨a| + ⟨b|
\binom{n}{k} = \boxed{42}            → C(n, k) = [ 42 ]
\ce{2H2 + O2 -> 2H2O}                → 2 H₂ + O₂ → 2 H₂O
a < b \text{ \& } 50% c              → a < b & 50%c
\nonsense{x} + 1                     → \nonsense{x} + 1
\def\a#1{\a{#1#1}}\a x               → \def\a#1{\a{#1#1}}\a x`

test.each(
  formulas
    .trim()
    .split('\n')
    .map((line) => line.split(/ +→ (.*)/))
)('%s', (tex, text) => {
  expect(draw(`$$${tex}$$`).normalize()).toBe(text)
})

const matrix = String.raw`A = \begin{pmatrix}1 & 20\\300 & 4\\5 & 6\end{pmatrix}`

test('a matrix has lines of its own, also in a paragraph', () => {
  const lines = ['    ⎛  1   20 ⎞', 'A = ⎜ 300  4  ⎟', '    ⎝  5   6  ⎠']
  expect(draw(`$$${matrix}$$`).split('\n')).toEqual(lines)
  expect(draw(`Let $${matrix}$ be given.`).split('\n')).toEqual(['Let', ...lines, 'be given.'])
})

test('a matrix that is too wide is written in a row', () => {
  expect(draw(`$$${matrix}$$`, 14).replace(/\s+/g, ' ')).toBe('A = (1 20; 300 4; 5 6)')
})

test('rows are aligned', () => {
  expect(draw(String.raw`\begin{align}ab &= c\\ &= -d\end{align}`)).toBe('ab = c\n   = -d')
  expect(draw(String.raw`$$\begin{cases}1 & x>0\\-1 & \text{else}\end{cases}$$`)).toBe(
    '⎧ 1   x > 0\n⎩ -1  else'
  )
})

test('a formula that was cut off is drawn as far as it got', () => {
  expect(draw('$$\n\\sqrt{a+b')).toBe('√(a+b)')
})
