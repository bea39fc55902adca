// The text of spans, and of the blocks that hold no other block.
import type {Blockquote, Code, Nodes, Parents, TableRow} from 'mdast'
import {dataOf} from '../base/data'
import type {PlainOptions} from './options'

export interface Reading extends PlainOptions {
  /** For speech, which has no use for the marks of footnotes or for words that were struck out. */
  spoken?: boolean
}

// Plain text often ends up in a terminal or a log.
// eslint-disable-next-line no-control-regex
const controls = /[\0-\x08\x0e-\x1f\x7f-\x9f]/g
const urls = /\b(?:https?:\/\/|www\.)[!-;=?-~]*[\w/=#]/gi
const clean = (text: string) => text.replace(/\r\n?|[\v\f]/g, '\n').replace(controls, '')

/**
 * The stops in code, formulas and URLs end no sentence. While sentences are sought, each is swapped
 * for a control character, of which the text has none. Another stands at both ends, so that a name
 * in code is not taken for an initial or for the lower case after an abbreviation.
 */
const stops = '.!?…。！？'
const protect = (text: string) =>
  `\x1f${text.replace(/[.!?…。！？]/g, (stop) => String.fromCharCode(0x10 + stops.indexOf(stop)))}\x1f`
export const restore = (text: string): string =>
  text.replace(controls, (control) => stops[control.charCodeAt(0) - 0x10] ?? '')

export const isHidden = (node: Nodes, {reasoning}: Reading): boolean =>
  !reasoning &&
  (node.type === 'containerTag' || node.type === 'inlineTag') &&
  (!!dataOf(node).reasoning || /^think(ing)?$/i.test(node.name))

function chosen<Rest extends unknown[]>(
  choice: boolean | ((text: string, ...rest: Rest) => string) = true,
  {spoken}: Reading,
  source: string,
  ...rest: Rest
): string {
  const text = clean(source)
  if (typeof choice === 'function') return choice(text, ...rest) ?? ''
  return choice === false ? '' : spoken ? protect(text) : text
}

export const codeText = (node: Code, reading: Reading): string =>
  chosen(reading.code, reading, node.value, clean(node.lang ?? ''))

export function calloutTitle({data}: Blockquote, {labels}: Reading): string {
  const kind = data?.callout
  return kind ? (labels?.[kind] ?? kind[0]!.toUpperCase() + kind.slice(1)) : ''
}

export const cellTexts = (row: TableRow, reading: Reading): string[] =>
  row.children.map((cell) => restore(words(cell, reading)).trim().replace(/\s+/g, ' '))

export function words(node: Nodes, reading: Reading): string {
  const inner = () =>
    'children' in node ? node.children.map((child) => words(child, reading)).join('') : ''
  switch (node.type) {
    case 'break':
      return '\n'
    case 'inlineCode':
      return chosen(true, reading, node.value.replace(/\r\n?|\n/g, ' '))
    case 'image':
    case 'imageReference':
      return clean(node.alt ?? '')
    case 'footnoteReference':
      return reading.spoken ? '' : `[${clean(node.label ?? node.identifier)}]`
    case 'delete':
      return reading.spoken ? '' : inner()
    case 'text':
      return clean(node.value).replace(urls, (url) => chosen(reading.urls, reading, url))
    case 'inlineTag':
      if (isHidden(node, reading)) return ''
      // Without a mark, 10<sup>2</sup> would read as 102.
      if (node.name === 'sup') return inner().replace(/^[-+−]?\d/, '^$&')
      return /^(li|hr)$/.test(node.name) ? `\n${inner()}\n` : inner()
  }
  const {type, value} = node as {type: string; value?: unknown}
  if (typeof value !== 'string') return inner()
  if (type !== 'math' && type !== 'inlineMath') return clean(value)
  return node.data?.pending ? '' : chosen(reading.math, reading, value.trim(), type === 'math')
}

/** Whether its children are blocks. A node from an extension is judged by what it holds. */
export const holdsBlocks = (node: Parents): boolean =>
  /^(list|listItem|blockquote|containerTag|footnoteDefinition)$/.test(node.type) ||
  (!/^(paragraph|heading)$/.test(node.type) &&
    node.children.some(({type}) => /^(paragraph|heading|list|code)$/.test(type)))
