import {held, type Found, type Place} from '../shared/rewrite'
import {object, type Node, type Run} from '../shared/run'

export interface Choice extends Node {
  type: 'choice'
  kind: 'radio' | 'checkbox'
  checked: boolean
  children: Node[]
}

const line = /(?<=\n)(?:\(([ xX])\)|\[([ xX])\])[ \t\u00a0\u3000]+(?=\S)([^\n]+)/g
// Unless it follows a choice, `( ) + 3 = 7` is a sum, and `(x)` on the line after `(ix)` a number.
const sum = /^(?:=|[+*/^] )/
const afterNine = /\n\((?:ix|w)\)[^\n]*\n$/i
const halfMarker = /\n[([](?:[ xX][)\]]?\s?[+*/^]?)?$/

/** Each line that is a choice. */
export function* findChoices(run: Run, {node, open}: Place): Generator<Found, void, void> {
  if (node.type !== 'paragraph') return
  const half = open ? halfMarker.exec(run.text.slice(-6)) : null
  const end = run.text.length - (half ? half[0].length - 1 : 0)
  // A run that goes on from a choice starts with a stand-in for it.
  let last = run.text.startsWith(object) ? 1 : -1
  for (const {0: all, 1: round, 2: square, 3: words = '', index} of run.text.matchAll(line)) {
    if (index >= end) break
    const checked = (round ?? square) !== ' '
    const before = run.text.slice(run.text.lastIndexOf('\n', index - 2), index)
    if (index !== last + 1 && (sum.test(words) || (round && afterNine.test(before)))) continue
    const to = (last = index + all.length)
    const children = run.slice(to - words.length, to)
    const choice: Choice = {type: 'choice', kind: round ? 'radio' : 'checkbox', checked, children}
    yield {from: index, to, nodes: [choice]}
  }
  if (half) yield held(run, end)
}
