import {Fence} from './message-fence'
import {cutAfter, endOf, enter, startOf, top} from './message-place'
import type {Cut, Node, CutPlace, Window} from './message-place'
import {cutTable} from './message-table'
import {cutText, findBreak} from './message-text'

const leaves = /^(paragraph|heading|table)$/
const blocksIn = (node: Node): Node[] => (leaves.test(node.type) ? [] : (node.children ?? []))

/** Where the first message ends: between blocks if it can, at the shallowest level that it can. */
export function findCut(window: Window, root: Node): Cut | 'wait' {
  const {text, maxLength} = window
  // With no room for what a block needs to go on, characters are all that is left to respect.
  return cutInside(window, root, top) ?? cutAfter(window, findBreak(text, 0, maxLength) ?? 1, top)
}

function cutInside(window: Window, parent: Node, place: CutPlace): Cut | 'wait' | undefined {
  const children = blocksIn(parent)
  let last = children.findLastIndex((child) => endOf(child) <= window.limit)
  // A heading belongs with what follows it.
  while (last > 0 && children[last]?.type === 'heading') last--
  if (last >= 0) return cutAfter(window, endOf(children[last]), place)

  const [node] = children
  if (!node || startOf(node) >= window.limit) return undefined
  if (blocksIn(node).length > 0) return cutInside(window, node, enter(window.text, node, place))
  const fence = Fence.at(window, node, place)
  if (fence) return fence.cut()
  const cut = node.type === 'table' ? cutTable(window, node, place) : undefined
  return cut ?? cutText(window, node, place)
}

/** The lines that close the fence which the text ends in, if it does. */
export function missingCloser(window: Window, root: Node): string {
  let place = top
  for (let node = blocksIn(root).at(-1); node?.position; node = blocksIn(node).at(-1)) {
    if (endOf(node) < window.text.length) break
    const fence = Fence.at(window, node, place)
    if (fence) return fence.missing()
    place = enter(window.text, node, place)
  }
  return ''
}
