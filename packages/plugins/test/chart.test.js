import {expect, test} from 'vitest'
import {chart} from '../src/chart/index.ts'
import {readSpec} from '../src/chart/spec.ts'
import {fence, reasonIn, render, textOf} from './support.js'

const json = (more) => JSON.stringify({type: 'bar', series: [{name: 'A', data: [1]}], ...more})
const read = (more) => readSpec(json(more), 'Series')
const rowsIn = (html) =>
  html.match(/<tr>.*?<\/tr>/g).map((row) => row.match(/<t[hd].*?<\/t[hd]>/g).map(textOf))

test('has a table of the data, where text stays text', () => {
  const series = [{name: '<b>', data: [0, null, '2.5']}, {data: [4]}]
  const code = json({title: '<i>', x: ['a', 2024], series})
  const html = render(fence('chart', code), chart(), {labels: {viewData: 'Daten'}})
  expect(html).toContain('<figcaption>&#x3C;i></figcaption>')
  expect(html).toContain('>Daten</summary>')
  expect(rowsIn(html)).toEqual([
    ['Category', '<b>', 'Series 2'],
    ['a', '0', '4'],
    ['2024', '', ''],
    ['3', '2.5', '']
  ])
})

test('reads the three forms of a point', () => {
  const {series} = read({type: 'scatter', x: [7], series: [{data: [1, [2, 3], {x: 4, y: 5}]}]})
  expect(series[0]).toMatchObject({positions: [7, 2, 4], values: [1, 3, 5]})
})

test('reads a pie that has a series for each slice', () => {
  const series = ['a', 'b'].map((name, index) => ({name, data: [index + 1]}))
  expect(read({type: 'pie', series})).toMatchObject({
    labels: ['a', 'b'],
    series: [{values: [1, 2]}]
  })
})

test('reads the options', () => {
  expect(read({})).toMatchObject({stacked: false, legend: false})
  expect(read({options: {stacked: true, legend: true}})).toMatchObject({
    stacked: true,
    legend: true
  })
})

test.each([
  ['{', 'Not valid JSON'],
  ['null', 'Not a JSON object'],
  [json({type: 'donut'}), '"type" must be one of bar'],
  [json({x: 'a'}), '"x" must be a list'],
  [json({title: {}}), '"title" must be text'],
  [json({series: []}), '"series" must list'],
  [json({series: [null]}), 'needs a list'],
  [json({series: [{data: []}]}), 'no data'],
  [json({series: [{data: ['many']}]}), '"data" must hold numbers'],
  [json({series: [{data: [1e308]}]}), 'too large'],
  [json({series: [{data: Array(5001).fill(1)}]}), 'More than 5000 values'],
  [json({series: Array(25).fill({data: [1]})}), 'More than 24 series'],
  [json({type: 'radar', x: Array(101).fill('a')}), 'More than 100 categories'],
  [json({type: 'pie', series: [{data: [1, -1]}]}), 'negative']
])('shows the source of bad chart %#, with a reason', (code, reason) => {
  const html = render(fence('chart', code), chart())
  expect(reasonIn(html)).toContain(reason)
  expect(textOf(html)).toContain(code)
})

test('a scatter chart takes names for x, in the order in which they come', () => {
  const series = [{data: [1, 2]}, {data: [['Dog', 3], {x: 'Eel', y: 4}, [7, 5]]}]
  const code = JSON.stringify({type: 'scatter', x: ['Cat', 'Dog'], series})
  const spec = readSpec(code, 'S')
  expect(spec.categories).toEqual(['Cat', 'Dog', 'Eel', '7'])
  expect(spec.series.map(({positions}) => positions)).toEqual([
    [0, 1],
    [1, 2, 3]
  ])
  expect(render(fence('chart', code), chart())).toContain('<td>Eel</td><td>4</td>')
  const numbers = readSpec(JSON.stringify({type: 'scatter', x: ['5', 9], series: [series[0]]}), 'S')
  expect([numbers.categories, numbers.series[0].positions]).toEqual([undefined, [5, 9]])
})
