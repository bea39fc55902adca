import {toHtml} from '@dripmark/render'
import {describe, expect, test} from 'vitest'
import {checkExact} from '../../../test/support/exact.js'
import {latex} from '../src/latex/index.ts'
import {ruby} from '../src/ruby/index.ts'
import {smiles} from '../src/smiles/index.ts'
import {framesOf, html, nodesMade, retraction, tidy, wordsIn} from './streaming.js'
import {reasonIn, render, textOf} from './support.js'

const {raw} = String
const env = (name, body, head = '') => `\\begin{${name}}${head}\n${body}\n\\end{${name}}`
const tabular = (layout, body) => env('tabular', body, `{${layout}}`)
const shown = (text) => html(text, latex())
const cells = (text) =>
  [...shown(text).matchAll(/<tr>(.*?)<\/tr>/g)].map(([, row]) =>
    [...row.matchAll(/<t[hd].*?>(.*?)<\/t[hd]>/g)].map(([, cell]) => cell.replace('&#x26;', '&'))
  )

describe('in a line', () => {
  test.each([
    [raw`\textbf{a} \textit{b} \emph{c}`, '<strong>a</strong> <em>b</em> <em>c</em>'],
    [raw`\texttt{a\_b {c}} \underline{d}`, '<code>a_b {c}</code> <u>d</u>'],
    [
      raw`\textbf{a \emph{b} *c* $x^{2}$} d`,
      '<strong>a <em>b</em> <em>c</em> <code math>x^{2}</code></strong> d'
    ],
    [raw`\textbf{a & \other{b}}`, raw`<strong>a &#x26; \other{b}</strong>`],
    [raw`\emph{https://a.test/b} c`, '<em><a href="https://a.test/b">https://a.test/b</a></em> c'],
    [raw`\textbf{cut \emph{of`, '<strong>cut <em>of</em></strong>'],
    [
      raw`\includegraphics[width=0.5\textwidth]{/a/b_c.png}`,
      '<img src="/a/b_c.png" alt="b_c.png" width="320">'
    ]
  ])('%s', (text, expected) => expect(shown(text)).toBe(`<p>${expected}</p>`))

  test.each([
    [raw`\textcolor{red}{a}`, 'color:red'],
    [raw`\textcolor{ForestGreen}{a}`, 'color:forestgreen'],
    [raw`\textcolor{#C00}{a}`, 'color:#c00'],
    [raw`\textcolor[HTML]{C00000}{a}`, 'color:#c00000'],
    [raw`\colorbox{yellow!30}{a}`, 'background-color:color-mix(in srgb,yellow 30%,white)']
  ])('%s', (text, style) => expect(shown(text)).toContain(`style="${style};`))

  test.each(['red;position:fixed', 'url(/a)', 'transparent', 'var(--a)', 'constructor', '#12', ''])(
    'the colour %j shows as source',
    (color) => {
      const result = render(raw`\textcolor{${color}}{a} \emph{b}`, latex())
      expect(result).not.toContain('style=')
      expect(textOf(result)).toBe(
        raw`\textcolor{${color}}{a} (A colour is a name or a hex value) b`
      )
    }
  )

  test('images and links obey the rules for those of markdown', () => {
    const remote = raw`\includegraphics{https://a.test/b.png}`
    expect(render(remote, latex())).toBe(toHtml('![b.png](https://a.test/b.png)'))
    expect(render(remote, latex(), {allowImages: true})).toContain('src="https://a.test/b.png"')
    const script = raw`\includegraphics{javascript:a} \href{javascript:a}{b}`
    expect(shown(env('center', script))).not.toMatch(/(src|href)=/)
  })

  test.each([
    raw`Use \textbf, \begin{tabular} or \textcolor to C:\temp\emph\x \t`,
    raw`$\textbf{a}$ and \(\underline{b}\) \section{c}`,
    '`\\textbf{a}`\n\n```latex\n\\begin{itemize}\n\\item a\n\\end{itemize}\n```',
    raw`\begin{align}a &= b\end{align}`,
    raw`\begin{itemize} starts a list, and *this* is markdown.`
  ])('leaves %j alone', (text) => expect(render(text, latex())).toBe(toHtml(text)))
})

describe('tabular', () => {
  test('alignment, rules and joined cells', () => {
    const body = raw`\hline a & \multicolumn{2}{c|}{b} \\ \cline{2-3} c & $x$ & d \\[2pt] \hline`
    expect(shown(tabular('|l|cr', body))).toBe(
      '<table class="tabular"><thead><tr><th align="left" data-rules="start end top">a</th>' +
        '<th align="center" colspan="2" data-rules="end top bottom">b</th></tr></thead><tbody><tr>' +
        '<td align="left" data-rules="start end bottom">c</td>' +
        '<td align="center" data-rules="bottom"><code math>x</code></td>' +
        '<td align="right" data-rules="bottom">d</td></tr></tbody></table>'
    )
  })

  test('layouts', () => {
    const aligns = shown(tabular(raw`@{}*{2}{r}p{3cm}>{\centering}m{1cm}`, 'a')).match(
      /(?<=align=")\w+/g
    )
    expect(aligns).toEqual(['right', 'right', 'left', 'center'])
  })

  test.each([
    [
      raw`a \& b & 5\% \\ c`,
      [
        ['a & b', '5%'],
        ['c', '']
      ]
    ],
    [
      raw`a & b & c \\ 50% & % change`,
      [
        ['a', 'b', 'c'],
        ['50%', '% change']
      ]
    ],
    [
      '% note\na & b \\\\ % note\n\n    - c & $5 \\\\ $6 & $7',
      [
        ['a', 'b'],
        ['- c', '$5'],
        ['$6', '$7']
      ]
    ],
    [
      raw`$\begin{matrix}a&b\\c\end{matrix}$ & \(y\)`,
      [[raw`<code math>\begin{matrix}a&b\\c\end{matrix}</code>`, '<code math>y</code>']]
    ],
    [
      raw`\bf a& {\it b} c \\ **d** & \makecell{e \\ f}`,
      [
        ['<strong>a</strong>', '<em>b</em> c'],
        ['<strong>d</strong>', 'e <br>f']
      ]
    ],
    [
      raw`\toprule 1--2 & caf\'e \\ \cmidrule(lr){1-2} \multirow{2}{*}{a} & \odd{b}`,
      [
        ['1–2', 'café'],
        ['a', raw`\odd{b}`]
      ]
    ]
  ])('%s', (body, expected) => expect(cells(tabular('ll', body))).toEqual(expected))

  test.each([
    ['between `$$`', (table) => `$$\n${table}\n$$`],
    ['after words', (table) => `See ${table} here`],
    ['in a list', (table) => `- a\n${table.replace(/^/gm, '  ')}`],
    ['in a quote', (table) => table.replace(/^/gm, '> ')],
    ['with CRLF', (table) => table.replaceAll('\n', '\r\n')]
  ])('%s', (_, place) => {
    const text = place(tabular('ll', 'a & b \\\\\nc & d'))
    expect(cells(text)).toEqual([
      ['a', 'b'],
      ['c', 'd']
    ])
    expect(shown(text)).not.toMatch(/<p>(?:(?!<\/p>).)*<table/)
    checkExact([...text], latex().syntax)
  })
})

const list = env(
  'enumerate',
  `\\item a\n${env('itemize', '\\item b\n\n    \\item[c] d')}\n\\item e $x$`
)
const figure = env(
  'figure',
  '\\centering\n\\includegraphics{/a.png}\n\\caption{b}\\label{c}',
  '[h]'
)

test('lists nest', () => {
  expect(shown(list)).toBe(
    '<ol class="list"><li>a<ul class="list"><li>b</li><li class="labelled"><strong>c</strong> d</li></ul></li>' +
      '<li>e <code math>x</code></li></ol>'
  )
  expect(shown(env('enumerate', '\\item a', raw`[label=(\Alph*), start=3]`))).toContain(
    '<ol start="3" class="list upper-alpha" type="A">'
  )
})

test('a figure has its caption', () => {
  expect(shown(figure)).toBe(
    '<figure class="float"><p><img src="/a.png" alt="a.png"></p><figcaption>b</figcaption></figure>'
  )
})

test.each([
  [tabular('', 'a'), 'needs its columns'],
  [tabular('*{99999999}{c}', 'a'), 'More than 50 columns'],
  [tabular('l', raw`\multicolumn{99999999}{c}{a}`), 'More than 50 columns'],
  [tabular('l', raw`\multicolumn{x}{c}{a}`), 'needs a number'],
  [tabular('l'.repeat(50), 'a\\\\\n'.repeat(201)), 'More than 10000 cells'],
  [env('itemize', '\\item Some more words\n'.repeat(3000)), 'Longer than 50000'],
  [env('itemize', `\\item ${'{'.repeat(30)}`), 'Nested more than 20'],
  [env('figure', env('tikzpicture', '\\draw;')), 'tikzpicture is not supported'],
  ['\\begin{itemize}\n\\item a\n\\end{enumerate}', 'does not close itemize']
])('what is wrong shows as its source: %#', (text, reason) => {
  const result = render(`${text}\n\n# Next`, latex())
  expect(reasonIn(result)).toContain(reason)
  expect(textOf(result)).toContain(text)
  expect(result).toContain('Next</h1>')
})

test('a missing `\\end` does not swallow the rest', () => {
  expect(shown('\\begin{tabular}{l}\na\n\nSome *more*.')).toContain(
    '</table><p>Some <em>more</em>.</p>'
  )
  expect(shown('\\begin{itemize}\n\\item a\n\nb\n\n**More**')).toBe(
    '<ul class="list"><li><p>a</p><p>b</p></li></ul><p><strong>More</strong></p>'
  )
})

describe.each([
  raw`So \textbf{a \emph{b}} and \textcolor{red}{c} or \colorbox[HTML]{FFFF00}{d}.`,
  `Data:\n${tabular('|l|c|', '\\hline\n\\multicolumn{2}{|c|}{a} \\\\\n\\hline\nb & \\textbf{c} d \\\\\ne & $x$')}\n\nEnd`,
  list.replace('\n\n', '\n'),
  figure
])('streaming %#', (text) => {
  test.each([true, false])('is calm; the parser has our syntax: %s', (syntax) => {
    const frames = framesOf(text, latex(), {syntax})
    expect(frames.map(wordsIn).filter((words) => /[\\{}[\]&$]/.test(words))).toEqual([])
    expect(retraction(frames)).toBeUndefined()
    expect(new Set(frames).size).toBeGreaterThan(2)
    expect(tidy(frames.at(-1))).toBe(shown(text))
  })

  test('is exact', () => void checkExact([...text], latex().syntax))
})

test('an environment that is cut off anywhere keeps its look', () => {
  const text = tabular(
    'l|c',
    '\\hline a & \\textbf{b} \\\\\n\\multicolumn{2}{c}{\\textcolor{red}{c}}'
  )
  for (let end = text.indexOf('a &') + 1; end < text.length; end++) {
    const result = shown(text.slice(0, end))
    expect(result).toContain('<table')
    expect(wordsIn(result)).toMatch(/^ab?c?$/)
  }
})

test.each([
  ['styles', (count) => 'Some \\textbf{words}, '.repeat(count)],
  ['rows', (count) => tabular('ll', 'a cell & another \\\\\n'.repeat(count))],
  [
    'items after words',
    (count) => `See ${env('itemize', '\\item Some more words\n'.repeat(count))}`
  ]
])('many %s cost in proportion', (_, make) => {
  expect(nodesMade(make(1600), latex()) / nodesMade(make(400), latex())).toBeLessThan(5)
})

test('a blank to fill in keeps its width', () => {
  const blank = (count) => `<u>${'\u00a0'.repeat(count)}</u>`
  expect(shown(raw`A \underline{\quad\quad} or \underline{\hspace{1in}}, \quad`)).toBe(
    raw`<p>A ${blank(8)} or ${blank(24)}, \quad</p>`
  )
})

test('addresses in an environment are links once they are whole', () => {
  const text = env('itemize', raw`\item https://a.test/b\_c~d?e=1&f=2, [g](https://a.test/h)`)
  const links = (frame) => [...frame.matchAll(/href="(.*?)"/g)].map(([, url]) => textOf(url))
  expect([...new Set(framesOf(text, latex()).flatMap(links))]).toEqual([
    'https://a.test/b_c~d?e=1&f=2',
    'https://a.test/h'
  ])
  expect(textOf(shown(text))).toBe('https://a.test/b_c~d?e=1&f=2, g')
})

test.each([
  [raw`A \textcolor{re`, 'A '],
  [raw`A \textbf{b \emp`, 'A b '],
  [raw`A \includegraphics{/hal`, 'A '],
  [raw`A \begin{enumerate}\it`, 'A '],
  [raw`Use \textcolor{red}`, raw`Use \textcolor{red}`],
  [raw`Use \begin{enumerate}`, raw`Use \begin{enumerate}`]
])('a message that ends in %s', (text, words) => expect(textOf(shown(text))).toBe(words))

test('later plugins see into an environment', () => {
  const text = env('itemize', raw`\item [雨]{あめ} \smiles{CCO}`)
  expect(html(text, [latex(), ruby(), smiles()])).toMatch(/<li><ruby>雨.*class="molecules"/)
})
