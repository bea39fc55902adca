import {expect, test} from 'vitest'
import {checkExact} from '../../../test/support/exact.js'
import {createStream, parse} from '../src/index'
import {frames, outline} from './outline.js'

const options = {rawTags: ['artifact', 'antFile'], tags: ['cite-it']}
const read = (text) => checkExact(text.split(''), options).map(({node}) => node)

test.each([
  ['<artifact>\n# a\n\n*b*\n</artifact>\nc', 'code(# a\n\n*b*)paragraph(c)'],
  ['<artifact>\n```js\nf(`\n</artifact>\n\n*c*', 'code(```js\nf(`)paragraph(emphasis(c))'],
  ['<artifact>\n  <p>\n\t<artifact>\n  </artifact>', 'code(  <p>\n\t<artifact>)'],
  ['Here:<artifact>\n*a*</artifact>Done.', 'paragraph(Here:)code(*a*)paragraph(Done.)'],
  ['<antFile>a</antFile><ANTFILE>b</antfile>', 'code(a)code(b)'],
  ['<think>a</think><artifact>*b*</artifact>', 'think(paragraph(a))code(*b*)'],
  ['- <artifact>\n  a\n\n    b\n  </artifact>', 'list(listItem(code(a\n\n  b)))'],
  ['See <artifact>*a* `</artifact> now', 'paragraph(See inlineCode(*a* `) now)'],
  [`a <artifact>${'*b* '.repeat(99)}</artifact>`, `paragraph(a)code(${'*b* '.repeat(99)})`],
  [
    'Use the <artifact> tag.\n\n*a*',
    'paragraph(Use the html(<artifact>) tag.)paragraph(emphasis(a))'
  ],
  [
    '`<artifact>` and\n```\n<artifact>\n```',
    'paragraph(inlineCode(<artifact>) and)code(<artifact>)'
  ],
  ['<artifact>\na\n</artif', 'code(a)'],
  ['<artifact id="a" />\nb', 'code()paragraph(b)'],
  ['a<cite-it n="1" /> b <cite-it/>', 'paragraph(acite-it() b cite-it())'],
  ['<cite-it n="1" />\n\n<cite-it n="2" /> a', 'cite-it()paragraph(cite-it() a)'],
  ['a <other-tag n="1" />', 'paragraph(a html(<other-tag n="1" />))']
])('%j', (text, expected) => expect(outline(read(text))).toBe(expected))

test('a raw tag has its name and attributes, and says whether it is closed', () => {
  const text = '<antFile title="a > b" open>\nc'
  const tag = {name: 'antfile', attributes: {title: 'a > b', open: ''}, closed: false}
  const stream = createStream(options)
  stream.feedChunk(text)
  expect(stream.blocks[0].node).toMatchObject({value: 'c', data: {tag, pending: true}})
  expect(read(text)[0].data).toEqual({tag})
  expect(read(`${text}</antFile>`)[0].data).toEqual({tag: {...tag, closed: true}})
})

test('a tag that closes itself keeps its attributes', () => {
  expect(read('a <cite-it n="1"/>')[0].children[1].attributes).toEqual({n: '1'})
  expect(read('<cite-it n=1/>')[0]).toMatchObject({type: 'containerTag', attributes: {n: '1'}})
})

test('no frame shows a part of either tag', () => {
  const text = 'a <artifact>b</artifact> <cite-it n="1" />\n<artifact id="c">\nd\n</artifact>\ne'
  expect(frames(text, options).filter((frame) => /[<>"/]/.test(frame))).toEqual([])
})

test('a bad name is refused', () => {
  expect(() => parse('', {rawTags: ['<a>']})).toThrow('`rawTags` cannot be "<a>"')
})
