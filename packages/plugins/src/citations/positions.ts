// Writes a marker into a block for each citation that came by position.
import type {Block} from '@dripmark/core/diffs'
import {text, type Node} from '../shared/run'
import {locator, type Spot} from './locate'
import {markerFor} from './markers'
import type {Position} from './sources'

type Mark = Spot & {marker: string}

/** A position that takes in the line ends after a block still belongs to it. */
function trimmed(position: Position): Position & {reach: number} {
  const quote = position.quote.trimEnd()
  const end = position.end - (position.quote.length - quote.length)
  return {...position, end, quote, reach: quote ? 0 : 2}
}

function isThere(tree: Node, {path, head}: Spot): boolean {
  const node = path.reduce<Node | undefined>((parent, index) => parent?.children?.[index], tree)
  return head === undefined ? !!node : node?.type === 'text' && node.value!.startsWith(head)
}

/** For one block. A node keeps its identity for as long as it and its marks do. */
export function createPlacer(all: readonly Position[]) {
  const positions = all.map(trimmed)
  const spots = new Map<Position, Spot | undefined>()
  const made = new WeakMap<Node, {marks: Mark[]; nodes: Node[]}>()
  const marks = new WeakMap<Spot, Mark>()

  function write(node: Node, own: Mark[], depth: number): Node[] {
    const known = made.get(node)
    if (known?.marks.length === own.length && own.every((it, at) => it === known.marks[at])) {
      return known.nodes
    }
    const nodes = own[0]!.path.length === depth ? marked(node, own) : [inside(node, own, depth)]
    made.set(node, {marks: own, nodes})
    return nodes
  }

  function inside(node: Node, own: Mark[], depth: number): Node {
    const byChild = new Map<number, Mark[]>()
    for (const mark of own) {
      const index = mark.path[depth]!
      byChild.set(index, [...(byChild.get(index) ?? []), mark])
    }
    const children = [...node.children!]
    for (const [index, list] of [...byChild].sort(([left], [right]) => right - left)) {
      children.splice(index, 1, ...write(children[index]!, list, depth + 1))
    }
    return {...node, children}
  }

  return (tree: Node, block: Block): Node => {
    if (block.committed) spots.clear()
    let locate: ReturnType<typeof locator> | undefined
    const found: Mark[] = []
    for (const position of positions) {
      const {end, reach, quote, source} = position
      if (end <= block.start || end > block.end + reach || !(quote || block.committed)) continue
      let spot = spots.get(position)
      if (spot ? !isThere(tree, spot) : !spots.has(position)) {
        const result = (locate ??= locator(tree, block))(position)
        if (result === 'later') continue
        spots.set(position, (spot = result))
        if (spot) marks.set(spot, {...spot, marker: markerFor(source)})
      }
      if (spot) found.push(marks.get(spot)!)
    }
    return found.length > 0 ? write(tree, found, 0)[0]! : tree
  }
}

function marked(node: Node, marks: Mark[]): Node[] {
  if (node.type !== 'text') {
    const markers = text(marks.map(({marker}) => marker).join(''))
    const isBlock = /^(code|math|thematicBreak|definition)$/.test(node.type)
    return [node, isBlock ? {type: 'paragraph', children: [markers]} : markers]
  }
  let [value, at] = ['', 0]
  for (const {head = '', marker} of [...marks].sort((a, b) => a.head!.length - b.head!.length)) {
    value += head.slice(at) + marker
    at = head.length
  }
  return [text(value + node.value!.slice(at))]
}
