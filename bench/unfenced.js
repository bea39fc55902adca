// How often a real code block comes out as one whole block once its fence is removed.
// With --list, prints the start of each that does not.
import {parse} from '@dripmark/core'
import {flags, readCorpus, table} from './support.js'

const minLines = 5
const groups = {
  'JSON, HTML, XML and diffs': /^(?:json|html|xml|diff)$/i,
  'Other data, and text':
    /^(?:|csv|ya?ml|toml|ini|md|markdown|mermaid|latex|te?xt|plaintext|output)$/i,
  'Programming languages': /./
}

const codeIn = (node) => (node.type === 'code' ? [node] : (node.children ?? []).flatMap(codeIn))
const valuesIn = (text) => parse(text).flatMap(({node}) => codeIn(node).map(({value}) => value))

/** Without the indent that all lines share, and without the whitespace at the ends of lines. */
function normalize(code) {
  const lines = code.split(/\r?\n/).map((line) => line.trimEnd())
  const indent = Math.min(...lines.filter(Boolean).map((line) => line.search(/\S/)))
  return lines
    .map((line) => line.slice(indent))
    .join('\n')
    .replace(/^\n+|\n+$/g, '')
}

/** Each closed fence, with the answer that lacks only its two marker lines. */
function* unfence(answer) {
  const fence = /^ *(`{3,})([^`\s]*)[^`\n]*\n([^]*?)^ *\1`*[ \r]*(?:\n|$)/gm
  for (const {0: all, 2: lang, 3: code, index} of answer.matchAll(fence)) {
    if (code.trim().split('\n').length < minLines) continue
    yield {lang, code, text: answer.slice(0, index) + code + answer.slice(index + all.length)}
  }
}

const counts = Object.fromEntries(Object.keys(groups).map((name) => [name, {all: 0, whole: 0}]))
for (const answer of readCorpus()) {
  for (const {lang, code, text} of unfence(answer)) {
    const count = counts[Object.keys(groups).find((name) => groups[name].test(lang))]
    const meant = normalize(code)
    const copies = (source) => valuesIn(source).filter((value) => normalize(value) === meant).length
    // The same code may stand in another fence too.
    const whole = copies(text) >= Math.max(1, copies(answer))
    count.all++
    if (whole) count.whole++
    else if (flags.list) console.log(lang, JSON.stringify(meant.slice(0, 100)))
  }
}

table(
  `Blocks of ${minLines} lines or more, each with its fence removed`,
  Object.entries(counts).map(([name, {all, whole}]) => ({
    Language: name,
    Blocks: all,
    'One whole block': all ? `${((whole / all) * 100).toFixed(1)}%` : ''
  }))
)
