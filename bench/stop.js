// How often an answer that is stopped at a random place shows syntax that the whole answer lacks.
// With --list, prints each such cut.
import {parse} from '@dripmark/core'
import {seeded} from '../test/support/random.js'
import {flags, readCorpus, table} from './support.js'

const cutsPerAnswer = 5

/** Markers in the prose that the reader sees. Each is counted in the cut and in the whole answer. */
const syntax = [
  /\*/g,
  /`/g,
  /~~/g,
  /(?<!\w)_|_(?!\w)/g,
  /\|/g,
  /\$/g,
  /\\/g,
  /\]\(/g,
  /!\[/g,
  /^#+(?: |$)/gm,
  /^[-=]+$/gm,
  /<\/?[a-z|]/gi
]

function read(text) {
  const seen = {prose: '', addresses: [], headings: 0}
  const visit = (node) => {
    if (node.type === 'text' || node.type === 'html') seen.prose += node.value
    // A bare address is its own label, so a reader sees that it is short.
    if (node.url && !node.url.endsWith(node.children?.[0]?.value)) seen.addresses.push(node.url)
    if (node.type === 'heading') seen.headings++
    node.children?.forEach(visit)
    if (/^(?:paragraph|heading|tableCell)$/.test(node.type)) seen.prose += '\n'
  }
  for (const {node} of parse(text)) visit(node)
  return seen
}

const count = (text, pattern) => text.match(pattern)?.length ?? 0

const random = seeded(1)
const total = {cuts: 0, raw: 0}
for (const answer of readCorpus()) {
  const whole = read(answer)
  for (let index = 0; index < cutsPerAnswer; index++) {
    const text = answer.slice(0, 1 + random(answer.length)).toWellFormed()
    const part = read(text)
    const raw =
      syntax.some((pattern) => count(part.prose, pattern) > count(whole.prose, pattern)) ||
      part.addresses.some((url) => !whole.addresses.includes(url)) ||
      part.headings > whole.headings
    total.cuts++
    if (!raw) continue
    total.raw++
    if (flags.list) console.log(JSON.stringify([text.slice(-70), part.prose.slice(-30)]))
  }
}

table(`Stop, at ${total.cuts} random places`, [
  {'cuts that show raw syntax': `${((total.raw / total.cuts) * 100).toFixed(2)}%`}
])
