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
const corpus = readCorpus().filter((text) => toHtml(text, {plugins: all}) === toHtml(text))
// The bundled samples are too short to time on their own.
const texts = corpus.length < 50 ? Array.from({length: 20}, () => corpus).flat() : corpus
const chunked = texts.map((text) => cut(text, 16))

function stream(plugins) {
  const gather = (name) => plugins.flatMap(({syntax}) => syntax?.[name] ?? [])
  const options = {extensions: gather('extensions'), mdastExtensions: gather('mdastExtensions')}
  for (const chunks of chunked) {
    const source = createStream(options)
    const writer = createHtmlWriter({plugins})
    let drawn = []
    const draw = () => {
      const {blocks} = source
      blocks.forEach((block, index) => block === drawn[index] || writer.block(blocks, index))
      drawn = blocks
    }
    for (const chunk of chunks) {
      source.feedChunk(chunk)
      draw()
    }
    source.flush()
    draw()
  }
}

const tasks = {
  'Finished, through `toHtml`': (plugins) => texts.forEach((text) => toHtml(text, {plugins})),
  'Streamed, with HTML after each 16 characters': stream
}

table(
  `${texts.length} answers, with latex, smiles, ruby and choices`,
  Object.entries(tasks).map(([name, task]) => {
    const times = race({none: () => task([]), all: () => task(all)})
    const each = (time) => `${(time / texts.length).toFixed(2)} ms`
    const ratio = (times.all / times.none).toFixed(2)
    return {Task: name, Without: each(times.none), With: each(times.all), Ratio: ratio}
  })
)
