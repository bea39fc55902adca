import type {Parent, RootContent} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import type {Construct, Extension, State} from 'micromark-util-types'
import {runStart} from '../base/characters'
import {markersPerSpan, tooDeep, tooManySpans} from '../base/limits'
import type {Tree} from '../base/tree'
import {mapConstructs} from '../constructs/tools'
import {languageFor} from '../dialect/language'
import type {Grammar} from '../dialect/options'
import type {Context} from '../inline/context'
import {plainNode} from '../inline/tokenizer'
import {notesOf, seedLabels, type Notes} from '../upstream/micromark'

export interface Parsed {
  blocks: {node: Tree; start: number; end: number}[]
  /** The offsets of the last block's children. */
  childStarts: number[]
  missing: Set<string>
  /** The offset of the first construct whose answer more text could change. */
  openFrom: number
}

const variants = new WeakMap<Grammar, Grammar[]>()

/** For text that may lack the start or the end of the message. It is kept, and so are its tables. */
function grammarForPart(grammar: Grammar, first: boolean, last: boolean): Grammar {
  const cutOff = grammar.chat.cutOff && last
  const startsInReasoning = grammar.startsInReasoning && first
  if (cutOff === grammar.chat.cutOff && startsInReasoning === grammar.startsInReasoning)
    return grammar
  const known = variants.get(grammar) ?? []
  variants.set(grammar, known)
  const index = Number(cutOff) * 2 + Number(startsInReasoning)
  return (known[index] ??= {...grammar, chat: {...grammar.chat, cutOff}, startsInReasoning})
}

/** Parses text that starts at the offset `base`, with the definitions known so far. */
export function parseWide(
  context: Context,
  text: string,
  base: number,
  /** The last line before the text that is not blank, and whether the message ends with the text. */
  {previous, last}: {previous: string; last: boolean}
): Parsed {
  const {references, limits} = context
  const {grammar, countMarkers} = context.language
  const language = languageFor(grammarForPart(grammar, !previous, last))
  if (text.split(/\n\s*\n/).some((part) => countMarkers(part) > limits.maxSpans * markersPerSpan)) {
    throw tooManySpans(limits.maxSpans)
  }
  // An empty line keeps front matter from starting anywhere but at the start.
  const source = base > 0 ? `\n${text}` : text
  const shift = base > 0 ? base - 1 : text.startsWith('\ufeff') ? 1 : 0
  const parsed: Parsed = {blocks: [], childStarts: [], missing: new Set(), openFrom: Infinity}

  let seeded = false
  const seed: Construct = {
    tokenize(_, __, nok) {
      if (!seeded) seedLabels(this, (kind, own) => references.list(parsed.missing, kind, own))
      seeded = true
      return nok
    }
  }
  let notes: Notes | undefined
  const remember: Construct = {
    tokenize(_, __, nok) {
      notes = notesOf(this)
      notes.previous = previous
      return nok
    }
  }
  const watch = (construct: Construct, hook: string): Construct => ({
    ...construct,
    tokenize(effects, ok, nok) {
      const {offset} = this.now()
      const fail: State = (code) => {
        if (code === null && hook !== 'text')
          parsed.openFrom = Math.min(parsed.openFrom, offset + shift)
        return nok(code)
      }
      return construct.tokenize.call(this, effects, ok, fail)
    }
  })
  const extensions: Extension[] = [
    ...language.syntax.extensions.map((it) =>
      grammar.extensions.includes(it) ? mapConstructs(it, watch) : it
    ),
    {text: {91: seed, 93: seed}, document: {null: remember}}
  ]

  let nodes: RootContent[]
  try {
    nodes = fromMarkdown(source, {...language.syntax, extensions}).children
  } catch (error) {
    throw error instanceof RangeError ? tooDeep(limits.maxDepth) : error
  }
  parsed.openFrom = Math.min(parsed.openFrom, (notes?.openFrom ?? Infinity) + shift)
  const {children = []} = (nodes.at(-1) ?? {}) as Partial<Parent>
  parsed.childStarts = children.map(({position}) => (position?.start.offset ?? 0) + shift)
  let before = {start: base - 1, end: base}
  for (const node of nodes) {
    const [from = 0, to = 0] = [node.position?.start.offset, node.position?.end.offset]
    // The offsets are those that the state machine gives: a block starts after the one before it
    // (a heading's position takes in definitions), and does not end in blank lines.
    let start = Math.max(from + shift, before.start + 1)
    if (start < before.end) start = before.end + text.slice(before.end - base).search(/\S|$/)
    const own = text.slice(start - base, Math.max(start, to + shift) - base)
    const content = runStart(own, ' \t\r\n')
    before = {start, end: start + content + own.slice(content).search(/[\r\n]|$/)}
    parsed.blocks.push({node: plainNode(node, limits.maxDepth + 1), ...before})
  }
  return parsed
}
