import {toHtml} from '@dripmark/render'
import {expect, test} from 'vitest'
import {chart} from '../src/chart/index.ts'
import {controls} from '../src/controls/index.ts'
import {Lines} from '../src/controls/lines.ts'
import {mermaid} from '../src/mermaid/index.ts'
import {preview} from '../src/preview/index.ts'
import {h, named} from '../src/shared/hast.ts'
import {fence, render, textOf} from './support.js'

const texts = {
  code: fence('js', 'a'),
  table: '| a |\n| - |',
  diagram: fence('mermaid', 'pie'),
  chart: fence('chart', '{"type": "bar", "series": [{"name": "a", "data": [1]}]}'),
  svg: fence('svg', '<svg><circle r="1"/></svg>')
}
const namesIn = (html) => [...html.matchAll(/data-control="([^"]+)"/g)].map(([, name]) => name)
const buttons = (kind, options) =>
  namesIn(toHtml(texts[kind], {plugins: [mermaid(), chart(), preview(), controls(options)]})).join(
    ' '
  )

test.each([
  ['code', {}, 'wrap copy download'],
  ['code', {code: {download: false}}, 'wrap copy'],
  ['code', {code: {copy: false, wrap: false, download: undefined}}, 'download'],
  ['table', {}, 'markdown csv tsv download enlarge'],
  ['table', {tables: {copy: false}}, 'download enlarge'],
  ['table', {tables: {copy: ['csv'], download: false, enlarge: false}}, 'csv'],
  ['diagram', {}, 'svg png source enlarge copy download'],
  ['chart', {figures: {png: false, source: false}}, 'svg enlarge copy download'],
  ['chart', {figures: false}, 'copy download'],
  ['svg', {}, 'source enlarge copy download'],
  ['svg', {code: false}, 'source']
])('%s with %j has %s', (kind, options, names) => expect(buttons(kind, options)).toBe(names))

test("an action's button goes where it is meant for", () => {
  const onClick = () => {}
  const actions = [
    {label: 'Run', when: ({language}) => language === 'js', onClick},
    {label: 'Open', for: 'table', onClick},
    {label: 'Edit', onClick}
  ]
  const found = (kind) => buttons(kind, {actions}).match(/action-\d/g)
  expect(['code', 'table', 'diagram'].map(found)).toEqual([
    ['action-0', 'action-2'],
    ['action-1'],
    ['action-2']
  ])
})

test('an icon is SVG markup or text', () => {
  const copy = `<!-- Mine -->\n<svg class='mine'\n viewBox="0 0 9 9">\n <g><rect rx="2" /></g></svg>`
  const html = render(texts.code, controls({icons: {copy, download: '⬇ & go', wrap: undefined}}))
  expect(html).toContain(
    '<svg class="mine" viewBox="0 0 9 9" aria-hidden="true"><g><rect rx="2"></rect></g></svg>'
  )
  expect(html).toContain('<span aria-hidden="true">⬇ &#x26; go</span>')
  expect(html.match(/<svg/g)).toHaveLength(2)
})

test.each([
  [{code: {dowload: false}}, 'no option `code.dowload`. Use copy, download, wrap, lineNumbers'],
  [{code: 'yes'}, '`code` must be a boolean or an object'],
  [{tables: {copy: ['xls']}}, '`tables.copy` must be a boolean, or a list of tsv'],
  [{icons: {paste: 'P'}}, 'no option `icons.paste`'],
  [{icons: {copy: '<svg><g></svg>'}}, '`icons.copy` must be the markup of one <svg>'],
  [{icons: {copy: () => null}}, '`icons.copy` must be the markup of one <svg>'],
  [{actions: [{label: 'Run'}]}, 'with a `label` and an `onClick`'],
  [{actions: [{label: 'Run', onClick() {}, for: 'tables'}]}, "`actions[0].for` must be 'code' or"]
])('%j is refused', (options, message) => expect(() => controls(options)).toThrow(message))

test("a diff's changed lines are marked, and its file names are not", () => {
  const diff = '--- a/x.sql\n+++ b/x.sql\n@@ -1 +1 @@\n same\n--- a note\n+new\n\n-old'
  const html = render(fence('diff', diff), controls())
  const lines = [...html.matchAll(/"dripmark-line"(?: data-diff="(\w+)")?/g)]
  expect(lines.map(([, change]) => change?.[0] ?? '.').join('')).toBe('....ra.r')
  expect(textOf(html).endsWith(`${diff}\n`)).toBe(true)
  expect(render(fence('yaml', '- a'), controls())).not.toContain('dripmark-line')
})

test('lines are cut inside spans, and a group that stays is not cut again', () => {
  const group = (text) => h('span', named('lines'), [h('b', {}, [text]), '\n'])
  const first = group('a\n\nb')
  const lines = new Lines(true, false)
  const mark = (last) => lines.mark(h('pre', {}, [h('code', {}, [first, last])]))
  const [before, after] = [mark(group('c')), mark('c\nd')]
  const [kept, ...rest] = after.pre.children[0].children
  expect(kept).toBe(before.pre.children[0].children[0])
  expect([...kept.children, ...rest].map((line) => line.properties.dataLine)).toEqual([...'12345'])
  expect(kept.children.map((line) => line.children[0].tagName)).toEqual([...'bbb'])
  expect([before.count, after.count]).toEqual([4, 5])
})

test('a preview is the same before and after controls, and its source stays text', () => {
  const text = fence('html', '<img src=x onerror=alert(1)>')
  const html = toHtml(text, {plugins: [preview(), controls()]})
  expect(toHtml(text, {plugins: [controls(), preview()]})).toBe(html)
  expect(html).toContain('data-preview="html"')
  expect(html).not.toContain('<img')
})

test.each([
  ['a fence that was cut off', '```html\n<p>Hi'],
  ['markup that draws nothing', fence('html', '<script src="a.js"></script>\n<link href="b">')],
  ['another language', fence('xml', '<svg></svg>')]
])('%s has no preview', (_, text) => expect(render(text, preview())).toBe(toHtml(text)))
