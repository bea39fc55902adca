import type {Block} from '@dripmark/core'
import type {List, Nodes, Table} from 'mdast'
import {dataOf} from '../base/data'
import {toBlocks} from '../source/to-blocks'
import {checkOptions, type PlainOptions} from './options'
import {calloutTitle, cellTexts, codeText, holdsBlocks, isHidden, words} from './words'

/** What a reader would read. An empty line parts blocks, a newline items and rows, and a tab cells. */
export function toText(input: string | readonly Block[], options: PlainOptions = {}): string {
  checkOptions(options)
  const nodes = toBlocks(input, options).map(({node}) => node)
  return all(nodes, options, '', '\n\n')
}

function all(nodes: readonly Nodes[], options: PlainOptions, indent: string, separator: string) {
  const texts = nodes.map((node) => block(node, options, indent))
  return texts.filter(Boolean).join(separator)
}

/** `indent` goes before the items of a list that is inside another. */
function block(node: Nodes, options: PlainOptions, indent: string): string {
  if (isHidden(node, options) || node.type === 'yaml') return ''
  if (node.type === 'code') return codeText(node, options)
  if (node.type === 'table') return table(node, options)
  if (node.type === 'list') return list(node, options, indent)
  if (!('children' in node && holdsBlocks(node))) return words(node, options).trim()
  const text = all(node.children, options, indent, '\n\n')
  if (node.type === 'footnoteDefinition')
    return `${words({...node, type: 'footnoteReference'}, options)} ${text}`
  const title = node.type === 'blockquote' && calloutTitle(node, options)
  return title ? `${title}\n${text}` : text
}

function list({children, ordered, start}: List, options: PlainOptions, indent: string): string {
  let number = (start ?? 1) - 1
  const items = children.map((item) => {
    number = dataOf(item).value ?? number + 1
    const box = typeof item.checked === 'boolean' ? (item.checked ? '☑ ' : '☐ ') : ''
    const marker = ordered ? `${number}. ${box}` : box || '• '
    return indent + marker + all(item.children, options, `${indent}  `, '\n').trimStart()
  })
  return items.join('\n')
}

function table({children}: Table, options: PlainOptions): string {
  const {tables = true} = options
  if (tables === false) return ''
  const rows = children.map((row) => cellTexts(row, options))
  const lines =
    typeof tables === 'function'
      ? rows.slice(1).map((cells) => tables(cells, rows[0]!))
      : rows.map((cells) => cells.join('\t'))
  return lines.filter(Boolean).join('\n')
}
