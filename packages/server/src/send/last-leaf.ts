import type {Diff} from '@dripmark/core'
import type {Node} from './graft'

/** Some text in a block, and the place of its node. */
export interface Leaf {
  key: string
  path: readonly number[]
  value: string
}

/** The last text that the diffs write. */
export function lastLeaf(diffs: readonly Diff[]): Leaf | undefined {
  for (let index = diffs.length - 1; index >= 0; index--) {
    const leaf = leafOf(diffs[index] as Diff)
    if (leaf) return leaf
  }
  return undefined
}

function leafOf(diff: Diff): Leaf | undefined {
  const {key} = diff
  if (diff.op === 'text') return diff.text ? {key, path: diff.path, value: diff.text} : undefined
  if ('node' in diff) return leafIn(key, [], diff.node)
  if (!('nodes' in diff)) return undefined
  return leafAmong(key, diff.path, diff.nodes, 'index' in diff ? diff.index : diff.from[0])
}

function leafIn(key: string, path: Leaf['path'], {value, children}: Node): Leaf | undefined {
  return value ? {key, path, value} : children && leafAmong(key, path, children, 0)
}

function leafAmong(
  key: string,
  path: Leaf['path'],
  nodes: Node[],
  first: number
): Leaf | undefined {
  for (let index = nodes.length - 1; index >= 0; index--) {
    const leaf = leafIn(key, [...path, first + index], nodes[index] as Node)
    if (leaf) return leaf
  }
  return undefined
}
