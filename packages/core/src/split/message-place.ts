import type {Tree} from '../base/tree'
import {Outdent} from './message-outdent'

export interface Node extends Tree {
  position?: {start: {offset?: number}; end: {offset?: number}}
  children?: Node[]
}

/** The start of what is still to be sent, and what is known about it. */
export interface Window {
  text: string
  maxLength: number
  /** Where a message must end: at `maxLength`, or sooner if it would have too many blocks. */
  limit: number
  /** A wider window can be had by waiting. */
  canGrow: boolean
  nestedFences: boolean
  spans(leaf: Node): Node[]
}

export interface Cut {
  message: string
  /** What is left is `reopen`, then the text from `at` on. */
  reopen: string
  at: number
  /** They take the rest out of the list items that the cut lies in. */
  outdents: readonly Outdent[]
}

/** The containers around a node. */
export interface CutPlace {
  /** What starts a line in them. */
  prefix: string
  /** Where their content starts. */
  column: number
  quotes: number
  outdents: readonly Outdent[]
}

export const top: CutPlace = {prefix: '', column: 0, quotes: 0, outdents: []}

// A node without a position, as a transform may make one, never fits and is never entered.
export const startOf = (node: Node | undefined): number => node?.position?.start.offset ?? Infinity
export const endOf = (node: Node | undefined): number => node?.position?.end.offset ?? Infinity

/** The index after what the sticky `pattern` matches at `index`. */
export function skip(pattern: RegExp, text: string, index: number): number {
  pattern.lastIndex = index
  return pattern.test(text) ? pattern.lastIndex : index
}

export const lineEnd = (text: string, index: number): number => skip(/[^\r\n]*/y, text, index)
export const nextLine = (text: string, index: number): number =>
  skip(/\r\n?|\n/y, text, lineEnd(text, index))

export function lineStart(text: string, index: number): number {
  while (index > 0 && text[index - 1] !== '\n' && text[index - 1] !== '\r') index--
  return index
}

export const lineEnding = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n'

export function columnAt(text: string, index: number): number {
  let column = 0
  for (let at = lineStart(text, index); at < index; at++) {
    column += text[at] === '\t' ? 4 - (column % 4) : 1
  }
  return column
}

/** The place of a node's children. */
export function enter(text: string, node: Node, place: CutPlace): CutPlace {
  const start = skip(/[ \t]*/y, text, startOf(node))
  if (node.type === 'blockquote') {
    const column = columnAt(text, start) + (/[ \t]/.test(text.charAt(start + 1)) ? 2 : 1)
    return {...place, prefix: place.prefix + '> ', column, quotes: place.quotes + 1}
  }
  if (node.type !== 'listItem' && node.type !== 'footnoteDefinition') return place

  let column = place.column + 4
  if (node.type === 'listItem') {
    const marker = skip(/\d*[-+*.)]/y, text, start)
    const content = skip(/[ \t]*/y, text, marker)
    column = columnAt(text, content)
    const afterMarker = columnAt(text, marker)
    if (column - afterMarker > 4 || content === lineEnd(text, content)) column = afterMarker + 1
  }
  const width = Math.max(0, column - place.column)
  const outdents = [...place.outdents, new Outdent(place.quotes, width)]
  return {...place, prefix: place.prefix + ' '.repeat(width), column, outdents}
}

/** Ends the message at `end`. The rest starts on the next line that holds anything, or mid-line. */
export function cutAfter({text}: Window, end: number, place: CutPlace): Cut {
  const {outdents} = place
  const message = text.slice(0, end)
  const at = skip(/[ \t]*/y, text, end)
  if (at < lineEnd(text, at)) return {message, reopen: place.prefix, at, outdents}
  const blank = new RegExp(`(?:(?:[ \\t]*>){0,${place.quotes}}[ \\t]*(?:\\r\\n?|\\n))*`, 'y')
  return {message, reopen: '', at: skip(blank, text, nextLine(text, at)), outdents}
}
