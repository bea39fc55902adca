// What the plugins for study answers cost an answer that has none of their syntax.
import {createStream} from '@dripmark/core'
import {choices} from '@dripmark/plugins/choices'
import {latex} from '@dripmark/plugins/latex'
import {ruby} from '@dripmark/plugins/ruby'
import {smiles} from '@dripmark/plugins/smiles'
import {createHtmlWriter, toHtml} from '@dripmark/render'
import {cut} from '../test/support/random.js'
import {race, readCorpus, table} from './support.js'

const all = [latex(), smiles(), ruby(), choices()]
const texts = readCorpus().filter((text) => toHtml(text, {plugins: all}) === toHtml(text))

function stream(text, plugins) {
  const gather = (name) => plugins.flatMap(({syntax}) => syntax?.[name] ?? [])
  const source = createStream({
    extensions: gather('extensions'),
    mdastExtensions: gather('mdastExtensions')
  })
  const writer = createHtmlWriter({plugins})
  let drawn = []
  const draw = () => {
    const {blocks} = source
    blocks.forEach((block, index) => block === drawn[index] || writer.block(blocks, index))
    drawn = blocks
  }
  for (const chunk of cut(text, 16)) {
    source.feedChunk(chunk)
    draw()
  }
  source.flush()
  draw()
}

const tasks = {
  'Finished, through `toHtml`': (text, plugins) => toHtml(text, {plugins}),
  'Streamed, with HTML after each 16 characters': stream
}

table(
  `${texts.length} answers, with latex, smiles, ruby and choices`,
  Object.entries(tasks).map(([name, task]) => {
    // Each answer has a race of its own, so that a busy moment hits both sides.
    const races = texts.map((text) =>
      race({none: () => task(text, []), all: () => task(text, all)})
    )
    const mean = (side) => races.reduce((sum, times) => sum + times[side], 0) / texts.length
    return {
      Task: name,
      Without: `${mean('none').toFixed(2)} ms`,
      With: `${mean('all').toFixed(2)} ms`,
      Ratio: (mean('all') / mean('none')).toFixed(2)
    }
  })
)
