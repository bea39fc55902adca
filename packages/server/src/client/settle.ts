import type {Block, Diff} from '@dripmark/core/diffs'

interface Node {
  type: string
  data?: {pending?: true; cutOff?: true}
  children?: Node[]
  alt?: string | null
  value?: string
}

/** Without a parser, the closest thing to `flush()`: commits what is open, with nothing pending. */
export function settle(blocks: readonly Block[]): Diff[] {
  return blocks.flatMap(({key, node, committed, end}): Diff[] => {
    if (committed) return []
    const [settled] = settleNode(node) as [Block['node']]
    const commit: Diff = {op: 'commit', key, end}
    return settled === node ? [commit] : [{op: 'replace', key, node: settled}, commit]
  })
}

function settleNode(node: Node): Node[] {
  const children = node.children?.flatMap(settleNode)
  const {pending, ...data} = node.data ?? {}
  if (!pending) {
    const same = children?.length === node.children?.length
    if (same && !children?.some((child, index) => child !== node.children?.[index])) return [node]
    return [{...node, children}]
  }
  // The address never came, so only the words stay.
  if (node.type === 'link') return children ?? []
  if (node.type === 'image') return node.alt ? [{type: 'text', value: node.alt}] : []
  // Half a formula or a diagram is then shown as its source, and not as a parse error.
  if (/^(code|math|inlineMath)$/.test(node.type)) data.cutOff = true
  const {data: old, ...rest} = node
  return [{...rest, ...(children && {children}), ...(Object.keys(data).length > 0 && {data})}]
}
