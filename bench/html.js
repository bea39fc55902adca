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
const parsed = texts.map((text) => parse(text))
const each =
  (task, inputs = texts) =>
  () =>
    inputs.forEach((input) => task(input))
const times = race({
  marked: each((text) => marked.parse(text)),
  'markdown-it': each((text) => markdownIt.render(text)),
  'markdown-exit': each((text) => markdownExit.render(text)),
  'markdown-to-jsx': each((text) => compiler(text)),
  'parse(text)': each(parse),
  'toHtml(blocks)': each(toHtml, parsed),
  'toHtml(text)': each(toHtml)
})
const best = Math.min(times.marked, times['markdown-it'])
table(
  `${texts.length} finished answers`,
  Object.entries(times).map(([name, time]) => ({
    '': name,
    'µs each': ((time * 1000) / texts.length).toFixed(0),
    'Against the faster of the first two': (time / best).toFixed(2)
  }))
)
