import type {Root} from 'mdast'
import type {Event} from 'micromark-util-types'
import {tooDeep} from '../base/limits'
import {findEnd} from '../base/message-end'
import type {Fields, Tree} from '../base/tree'
import type {Attempt} from '../constructs/attempts'
import type {Language} from '../dialect/language'
import type {References} from '../draft/references'
import {tokenize, type ContentType} from '../upstream/micromark'

/** What micromark made of a fragment of text. */
export interface Reading {
  source: string
  events: Event[]
  /** Their offsets are indexes into `source`. */
  attempts: Attempt[]
  /** The labels that it looked up in vain. */
  missing: Set<string>
  /** From micromark's offsets, which do not count fillers, to indexes into `source`. */
  index: (offset: number) => number
}

export const address = /@|:\/\/|www\./i

/** The one place where the engine hands short fragments of text to micromark. */
export class Tokenizer {
  /** The message has a NUL. */
  sawNul = false

  constructor(
    private readonly language: Language,
    private readonly references: References
  ) {}

  /** `text` is phrasing; `content` is definitions and a paragraph; `flow` is leaf blocks. */
  read(source: string, type: ContentType, task = false, last = false): Reading {
    const missing = new Set<string>()
    const attempts: Attempt[] = []
    const {plain, withAddresses, atEnd} = this.language.constructs
    const events = tokenize(source, type, {
      constructs: last ? atEnd : address.test(source) ? withAddresses : plain,
      labels: (footnotes) => this.references.list(missing, footnotes),
      task,
      end: last ? findEnd(source.replaceAll('\0', '')) : undefined,
      nul: this.sawNul,
      prepare: (tokenizer) => void (tokenizer.chatAttempts = attempts)
    })

    const index = indexer(source)
    for (const attempt of attempts) {
      attempt.start = index(attempt.start)
      attempt.reach = index(attempt.reach)
    }
    return {source, events, attempts, missing, index}
  }

  /** Runs the dialect's transforms, where the source gives them anything to do. */
  transform(nodes: Tree[], source: string, type = 'paragraph'): Tree[] {
    if (!/[@<&\\]|:\/\/|www\./i.test(source)) return nodes
    const paragraph: Tree = {type, children: nodes}
    const root = {type: 'root', children: [paragraph]} as Root
    for (const transform of this.language.transforms) transform(root)
    return paragraph.children ?? []
  }

  /** Decodes escapes and references, as in the info of a fence. */
  string(source: string): string {
    if (/^[\w .+#-]*$/.test(source) && this.language.grammar.extensions.length === 0) return source
    const nodes = this.language.compile(this.read(source, 'string').events, 'paragraph')
    return nodes.map((node) => node.value).join('')
  }
}

/** A copy without positions. It also guards everything that walks the tree later. */
export function plainNode(node: Tree, maxDepth: number, depth = 0): Tree {
  const {position, ...copy} = node as Fields
  if (copy.children) {
    const next = node.type === 'list' ? depth : depth + 1
    if (next > maxDepth) throw tooDeep(maxDepth)
    copy.children = copy.children.map((child) => plainNode(child, maxDepth, next))
  }
  return copy
}

function indexer(source: string): (offset: number) => number {
  if (!source.includes('\0')) return (offset) => offset
  const indexes: number[] = []
  for (let index = 0; index < source.length; index++) {
    if (source[index] !== '\0') indexes.push(index)
  }
  return (offset) => indexes[offset] ?? source.length
}
