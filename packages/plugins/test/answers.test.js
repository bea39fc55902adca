// Real answers have none of the syntax of the plugins for study answers.
import {toHtml} from '@dripmark/render'
import {expect, test} from 'vitest'
import {hasData, readAnswers} from '../../../test/support/data.js'
import {choices} from '../src/choices/index.ts'
import {latex} from '../src/latex/index.ts'
import {ruby} from '../src/ruby/index.ts'
import {smiles} from '../src/smiles/index.ts'
import {rethrow} from './support.js'

const options = {plugins: [latex(), smiles(), ruby(), choices()], onError: rethrow}
const changes = (text) => toHtml(text, options) !== toHtml(text)

test.skipIf(!hasData)('real answers render the same with the plugins as without', () => {
  // Of the larger corpus, those that come near the syntax.
  const near = /\\[betuci]|\]\{|[([][ xX][)\]]|smiles/i
  const more = readAnswers('more-answers.jsonl').filter(({text}) => near.test(text))
  const changed = [...readAnswers(), ...more].filter(({text}) => changes(text))
  expect(changed.map(({id}) => id)).toEqual([])
  expect(['\\emph{a}', '<mol>C</mol>', '[雨]{あめ}', '( ) a'].every(changes)).toBe(true)
})
