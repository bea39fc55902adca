import type {RootContent} from 'mdast'
import type {Writer} from '../diffs/writer'
import type {Tree} from '../base/tree'
import type {Path} from '../base/types'
import type {Branch, Draft} from './draft'

/** Writes the diffs that bring the blocks in step with the top-level drafts. */
export function publish(root: Branch, writer: Writer): void {
  const {store} = writer
  for (let index = root.dirtyFrom, draft; (draft = root.children[index]); index++) {
    const {start, closed, end} = draft
    const key = (writer.key = String(start))
    const block = store.blocks[index]
    if (block?.key === key) {
      if (block.committed && !closed) writer.emit({op: 'reopen', key})
      if (draft.fits(block.node)) draft.sync(writer, [], block.node)
      else writer.emit({op: 'replace', key, node: draft.snapshot() as RootContent})
      if (block.committed && block.end === end) continue
    } else {
      removeFrom(writer, index)
      const node = draft.snapshot() as RootContent
      writer.emit({op: 'add', key, node, start, end: closed ? end : start})
    }
    if (closed) writer.emit({op: 'commit', key, end})
  }
  removeFrom(writer, root.children.length)
  root.markClean()
}

function removeFrom(writer: Writer, index: number): void {
  for (let block; (block = writer.store.blocks.at(-1)) && writer.store.blocks.length > index;) {
    writer.emit({op: 'remove', key: block.key})
  }
}

/** Finds the node that shows a draft, and points the writer at its block. */
export function locate(draft: Draft, writer: Writer): {path: Path; node: Tree} | undefined {
  const path: number[] = []
  for (let at = draft; at.parent; at = at.parent) path.push((at.standIn ?? at).index)
  const block = writer.store.blocks[path.pop() ?? -1]
  let node: Tree | undefined = block?.node
  for (const index of path.reverse()) node = node?.children?.[index]
  if (!block || !node) return undefined
  writer.key = block.key
  return {path, node}
}
