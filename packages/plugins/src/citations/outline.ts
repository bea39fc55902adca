// A block holds neither its source nor positions. So the length of the syntax around its words is
// reckoned, which is exact for plain prose and close for lists and tables.
import {wordsOf, type Node} from '../shared/run'

/** A piece of a block that a mark may follow, or stand in if it is text. */
export interface Leaf {
  node: Node
  path: number[]
  /** Where its words start in the outline's. */
  at: number
  /** Where they start in the block's source, as far as can be told. */
  offset: number
  /** What each further line of it has in front, in the source. */
  indent: number
}

/** The usual number of characters before and after a node's words. */
function syntaxOf(node: Node): [before: number, after: number] {
  const {type, url = '', depth = 0, lang, name = '', label = ''} = node as Node & Fields
  if (type === 'link' && url.endsWith(wordsOf(node))) return [0, 0]
  if (type === 'link' || type === 'image') return [type === 'link' ? 1 : 2, url.length + 3]
  if (type === 'heading') return [depth + 1, 0]
  if (type === 'code') return [4 + (lang?.length ?? 0), 4]
  if (type.endsWith('Tag')) return [name.length + 2, name.length + 3]
  if (type === 'footnoteReference') return [label.length + 2, 0]
  if (type === 'tableCell') return [2, 1]
  if (type === 'tableRow') return [0, 1]
  const width = widths[type] ?? 0
  return [width, width]
}

interface Fields {
  depth?: number
  lang?: string | null
  name?: string
  label?: string
  ordered?: boolean
  spread?: boolean
}

const widths: Record<string, number> = {
  emphasis: 1,
  inlineCode: 1,
  inlineMath: 1,
  linkReference: 1,
  break: 1,
  strong: 2,
  delete: 2,
  math: 3
}

const holdsBlocks = /^(root|list|listItem|blockquote|table|containerTag|footnoteDefinition)$/

export function outline(tree: Node): {words: string; leaves: Leaf[]; length: number} {
  const leaves: Leaf[] = []
  let words = ''
  let offset = 0

  function visit(node: Node & Fields, path: number[], indent: number) {
    const [before, after] = syntaxOf(node)
    offset += before
    if (!node.children || node.type.startsWith('link')) {
      const value = wordsOf(node)
      leaves.push({node, path, at: words.length, offset, indent})
      words += value
      offset += value.length + (indent && indent * (value.split('\n').length - 1))
    } else {
      const hang =
        node.type === 'list' ? (node.ordered ? 3 : 2) : node.type === 'blockquote' ? 2 : 0
      const tight = /^(list|listItem|table)$/.test(node.type) && !node.spread
      const start = offset
      node.children.forEach((child, index) => {
        if (index > 0 && (holdsBlocks.test(node.type) || node.type === 'tableRow')) {
          words += '\n'
          // The delimiter row is taken to be as long as the header.
          if (node.type === 'table' && index === 1) offset += offset - start + 1
          if (node.type !== 'tableRow') offset += indent + (tight ? 1 : 2)
        }
        offset += hang
        visit(child, [...path, index], indent + hang)
      })
    }
    offset += after
  }

  visit(tree, [], 0)
  return {words, leaves, length: offset}
}
