import {toHtml} from '@dripmark/render'
import {describe, expect, test} from 'vitest'
import {checkExact} from '../../../test/support/exact.js'
import {cut, seeded} from '../../../test/support/random.js'
import {smiles} from '../src/smiles/index.ts'
import {framesOf, html, retraction, tidy} from './streaming.js'
import {render} from './support.js'

const forms = [
  'A <mol>?</mol> b',
  'A <molecule> ? </molecule> b',
  '<chem>?</chem>',
  'A [smiles]?[/smiles] b',
  '- A \\smiles{?} b',
  'A\nSMILES: ?\nb',
  'SMILES: ?\n\nb'
]
const drawnIn = (result) =>
  [...result.matchAll(/data-source="<smiles>(.*?)<\/smiles>"/g)].map(([, it]) => it)

describe.each(forms)('%j', (form) => {
  test.each([
    'C[C@H](N)C(=O)O',
    '[Na+].[Cl-]',
    '*CC(*)C',
    'C/C=C\\[C@H](N)O',
    'CCO>>C=C',
    'C[C@H](/C=C\\[CH2:1]O)N'
  ])('%s', (code) => {
    const text = form.replace('?', code)
    expect(drawnIn(html(text, smiles()))).toEqual([code])
    checkExact([...text], smiles().syntax)
  })

  test.each([true, false])('streams calmly; the parser has our syntax: %s', (syntax) => {
    const text = form.replace('?', 'C[C@H](N)C(=O)O')
    const frames = framesOf(text, smiles(), {syntax})
    expect(retraction(frames)).toBeUndefined()
    expect(frames.filter((frame) => frame.includes('<a'))).toEqual([])
    expect(tidy(frames.at(-1))).toBe(html(text, smiles()))
  })
})

test('the label stays, and may be bold; the molecule may be code', () => {
  const result = html('**SMILES:** C[C@H](N)O\nSMILES: `CCO`\n**SMILES**: CC', smiles())
  expect(drawnIn(result)).toEqual(['C[C@H](N)O', 'CCO', 'CC'])
  expect(result).toContain('<strong>SMILES:</strong> <span')
})

test.each([
  'SMILES: a *notation* for molecules',
  'SMILES: No\nSMILES: I think so\nSMILES: unknown\nSMILES: N/A\nIts SMILES: CCO',
  'The <mol> tag, `<mol>C</mol>` and [smiles](/a) *too*, [C](https://a.test/b) and A\\*',
  'She **smiles**.\n\n[smiles] at *you*'
])('leaves %j alone', (text) => expect(render(text, smiles())).toBe(toHtml(text)))

test('a molecule that was cut off is not drawn, and is no link', () => {
  expect(html('A <mol>C[C@H](N)C(', smiles())).toBe('<p>A <code>C[C@H](N)C(</code></p>')
  expect(html('A [smiles]CCO[/smi', smiles())).toBe('<p>A <code>CCO</code></p>')
})

test.each([
  ['SMILES: C[C@H](N)O.', '.'],
  ['Canonical SMILES: C[C@H](N)O (its name)', ' (its name)']
])('%s', (text, after) => {
  const frames = framesOf(text, smiles())
  expect(drawnIn(frames.at(-1))).toEqual(['C[C@H](N)O'])
  expect(frames.at(-1)).toContain(`</span>${after}</p>`)
  expect(retraction(frames)).toBeUndefined()
})

test('brackets and backslashes that may be part of a molecule stream exactly', () => {
  const random = seeded(1)
  const pieces = '[ ] ( ) \\ \\[ [C@H] [O-] [1] (/C=C C a * ** <mol> </mol> \n'
    .split(' ')
    .concat(' ')
  for (let count = 0; count < 400; count++) {
    const text = Array.from({length: 2 + random(12)}, () => pieces[random(pieces.length)]).join('')
    checkExact(cut(text, [1, 3, 100][random(3)]), smiles().syntax)
  }
})
