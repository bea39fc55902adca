import type {RootContent} from 'mdast'
import type {Writer} from '../diffs/writer'
import type {Tree} from '../base/tree'
import type {Path} from '../base/types'
import type {Branch, Draft} from './draft'

/** Writes the diffs that bring the blocks in step with the top-level drafts. */
export function publish(root: Branch, writer: Writer): void {
  const {store} = writer
  const removeFrom = (index: number) => {
    for (let block; store.blocks.length > index && (block = store.blocks.at(-1));) {
      writer.emit({op: 'remove', key: block.key})
    }
  }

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
      removeFrom(index)
      const node = draft.snapshot() as RootContent
      writer.emit({op: 'add', key, node, start, end: closed ? end : start})
    }
    if (closed) writer.emit({op: 'commit', key, end})
  }
  removeFrom(root.children.length)
  root.markClean()
}

/** Finds the node that shows a draft, and points the writer at its block. */
export function locate(draft: Draft, writer: Writer): {path: Path; node: Tree} | undefined {
  const path: number[] = []
  for (let at = draft; at.parent; at = at.parent) path.unshift((at.standIn ?? at).index)
  const block = writer.store.blocks[path.shift() ?? -1]
  const node = path.reduce<Tree | undefined>((node, index) => node?.children?.[index], block?.node)
  if (!block || !node) return undefined
  writer.key = block.key
  return {path, node}
}
