import type {Plugin} from '@dripmark/render'
import type {Code} from 'mdast'
import {reasonOf} from '../shared/failure'
import {failed, rewrite, type Found, type Place} from '../shared/rewrite'
import {Run, type Node} from '../shared/run'
import {environmentOf, isMention} from './environments'
import {blocksOf, isBlock, spansOf} from './items'
import {lex} from './lex'
import {Reader} from './reader'
import {marker, syntax} from './syntax'

const maxLength = 50_000
const tooLong = `Longer than ${maxLength} characters`

/**
 * What is open is read again as it grows. Past this size, that waits until it has grown by a share
 * of its length, which keeps the sum linear.
 */
const pacing = {from: 1000, share: 1 / 32}

interface Paced {
  source: string
  nodes: Node[]
}

function waiting({open, state}: Place, source: string): Node[] | undefined {
  const last = state as Paced | undefined
  const size = last?.source.length ?? 0
  const soon = open && size > pacing.from && source.length < size * (1 + pacing.share)
  // Its very end may have been a guess of the parser's.
  return soon && source.startsWith(last!.source.slice(0, -100)) ? last!.nodes : undefined
}

const opened = (source: string) => environmentOf(/^\\begin\{([a-z*]+)\}/.exec(source)?.[1] ?? '')

/** Tells a command that a message ends in from one that a sentence ends with, as in "use \textbf". */
const wasCut = /\{[^}]*$|^\\begin\{[^}]+\}\s*[\\{[]/

/** Commands in a line of text; and environments there, or where the parser lacks our syntax. */
function* find(run: Run, place: Place): Generator<Found, void, void> {
  const {text} = run
  for (let from = 0; (from = text.indexOf('\\', from)) >= 0;) {
    const rest = text.slice(from)
    const paced = waiting(place, rest)
    if (paced) return yield {from, to: text.length, nodes: paced}
    const isEnvironment = !!opened(rest)
    const fits = place.node.type === 'paragraph' || place.node.type === 'tableCell'
    const reader = new Reader(run, from)
    let nodes: Node[] | undefined
    try {
      nodes = isEnvironment && (!fits || isMention(rest)) ? undefined : reader.command()
      if (reader.at - from > maxLength) throw new Error(tooLong)
      if (!place.open && nodes?.length === 0 && reader.cut && !wasCut.test(rest)) return
      nodes &&= spansOf(nodes, false)
    } catch (error) {
      reader.at = text.length
      nodes = [failed(run.source(from), reasonOf(error), isEnvironment)]
    }
    if (nodes && reader.at === text.length) place.state = {source: rest, nodes}
    if (nodes) yield {from, to: reader.at, nodes}
    from = nodes ? reader.at : from + 1
  }
}

/** A table cannot stand in a paragraph. */
function finish(parent: Node): Node[] {
  const spans = parent.children!
  const splits = parent.type === 'paragraph' && (spans.length === 0 || spans.some(isBlock))
  return splits ? blocksOf(spans, parent) : [parent]
}

/** An environment that the parser kept whole, or that a model put between `$$`. */
function leaf(place: Place): Node[] | undefined {
  const {type, value = '', data} = place.node
  const ours =
    type === 'code' ? (place.node as Code).meta === marker : type === 'math' && !data?.pending
  if (!ours) return
  if (!opened(value)) return type === 'code' && value.length < 24 ? [] : undefined
  const paced = waiting(place, value)
  if (paced) return paced
  let nodes: Node[]
  try {
    if (value.length > maxLength) throw new Error(tooLong)
    nodes = blocksOf(new Reader(new Run(lex(value, place.open), ''), 0).all())
  } catch (error) {
    nodes = [failed(value, reasonOf(error), true)]
  }
  place.state = {source: value, nodes}
  return nodes
}

const transformMdast = /* @__PURE__ */ rewrite({hint: /\\(?:[betuci]|$)/, find, finish, leaf})

/** Text-mode LaTeX: tables, lists, figures, styles and colours. */
export const latex = (): Plugin => ({name: 'latex', syntax, transformMdast})
