import type {Block, Diff} from '@dripmark/core'
import {fields} from '../json'

export interface Node {
  type: string
  value?: string
  children?: Node[]
}

type Nodes = Extract<Diff, {op: 'splice'}>['nodes']

/** The last node of a list, the last child of that, and so on down. */
export function edgeOf(nodes: readonly Node[]): Node[] {
  const edge: Node[] = []
  for (let node = nodes.at(-1); node; node = node.children?.at(-1)) edge.push(node)
  return edge
}

export const nodesOf = (blocks: readonly Block[]): Node[] => blocks.map(({node}) => node as Node)
const same = (left: unknown, right: unknown) => JSON.stringify(left) === JSON.stringify(right)

/**
 * The last lines of a message were parsed on their own, and ending them changed `before` into
 * `after`. This makes the same change to the `open` blocks of the whole message, by counting
 * children and characters from the end. It returns nothing if the two do not end alike.
 *
 *   open     list > item > list > item > paragraph > "… and costs "
 *   before                 list > item > paragraph > "costs "
 *   after                  list > item > paragraph > "costs $5"
 *
 * `shift` is what must be added to an offset in those lines.
 */
export function graft(
  open: readonly Block[],
  before: readonly Block[],
  after: readonly Block[],
  shift: number
): Diff[] | undefined {
  const [edge, ownEdge] = [edgeOf(nodesOf(open)), edgeOf(nodesOf(before))]
  const depth = edge.length - ownEdge.length
  if (depth < 0 || (depth > 0 && ownEdge.length === 0)) return undefined
  if (ownEdge.some(({type}, index) => type !== edge[depth + index]?.type)) return undefined
  const [end, ownEnd] = [lastWords(nodesOf(open)), lastWords(nodesOf(before))]
  if (!end.endsWith(ownEnd) && !ownEnd.endsWith(end)) return undefined

  const diffs: Diff[] = []
  /** The first index of a `place` is that of an open block. */
  const locate = ([block = 0, ...path]: number[]) => ({key: open[block]?.key ?? '', path})

  function changeNode(place: number[], real: Node, from: Node, to: Node): boolean {
    if (from === to) return true
    const {value: was = '', children: had = [], ...old} = from
    const {value = '', children = [], ...now} = to
    const changed = Object.entries(now).filter(([name, field]) => !same(field, fields(old)[name]))
    const unset = Object.keys(old).filter((name) => !(name in now))
    if (changed.length + unset.length > 0) {
      const set = Object.fromEntries(changed)
      diffs.push({op: 'set', ...locate(place), fields: set, ...(unset.length > 0 && {unset})})
    }
    // A space at the end shows only once something follows it, so the two may differ in that.
    const [kept, at] = [was.trimEnd(), real.value?.trimEnd().length]
    if (value.startsWith(kept)) {
      if (value !== was)
        diffs.push({op: 'text', ...locate(place), text: value.slice(kept.length), at})
    } else if (real.value?.endsWith(was)) {
      diffs.push({op: 'text', ...locate(place), text: value, at: real.value.length - was.length})
    } else return false
    return changeChildren(place, real.children ?? [], had, children)
  }

  function changeChildren(place: number[], real: Node[], from: Node[], to: Node[]): boolean {
    const extra = real.length - from.length
    let index = 0
    for (let old, now; (old = from[index]) && (now = to[index]) && isAlike(old, now); index++) {
      if (old === now) continue
      const node = real[extra + index]
      if (!node || !isAlike(node, old) || !changeNode([...place, extra + index], node, old, now)) {
        return false
      }
    }
    const [gone, nodes] = [from.slice(index), to.slice(index) as Nodes]
    // A node that starts before these lines holds more than they do, and must not be replaced.
    if (extra + index < 0 || !same(gone, real.slice(extra + index))) return false
    if (place.length === 0) changeBlocks(extra + index, index)
    else if (gone.length + nodes.length > 0) {
      diffs.push({op: 'splice', ...locate(place), index: extra + index, remove: gone.length, nodes})
    }
    return true
  }

  function changeBlocks(firstGone: number, firstNew: number): void {
    for (const {key} of open.slice(firstGone).reverse()) diffs.push({op: 'remove', key})
    for (const {node, start, end} of after.slice(firstNew)) {
      diffs.push({
        op: 'add',
        key: String(start + shift),
        node,
        start: start + shift,
        end: end + shift
      })
    }
  }

  const lists = [nodesOf(open), ...edge.slice(0, depth).map(({children = []}) => children)]
  const place = lists.slice(0, -1).map(({length}) => length - 1)
  const fits = changeChildren(place, lists.at(-1) ?? [], nodesOf(before), nodesOf(after))
  return fits ? diffs : undefined
}

/** The last text in some nodes. The empty cells that pad an open row are passed over. */
function lastWords(nodes: readonly Node[]): string {
  for (let index = nodes.length - 1; index >= 0; index--) {
    const {value, children = []} = nodes[index] as Node
    const words = value?.trimEnd() ?? lastWords(children)
    if (words) return words
  }
  return ''
}

const isAlike = (left: Node, right: Node) =>
  left.type === right.type &&
  typeof left.value === typeof right.value &&
  !left.children === !right.children
