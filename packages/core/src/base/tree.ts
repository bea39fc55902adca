/** An mdast node as code that works on any type of node sees it. */
export interface Tree {
  type: string
  value?: string
  children?: Tree[]
  data?: object
}

export type Fields = Tree & Record<string, unknown>

export interface TextNode extends Tree {
  type: 'text'
  value: string
}

export const text = (value: string): TextNode => ({type: 'text', value})

export const isText = (node: Tree | undefined): node is TextNode => node?.type === 'text'

/** Adds nodes to the end of a list, joining the two text nodes that meet. No node is changed. */
export function join(list: Tree[], nodes: readonly Tree[]): Tree[] {
  const last = list.at(-1)
  let first = true
  for (const node of nodes) {
    if (first && isText(node) && isText(last)) list[list.length - 1] = text(last.value + node.value)
    else list.push(node)
    first = false
  }
  return list
}

/** The nodes, with all text nodes that meet joined. */
export function joinAll(nodes: Tree[]): Tree[] {
  if (!nodes.some((node, index) => index > 0 && isText(node) && isText(nodes[index - 1])))
    return nodes
  const list: Tree[] = []
  for (const node of nodes) join(list, [node])
  return list
}

/** Deep equality of JSON values. */
export function equal(left: unknown, right: unknown): boolean {
  if (left === right) return true
  if (!left || !right || typeof left !== 'object' || typeof right !== 'object') return false
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => equal(item, right[index]))
  }
  let size = 0
  for (const key in left) {
    if (!equal((left as Fields)[key], (right as Fields)[key])) return false
    size++
  }
  return size === Object.keys(right).length
}
