// Real answers, streamed into a terminal emulator that has some history.
import {parse} from '@dripmark/core'
import {toText} from '@dripmark/render/plain'
import {describe, expect, test} from 'vitest'
import {drawn, history, open, wordsOf} from '../../../packages/terminal/test/emulator.js'
import {hasData, readAnswers} from '../../support/data.js'
import {seeded} from '../../support/random.js'

const nodesIn = (node) => [node, ...(node.children ?? []).flatMap(nodesIn)]
const textOf = (node) => toText([{node}])

describe.skipIf(!hasData)('each real answer', () => {
  test.each([40, 80, 120])(
    'ends as toAnsi draws it at %i columns',
    async (columns) => {
      const random = seeded(columns)
      // Each width takes another third of the answers.
      const answers = readAnswers().filter((_, index) => index % 3 === columns / 40 - 1)
      let same = 0
      for (const {id, text} of answers) {
        const {terminal, stream, feed} = open(columns, 24)
        feed(text, () => 1 + random(24))
        stream.flush()
        const [lines, expected] = [await terminal.lines(), await drawn(text, columns)]
        expect(lines.slice(0, history.length), id).toEqual(history)
        if (lines.join('\n') === expected.join('\n')) {
          same++
          continue
        }
        // What scrolled away may differ, but only if it is a table or was defined late.
        const nodes = parse(text).flatMap(({node}) => nodesIn(node))
        const tables = nodes.filter(({type}) => type === 'table')
        const late = nodes.filter(({type}) => /^(d|footnoteD)efinition$/.test(type))
        expect(tables.length + late.length, id).toBeGreaterThan(0)
        // Records repeat the header, and a late link shows its label and its URL in other places.
        const varying = new Set(
          wordsOf([
            ...tables.map(({children}) => children[0].children.map(textOf).join(' ')),
            ...late.map(({label, url}) => `${label} ${url}`)
          ])
        )
        const others = (lines) => wordsOf(lines).filter((word) => !varying.has(word))
        expect.soft(others(lines), id).toEqual(others(expected))
      }
      console.info(`${same} of ${answers.length} screens are the same at ${columns} columns.`)
      expect(same / answers.length).toBeGreaterThan(0.95)
    },
    900_000
  )
})
