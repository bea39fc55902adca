// A message as passages: the paragraphs, headings, rows and formulas that are read one after another.
import type {Block} from '@dripmark/core'
import type {Nodes, Table} from 'mdast'
import {
  calloutTitle,
  cellTexts,
  codeText,
  holdsBlocks,
  isHidden,
  words,
  type Reading
} from './words'

export interface Passage {
  /** The index of its block, and then of each child on the way down. */
  path: number[]
  /** Its text has this many parts, so that the end of a long one can be read alone. */
  size: number
  part: (index: number) => string
  /** No more text will be added to it. */
  whole: boolean
}

const single = (path: number[], part: () => string): Passage => ({
  path,
  size: 1,
  part,
  whole: true
})

/** Those at and after the path `from`. */
export function* passages(blocks: readonly Block[], from: readonly number[], options: Reading) {
  for (let index = from[0] ?? 0; index < blocks.length; index++) {
    const {node, committed} = blocks[index]!
    yield* within(node, [index], index === from[0] ? from : [], committed, options)
  }
}

function* within(
  node: Nodes,
  path: number[],
  from: readonly number[],
  whole: boolean,
  options: Reading
): Generator<Passage> {
  const start = from[path.length] ?? -1
  if (isHidden(node, options) || node.type === 'yaml') return
  if (node.type === 'table') yield* rows(node, path, start, whole, options)
  else if ('children' in node && holdsBlocks(node)) {
    if (node.type === 'blockquote' && start < 0)
      yield single([...path, -1], () => calloutTitle(node, options))
    const last = node.children.length - 1
    for (let index = Math.max(0, start); index <= last; index++) {
      const rest = index === start ? from : []
      yield* within(node.children[index]!, [...path, index], rest, whole || index < last, options)
    }
  } else if ('children' in node) {
    const {children} = node
    yield {path, size: children.length, part: (at) => words(children[at]!, options), whole}
  } else if (whole) {
    yield single(path, () =>
      node.type === 'code' ? codeText(node, options) : words(node, options)
    )
  }
}

/** Each cell is named, as a listener cannot look up at the header. */
const named = (cells: string[], header: string[]) =>
  cells
    .flatMap((cell, at) => (!cell ? [] : header[at] ? `${header[at]}: ${cell}` : cell))
    .join(', ')

function* rows({children}: Table, path: number[], start: number, whole: boolean, options: Reading) {
  const {tables = true} = options
  if (tables === false) return
  const [header] = children
  if (children.length === 1 && whole && tables === true)
    yield single([...path, 0], () => named(cellTexts(header!, options), []))
  const read = typeof tables === 'function' ? tables : named
  for (let index = Math.max(1, start); index < children.length - Number(!whole); index++) {
    yield single([...path, index], () =>
      read(cellTexts(children[index]!, options), cellTexts(header!, options))
    )
  }
}
