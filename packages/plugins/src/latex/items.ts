// What the reader finds inside an environment: mdast, and marks that the environment splits it at.
import {text, type Node} from '../shared/run'

export interface Item extends Node {
  /** For `multicolumn`, how many columns and their layout. For `rule`, which columns. */
  argument?: string
  count?: number
}

/** What a mark shows as where it has no meaning. */
const strays: Record<string, Node[]> = {
  cell: [text('&')],
  row: [{type: 'break'}],
  par: [text(' ')],
  rule: []
}

export const isBlock = ({type}: Node) =>
  /^(?:paragraph|table|list|math|block|blockquote)$/.test(type)

/** Spans, without the white space at their edges. */
export function spansOf(items: readonly Item[], trim = true): Node[] {
  const nodes: Node[] = []
  const add = (item: Item) => {
    const last = nodes.at(-1)
    if (Object.hasOwn(strays, item.type)) strays[item.type]!.forEach(add)
    else if (/^(?:item|multicolumn|caption)$/.test(item.type)) item.children?.forEach(add)
    else if (item.type !== 'text' && item.type !== 'literal') nodes.push(item)
    else if (last?.type !== 'text') nodes.push(text(item.value!))
    else nodes[nodes.length - 1] = text(last.value! + item.value!)
  }
  items.forEach(add)
  if (!trim) return nodes
  const isBlank = (node?: Node) =>
    node?.type === 'break' || (node?.type === 'text' && !node.value!.trim())
  while (isBlank(nodes.at(-1))) nodes.pop()
  const start = nodes.findIndex((node) => !isBlank(node))
  return nodes.slice(start).map((node, index, all) => {
    if (node.type !== 'text') return node
    const value = node.value!.replace(/ {2,}/g, ' ')
    const rest = index === 0 ? value.trimStart() : value
    return text(index === all.length - 1 ? rest.trimEnd() : rest)
  })
}

/** Paragraphs, and the blocks between them. */
export function blocksOf(items: readonly Item[], paragraph: Node = {type: 'paragraph'}): Node[] {
  const blocks: Node[] = []
  let from = 0
  const close = (to: number) => {
    const children = spansOf(items.slice(from, to))
    if (children.length > 0) blocks.push({...paragraph, children})
    from = to + 1
  }
  items.forEach((item, index) => {
    if (item.type !== 'par' && !isBlock(item)) return
    close(index)
    if (item.type !== 'par') blocks.push(item)
  })
  close(items.length)
  return blocks
}

/** The items before the first mark of a type, and then each mark with what follows it. */
export function splitAt(items: readonly Item[], type: string): {mark?: Item; items: Item[]}[] {
  const parts: {mark?: Item; items: Item[]}[] = [{items: []}]
  for (const item of items) {
    if (item.type === type) parts.push({mark: item, items: []})
    else parts.at(-1)!.items.push(item)
  }
  return parts
}
