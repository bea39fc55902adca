import type {RootContent} from 'mdast'
import {describe, DripmarkError} from '../base/error'
import {isText, join, text, type Fields, type Tree} from '../base/tree'
import type {Block, Diff, Path} from '../base/types'

type MutableBlock = {-readonly [Field in keyof Block]: Block[Field]}

export type Extension = Extract<Diff, {op: 'text'}> & {end: number}

/**
 * Blocks that diffs are applied to, with copy on write: an object is copied the first time that it
 * changes after a snapshot, then changed in place. Without this, a word in row 900 of a table would
 * copy 900 rows even when nobody reads the result.
 */
export class Store {
  /** The present state. It changes in place: use `snapshot()` to hand it out. */
  blocks: readonly Block[]
  private owned = new Set<object>()
  /** What the last diff changed, while that can be changed in place. */
  private last: {path: Path; block: MutableBlock; node: Tree} | undefined = undefined

  constructor(blocks: readonly Block[]) {
    this.blocks = blocks
  }

  snapshot(): readonly Block[] {
    if (this.owned.size > 0) this.owned = new Set()
    this.last = undefined
    return this.blocks
  }

  /** `apply`, without the walk if the diff before had the very same path. */
  extend(diff: Extension): void {
    const {last} = this
    if (last?.path !== diff.path) return this.apply(diff)
    last.node.value += diff.text
    last.block.end = diff.end
  }

  apply(diff: Diff): void {
    this.last = undefined
    const blocks = (this.blocks = this.ownList(this.blocks))
    if (diff.op === 'add') {
      const {key, node, start, end} = diff
      if (blocks[blocks.length - 1]?.key === key) throw misfit(diff, 'that block exists already')
      blocks.push({key, node, committed: false, start, end})
      return
    }

    const index = find(blocks, diff.key)
    const found = blocks[index]
    if (!found) throw misfit(diff, 'there is no such block')
    const block: MutableBlock = (blocks[index] = this.own(found))

    if (diff.op === 'remove') blocks.splice(index, 1)
    else if (diff.op === 'reopen') block.committed = false
    else if (diff.op === 'replace') block.node = diff.node
    else if (diff.op === 'commit') block.committed = true
    else this.edit(block, diff)
    block.end = diff.end ?? block.end
  }

  /** For a diff that got its `end` after it was applied. */
  moveLastEnd(end: number): void {
    const blocks = (this.blocks = this.ownList(this.blocks))
    const last = blocks[blocks.length - 1]
    if (last) (blocks[blocks.length - 1] = this.own<MutableBlock>(last)).end = end
  }

  private edit(block: MutableBlock, diff: Extract<Diff, {path: Path}>): void {
    if (!Array.isArray(diff.path)) throw misfit(diff, 'the operation is unknown or has no path')
    let node: Tree = (block.node = this.own<RootContent>(block.node))
    for (const index of diff.path as Path) {
      const children = this.children(node, diff)
      const child = Number.isInteger(index) ? children[index] : undefined
      if (!child) throw misfit(diff, 'its path leads to no node')
      node = children[index] = this.own(child)
    }

    switch (diff.op) {
      case 'text':
        if (node.value === undefined) throw misfit(diff, 'that node has no value')
        node.value = (diff.at === undefined ? node.value : node.value.slice(0, diff.at)) + diff.text
        this.last = {path: diff.path, block, node}
        break
      case 'set':
        for (const name of Object.keys(diff.fields)) {
          if (name !== '__proto__') (node as Fields)[name] = diff.fields[name]
        }
        for (const name of diff.unset ?? []) delete (node as Fields)[name]
        break
      case 'splice':
        splice(this.children(node, diff), diff.index, diff.remove, diff.nodes, diff)
        break
      case 'patch':
        patch(this.children(node, diff), diff)
        break
      default:
        throw misfit(diff, 'the operation is unknown')
    }
  }

  private children(node: Tree, diff: Diff): Tree[] {
    if (!node.children) throw misfit(diff, 'its path leads to a node without children')
    return (node.children = this.ownList(node.children))
  }

  private own<Value extends object>(value: Value): Value {
    if (this.owned.has(value)) return value
    const copy = {...value}
    this.owned.add(copy)
    return copy
  }

  private ownList<Item>(list: readonly Item[]): Item[] {
    if (this.owned.has(list)) return list as Item[]
    const copy = list.slice()
    this.owned.add(copy)
    return copy
  }
}

/** Nearly every diff is for the last block. The engine's keys rise, so the rest are a bisection. */
function find(blocks: readonly Block[], key: string): number {
  let high = blocks.length - 1
  for (let low = 0; blocks[high]?.key !== key && low < high;) {
    const middle = (low + high) >> 1
    if (Number(blocks[middle]?.key) < Number(key)) low = middle + 1
    else high = middle
  }
  return blocks[high]?.key === key ? high : blocks.findIndex((block) => block.key === key)
}

function patch(children: Tree[], diff: Extract<Diff, {op: 'patch'}>): void {
  const [first, keepBefore] = diff.from
  const [last, dropBefore] = diff.to
  const head = children[first]
  const tail = children[last]
  const start = keepBefore === 0 && isText(children[first - 1]) ? first - 1 : first
  const nodes = children.slice(start, first)
  if (keepBefore > 0 && isText(head)) nodes.push(text(head.value.slice(0, keepBefore)))
  join(nodes, diff.nodes)
  if (isText(tail)) join(nodes, [dropBefore > 0 ? text(tail.value.slice(dropBefore)) : tail])
  splice(children, start, last - start + (isText(tail) ? 1 : 0), nodes, diff)
}

function splice(list: Tree[], index: number, remove: number, nodes: Tree[], diff: Diff): void {
  if (!(index >= 0 && remove >= 0 && index + remove <= list.length)) {
    throw misfit(diff, 'its range is outside the children')
  }
  if (index === list.length && nodes.length === 1) return void list.push(nodes[0] as Tree)
  list.splice(index, remove, ...nodes.slice(0, 10_000))
  // Spreading a longer list would overflow the stack.
  for (let at = 10_000; at < nodes.length; at += 10_000) {
    list.splice(index + at, 0, ...nodes.slice(at, at + 10_000))
  }
}

function misfit(diff: Diff, reason: string): DripmarkError {
  return new DripmarkError(
    'invalid-diff',
    `Cannot apply ${describe(diff.op)} to block ${describe(diff.key)}: ${reason}. ` +
      'Apply every diff of one stream exactly once and in order, starting from [].'
  )
}
