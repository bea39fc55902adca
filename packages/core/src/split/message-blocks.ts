import {endOf, type Node} from './message-place'

const holdsNoBlocks = /^(paragraph|heading|tableRow)$/

/**
 * How far a message can go with at most `maxBlocks` blocks, if the tree has more. Blocks count at
 * every level: a list, each item, and the paragraph in it. The first line of content always fits.
 */
export function findBlockLimit(root: Node, maxBlocks: number): number | undefined {
  let count = 0
  let limit: number | undefined
  function overflows(node: Node, index: number): boolean {
    if (++count > maxBlocks && limit !== undefined) return true
    const children = holdsNoBlocks.test(node.type) ? [] : (node.children ?? [])
    const isHeader = node.type === 'tableRow' && index === 0
    if (children.length === 0 && !isHeader) limit = endOf(node)
    return children.some(overflows)
  }
  return root.children?.some(overflows) ? limit : undefined
}
