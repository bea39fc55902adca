import {toHtml} from '@dripmark/render'
import {rawHtml} from '@dripmark/render/raw'
import {expect, test} from 'vitest'
import {controls} from '../src/controls/index.ts'
import {fileName} from '../src/controls/save.ts'
import {toSheet} from '../src/controls/sheet.ts'
import {katex} from '../src/katex/sync.ts'
import {fence, render, textOf} from './support.js'

test.each(['=A1', '+A1', '-1+A1', '@SUM(A1)', ' =A1', '\u200b=A1', '＝A1', '- item', '-1e1*A1'])(
  'a cell %j stays text',
  (cell) => {
    for (const separator of ',\t') expect(toSheet([[cell]], separator)).toBe(`'${cell}`)
  }
)

test('numbers stay numbers, and a cell cannot break out', () => {
  expect(toSheet([['-3', '+1.5e3', '-4%', 'a=b']], '\t')).toBe('-3\t+1.5e3\t-4%\ta=b')
  expect(toSheet([['a\t=1', 'b\n=2'], ['"=3"']], '\t')).toBe('"a\t=1"\t"b\n=2"\n"\'""=3"""')
  expect(toSheet([['a,=1', 'b;=2']], ',')).toBe('"a,=1","b;=2"')
})

test('each control can be switched off', () => {
  const text = `${fence('js', 'a')}\n\n| a |\n| - |\n\n![b](/c.png)`
  expect(render(text, controls()).match(/<button/g)).toHaveLength(9)
  expect(render(text, controls({code: false, tables: false, zoom: false}))).toBe(toHtml(text))
})

test('folds only past the limit', () => {
  const folds = (lines, collapseAfter) =>
    render(fence('', Array(lines).fill('a').join('\n')), controls({collapseAfter})).includes(
      'Show all'
    )
  expect([folds(50), folds(51), folds(3, 2), folds(99, Infinity)]).toEqual([
    false,
    true,
    true,
    false
  ])
})

test('frames code from HTML, but no formula', () => {
  const html = '<pre><code class="language-go">a</code></pre>'
  expect(textOf(toHtml(html, {plugins: [rawHtml(), controls()]}))).toBe('goWrap linesCopyDownloada')
  expect(render('$$\na\n$$', controls())).not.toContain('<button')
  const math = `$$\na\n$$\n\n${fence('math', 'a')}`
  expect(toHtml(math, {plugins: [controls(), katex()]})).not.toContain('<button')
})

test('names a bad option', () => {
  expect(() => controls({collapseAfter: '5'})).toThrow('`collapseAfter` must be a number above 0')
  expect(() => controls(null)).toThrow('the options must be an object')
})

test("shows a code block's file name", () => {
  const node = {type: 'code', lang: 'python', value: 'a', data: {file: 'tools/a.py'}}
  const blocks = [{key: '0', node, committed: true, start: 0, end: 1}]
  expect(textOf(render(blocks, controls()))).toBe('tools/a.pyWrap linesCopyDownloada\n')
})

test.each([
  ['python', undefined, 'code.py'],
  ['python', 'tools/a.py', 'a.py'],
  ['ts', 'C:\\src\\größe.test.tsx', 'größe.test.tsx'],
  ['', 'app/Dockerfile', 'Dockerfile'],
  ['bat', 'run.bat', 'run.bat.txt'],
  ['python', '../a\u202eyp.exe.', 'a_yp.exe.py']
])('saves %s from %j as %s', (language, path, name) => expect(fileName(language, path)).toBe(name))

test('only a whole display formula can be saved', () => {
  const plugin = controls({saveMath: async () => ''})
  const text = `$a$\n\n$$\nb\n$$\n\n${fence('math', 'c')}`
  const count = (...plugins) => toHtml(text, {plugins}).match(/Save as SVG/g).length
  expect([count(plugin), count(plugin, katex())]).toEqual([1, 2])
})
