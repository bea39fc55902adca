// How many formulas the katex plugin cannot typeset. `--list` prints each one with its reason.
import {parse} from '@dripmark/core'
import {katex} from '@dripmark/plugins/katex'
import {toHtml} from '@dripmark/render'
import {flags, readCorpus, table} from './support.js'

const plugin = katex()
const results = []

function math(formula, context) {
  const element = plugin.math(formula, context)
  const [drawn] = element.children
  const failed = drawn.properties.className?.includes('dripmark-failed')
  results.push({...formula, reason: failed && drawn.children[1].children[0].value.trim()})
  return element
}

function onError(error) {
  throw error
}

for (const text of readCorpus()) toHtml(parse(text), {plugins: [{...plugin, math}], onError})

function row(kind, list) {
  const failed = list.filter(({reason}) => reason).length
  const rate = list.length > 0 ? `${((100 * failed) / list.length).toFixed(2)}%` : '-'
  return {Kind: kind, Formulas: list.length, Failed: failed, Rate: rate}
}

table('Formulas that KaTeX cannot typeset', [
  row(
    'inline',
    results.filter(({display}) => !display)
  ),
  row(
    'display',
    results.filter(({display}) => display)
  ),
  row('all', results)
])

if (flags.list) {
  for (const {tex, reason} of results)
    if (reason) console.log(`\n${reason}\n  ${tex.slice(0, 200)}`)
}
