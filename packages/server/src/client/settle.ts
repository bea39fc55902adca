import {applyDiffs, type Block, type Diff} from '@dripmark/core/diffs'

interface Node {
  type: string
  data?: {pending?: true; cutOff?: true; hChildren?: Node[]}
  children?: Node[]
  alt?: string | null
  value?: string
}

/** Ends a message: applies its `ending`, then commits what is still open, with nothing pending. */
export function settle(blocks: readonly Block[], ending: () => readonly Diff[]): Diff[] {
  try {
    const diffs = ending()
    return [...diffs, ...commit(applyDiffs(blocks, diffs))]
  } catch {
    // After a diff that did not fit, the ending does not either. What is shown can still stay.
    return commit(blocks)
  }
}

function commit(blocks: readonly Block[]): Diff[] {
  return blocks.flatMap(({key, node, committed, end}): Diff[] => {
    if (committed) return []
    const [settled] = settleNode(node) as Block['node'][]
    if (!settled) return [{op: 'remove', key}]
    const commit: Diff = {op: 'commit', key, end}
    return settled === node ? [commit] : [{op: 'replace', key, node: settled}, commit]
  })
}

function settleNode(node: Node): Node[] {
  const children = node.children?.flatMap(settleNode)
  const {pending, ...data} = node.data ?? {}
  if (/^(math|inlineMath)$/.test(node.type)) {
    if (pending && !node.value) return []
    // A formula has its source a second time, for hast. A `text` diff leaves that one behind.
    const hChildren = data.hChildren?.map((child) => withText(child, node.value))
    if (JSON.stringify(hChildren) !== JSON.stringify(data.hChildren)) {
      return settleNode({...node, data: {...node.data, hChildren}})
    }
  }
  if (!pending) {
    const same = children?.length === node.children?.length
    if (same && !children?.some((child, index) => child !== node.children?.[index])) return [node]
    return [{...node, children}]
  }
  // The URL never came, so only the words stay.
  if (node.type === 'link') return children ?? []
  if (node.type === 'image') return node.alt ? [{type: 'text', value: node.alt}] : []
  // Half a formula or a diagram is then shown as its source, and not as a parse error.
  if (/^(code|math|inlineMath)$/.test(node.type)) data.cutOff = true
  const {data: old, ...rest} = node
  return [{...rest, ...(children && {children}), ...(Object.keys(data).length > 0 && {data})}]
}

function withText(node: Node, value: string | undefined): Node {
  const children = node.children?.map((child) => withText(child, value))
  return children ? {...node, children} : {...node, value}
}
