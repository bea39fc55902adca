// What has arrived shows, whatever extensions are in use.
import {createStream, parse} from '@dripmark/core'
import {latex} from '@dripmark/plugins/latex'
import {smiles} from '@dripmark/plugins/smiles'
import {toHtml} from '@dripmark/render'
import {expect, test} from 'vitest'
import {checkExact} from './support/exact.js'
import {visibleText, watchFrames} from './support/frames.js'
import {cut} from './support/random.js'

const times = (count, make) => Array.from({length: count}, (_, n) => make(n)).join('')
const environment = '\\begin{itemize}\n\\item One\n\\end{itemize}\n'
const prose = times(100, (n) => `Step ${n} is *fine*, and so the next one follows from it.\n\n`)
const items = times(150, (n) => `- item ${n} with **bold** words in it\n`)
const rows = (row) => times(120, (n) => row.replace('N', n))
const transform = {mdastExtensions: [{transforms: [() => {}]}]}

test.each([
  [
    'reasoning after an environment',
    `<think>\n${environment}\n${prose}</think>\nSo.`,
    latex().syntax
  ],
  [
    'a list after an environment',
    `- a\n  ${environment.replaceAll('\n\\', '\n  \\')}${items}`,
    latex().syntax
  ],
  [
    'a tabular',
    `\\begin{tabular}{ll}\n${rows('row N & some words \\\\\n')}\\end{tabular}`,
    latex().syntax
  ],
  ['a list under a transform', items, transform],
  ['a table under a transform', `| a | b |\n|-|-|\n${rows('| row N | some words |\n')}`, transform],
  ['a quote under a transform', `> ${prose.replaceAll('\n\n', '\n>\n> ')}`, transform]
])('%s never falls silent, and takes nothing back', (_, text, options) => {
  const chunks = cut(text, 8)
  let [last, longest] = [0, 0]
  watchFrames(createStream(options), chunks, (frame, previous, index) => {
    if (frame === previous) return
    if (index > 10) expect(frame.startsWith(previous)).toBe(true)
    longest = Math.max(longest, (index - last) * 8)
    last = index
  })
  expect(longest).toBeLessThan(100)
  checkExact(cut(text, 400), options)
})

const shown = (text, options) => {
  const stream = createStream(options)
  for (const unit of text) stream.feedChunk(unit)
  return visibleText(stream.blocks.map(({node}) => node))
}

test('a transform hides only the unfinished syntax of the open line', () => {
  expect(shown('- Some **bold** text and more', transform)).toBe('Someboldtextandmore')
  expect(shown('- Some **bold** text and **mo', transform)).toBe('Someboldtextand')
})

test.each([
  ['It costs $700', 'Itcosts$700'],
  ['It costs **$1,2', 'Itcosts$1,2'],
  ['| a | b |\n|-|-|\n| $5 | for a', 'ab$5fora'],
  ['| a | b |\n|-|-|\n| [1 | for a', 'ab[1fora'],
  ['Let $x$ be $700', 'Letbe'],
  ['So $2', 'So']
])('after %j the reader sees %j', (text, expected) => expect(shown(text)).toBe(expected))

test('the space at the end of a cell is no part of a molecule', () => {
  const text = '| a | b |\n|-|-|\n| x | <mol>CCO '
  expect(checkExact([...text], smiles().syntax)).toEqual(parse(text, smiles().syntax))
})

test('one dense paragraph leaves the rest of a page as it is', () => {
  const codes = []
  const html = toHtml(`${'[1]'.repeat(3100)}\n\n**End**`, {onError: ({code}) => codes.push(code)})
  expect(html).toContain('<strong>End</strong>')
  expect(codes).toEqual(['max-spans'])
})
