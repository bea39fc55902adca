// `parse` and `toHtml` on finished answers, against peers that write HTML.
import {createRequire} from 'node:module'
import {pathToFileURL} from 'node:url'
import {parse} from '@dripmark/core'
import {toHtml} from '@dripmark/render'
import {race, readCorpus, table} from './support.js'
import {here, installPeers} from './ui/support.js'

installPeers()
const load = (name) => import(pathToFileURL(createRequire(here).resolve(name)))
const {marked} = await load('marked')
const markdownIt = (await load('markdown-it')).default({linkify: true})
const markdownExit = (await load('markdown-exit')).createMarkdownExit({linkify: true})
const {compiler} = createRequire(here)('markdown-to-jsx/html')

const texts = readCorpus()
const each =
  (task, inputs = texts) =>
  () =>
    inputs.forEach((input) => task(input))
const yardsticks = {
  marked: each((text) => marked.parse(text)),
  'markdown-it': each((text) => markdownIt.render(text))
}

function rows(tasks) {
  const times = race({...yardsticks, ...tasks})
  const best = Math.min(times.marked, times['markdown-it'])
  return Object.entries(times).map(([name, time]) => ({
    '': name,
    'µs each': ((time * 1000) / texts.length).toFixed(0),
    'Against the faster of the first two': (time / best).toFixed(2)
  }))
}

const fromText = rows({
  'markdown-exit': each((text) => markdownExit.render(text)),
  'markdown-to-jsx': each((text) => compiler(text)),
  'parse(text)': each(parse),
  'toHtml(text)': each(toHtml)
})
// This comes last. Once it has seen blocks being kept, V8 makes all nodes in its old space, which
// would slow down only our side of a race in which nobody keeps a result.
const parsed = texts.map((text) => parse(text))
const fromBlocks = rows({'toHtml(blocks)': each(toHtml, parsed)}).at(-1)
table(`${texts.length} finished answers`, [...fromText, fromBlocks])
