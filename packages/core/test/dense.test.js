// Text with very many markers in one paragraph.
import {expect, test} from 'vitest'
import {oracle} from '../../../test/support/exact.js'
import {cut} from '../../../test/support/random.js'
import {applyDiffs, createStream, parse} from '../src/index'
import {outline} from './outline.js'

function read(text, size, limits) {
  const errors = []
  const options = {limits: {overflow: 'block', ...limits}, onError: ({code}) => errors.push(code)}
  const stream = createStream(options)
  const diffs = [...cut(text, size).flatMap(stream.feedChunk), ...stream.flush()]
  expect(applyDiffs([], diffs)).toEqual(stream.blocks)
  return {errors, nodes: stream.blocks.map(({node}) => node)}
}

test.each(['$5 and ', '[1] ', '*a ', '[a ', '\\( a ', '[a]( ', '<b> a '])(
  '%j, over and over, meets no limit',
  (unit) => {
    const text = `a ${unit.repeat(1500)}\n`
    const limits = {maxSpans: 800}
    const {errors, nodes} = read(text, 16, {maxSpans: unit === '$5 and ' ? 200 : 800})
    expect(errors).toEqual([])
    expect(parse(text, {limits}).map(({node}) => node)).toEqual(nodes)
    if (unit === '$5 and ') expect(nodes).toEqual(oracle(text))
  }
)

const dense = '[1]'.repeat(1400)
const deep = `${'> '.repeat(101)}a`

test.each([
  [`# a\n\n${dense}\n\n**b**`, `heading(a)paragraph(${dense})paragraph(strong(b))`],
  [`*a*\r\n${dense}\r\n# b`, `paragraph(emphasis(a))paragraph(${dense})heading(b)`],
  [
    `- *a*\n- ${dense}\n- b`,
    `list(listItem(paragraph(emphasis(a))))paragraph(- ${dense})list(listItem(paragraph(b)))`
  ],
  [`${deep}\n\n*b*\n\n${deep}`, `paragraph(${deep})paragraph(emphasis(b))paragraph(${deep})`]
])("with overflow: 'block', only the text that passed a limit is plain (%#)", (text, expected) => {
  for (const size of [3, 50, Infinity]) {
    const {errors, nodes} = read(text, size, {maxSpans: 100})
    expect(outline(nodes)).toBe(expected)
    expect(errors).toHaveLength(1)
  }
})

test("with overflow: 'block', all that is past maxLength is plain", () => {
  const {errors, nodes} = read(`${deep}\n*a*\n*b*\n*c*`, 1, {maxLength: deep.length + 5})
  expect(outline(nodes)).toBe(`paragraph(${deep})paragraph(emphasis(a))paragraph(*b*\n*c*)`)
  expect(errors).toEqual(['max-depth', 'max-length'])
})
