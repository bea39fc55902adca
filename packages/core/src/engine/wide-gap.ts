// An open list, table, quote or tag can be long. So the wide window leaves the children that are
// finished out of its parses. That is only a preview: the block is read whole before it commits.
//
//   <think>
//   First thought.     from
//   Second thought.
//   Last thou          to
import {lastLineStart} from '../base/characters'
import type {Tree} from '../base/tree'
import type {Parsed} from './parse-wide'

export interface Gap {
  /** Indexes into the window's text. */
  from: number
  to: number
  /** How many blocks the window has, and the last one with its children before `to`. */
  count: number
  node: Tree
  /** Where the block before it ends. A later child need not interrupt that, as the first did. */
  after: number | undefined
}

/** A table's header stays in each parse. */
const headOf = ({type}: Tree) => (type === 'table' ? 1 : 0)

/** Undefined if the block has ended or changed its kind. */
export function parseAround(gap: Gap, text: string, parse: (text: string) => Parsed) {
  const parsed = parse(text.slice(0, gap.from) + text.slice(gap.to))
  const last = parsed.blocks[gap.count - 1]
  if (parsed.blocks.length > gap.count || last?.node.type !== gap.node.type) return undefined
  if (parsed.blocks.at(-2)?.end !== gap.after) return undefined
  const added = last.node.children?.slice(headOf(gap.node)) ?? []
  last.node = {...gap.node, children: [...(gap.node.children ?? []), ...added]}
  return parsed
}

/** `text` starts at the offset `start`. `before` is the gap that the parse had. */
export function findGap({blocks, childStarts}: Parsed, text: string, start: number, before?: Gap) {
  const node = blocks.at(-1)?.node
  if (!node?.children || !/^(?:list|table|blockquote|containerTag)$/.test(node.type))
    return undefined
  const [first, ...later] = childStarts.slice(headOf(node)).map((offset) => offset - start)
  const last = later.at(-1)
  if (first === undefined || last === undefined) return before
  const lineStart = (index: number) => lastLineStart(text.slice(0, index))
  // A tag's first child may share its line.
  const from = before?.from ?? (node.type === 'containerTag' ? first : lineStart(first))
  const to = lineStart(last + (before ? before.to - before.from : 0))
  // So may two children, of which the first would then be there twice.
  const shares = lineStart((later.at(-2) ?? first) + (before ? before.to - before.from : 0)) === to
  if (shares) return before
  const children = node.children.slice(0, -1)
  return {from, to, count: blocks.length, node: {...node, children}, after: blocks.at(-2)?.end}
}
