// Reads the container markers at the start of a line, by the rules of micromark's document
// tokenizer. It changes nothing, so it can be asked again as more of the line arrives.
import {skipSpace} from '../base/characters'
import type {Context} from '../inline/context'
import {tooDeep} from '../base/limits'
import {ask, wait, type Wait} from '../base/wait'
import {Handoff, type Leaf} from './leaf'

export interface Item {
  kind: 'list'
  /** The index of its marker in the line. */
  at: number
  /** `-`, `+`, `*`, `.` or `)`. */
  marker: string
  /** The digits before the marker. */
  number: string
  /** The indent of its content. */
  size: number
  /** Nothing follows the marker. */
  blank: boolean
}

export type Opening =
  | Item
  | {kind: 'quote'; at: number; data: object | undefined}
  | {kind: 'footnote'; at: number; label: string}

/** What the scanner needs to know of an open container. */
export type Open =
  | {kind: 'quote' | 'footnote'}
  | {kind: 'list'; item: Item; /** A blank line followed an empty item. */ ended: boolean}

export interface Prefix {
  /** How many open containers go on. */
  matched: number
  /** From this container on, the rest of the line was blank. */
  blankFrom: number
  /** The last container that goes on is a list, and this is its next item. */
  item: Item | undefined
  opened: Opening[]
  /** The index after all markers. */
  end: number
}

export function scanPrefix(
  context: Context,
  stack: readonly Open[],
  leaf: Leaf | undefined,
  line: string,
  complete: boolean,
  depth: number
): Prefix | Wait {
  const prefix: Prefix = {matched: 0, blankFrom: Infinity, item: undefined, opened: [], end: 0}

  for (const open of stack) {
    const from = prefix.end
    const content = skipSpace(line, from)
    const blank = content === line.length
    if (blank && !complete) return wait
    if (blank) prefix.blankFrom = Math.min(prefix.blankFrom, prefix.matched)

    if (open.kind === 'list') {
      const {size, marker} = open.item
      if (blank || (!open.ended && content - from >= size))
        prefix.end = Math.min(content, from + size)
      else {
        const item = scanItem(line, from, complete, false)
        if (item === wait) return wait
        if (item?.marker !== marker) break
        prefix.item = item
        prefix.end = itemEnd(item, from)
        prefix.matched++
        break
      }
    } else if (open.kind === 'quote') {
      if (content - from > 3 || line[content] !== '>') break
      prefix.end = skipSpace(line, content + 1, 1)
    } else if (!blank) {
      // micromark counts one indent for two footnotes that directly nest.
      const shared = content === from && stack[prefix.matched - 1]?.kind === 'footnote'
      if (content - from < 4 && !shared) break
      prefix.end = Math.min(content, from + 4)
    }
    prefix.matched++
  }

  const inLeaf = !prefix.item && prefix.matched === stack.length
  if (!(inLeaf && leaf?.concrete)) {
    const interrupts = inLeaf && !!leaf?.guardsAgainstLists
    for (;;) {
      const found = scanOpening(context, line, prefix.end, complete, interrupts)
      if (found === wait) return wait
      if (!found) break
      prefix.end = found.end
      const {maxDepth} = context.limits
      if (depth + prefix.matched + prefix.opened.push(found.opening) > maxDepth)
        throw tooDeep(maxDepth)
    }
  }
  return !complete && skipSpace(line, prefix.end) === line.length ? wait : prefix
}

function scanOpening(
  {language}: Context,
  line: string,
  from: number,
  complete: boolean,
  interrupts: boolean
): {opening: Opening; end: number} | undefined | Wait {
  const at = skipSpace(line, from, 3)
  const char = line[at]
  if (char === undefined) return undefined
  if (language.containerTriggers.includes(char)) throw new Handoff()

  if (char === '>') {
    const end = skipSpace(line, at + 1, 1)
    const marker = ask(language.hooks.quote, (rule) => rule(line.slice(end), complete))
    if (marker === wait) return wait
    return {opening: {kind: 'quote', at, data: marker?.data}, end: end + (marker?.size ?? 0)}
  }

  if (char === '[' && language.gfm) {
    const [match = '', label, close] =
      /^\[(?:\^((?:\\[[\\\]]|[^[\] \t\0]){1,1000})?(\]:?)?)?/.exec(line.slice(at)) ?? []
    if (close !== ']:') return !complete && at + match.length === line.length ? wait : undefined
    if (!label || label.length > 999 || /(?<!\\)(?:\\\\)*\\$/.test(label)) return undefined
    return {opening: {kind: 'footnote', at, label}, end: skipSpace(line, at + match.length)}
  }

  const item = scanItem(line, from, complete, interrupts)
  return item && item !== wait ? {opening: item, end: itemEnd(item, from)} : item
}

const itemEnd = (item: Item, from: number) => from + item.size - (item.blank ? 1 : 0)

function scanItem(
  line: string,
  from: number,
  complete: boolean,
  interrupts: boolean
): Item | undefined | Wait {
  const at = skipSpace(line, from, 3)
  const match = /^(?:(\d{1,9})([.)]|$)|[-+*])/.exec(line.slice(at, at + 10))
  if (!match) return undefined
  const [all, number = '', marker = all] = match
  const after = at + all.length
  const content = skipSpace(line, after)
  const blank = content === line.length
  // A lone dash may still become a list item or a heading underline, so it waits.
  //
  //   Bring these:
  //   -
  //    ^
  if (blank && !complete) return wait
  if (!marker || (content === after && !blank)) return undefined
  if (interrupts && (blank || (number && number !== '1'))) return undefined
  const rule = marker === '-' || marker === '*' ? isRule(line.slice(at), complete) : false
  if (rule) return rule === wait ? wait : undefined
  const space = blank || content - after > 4 ? 1 : content - after
  return {kind: 'list', at, marker, number, size: after + space - from, blank}
}

/** Whether a line that starts with `*`, `-` or `_` is a thematic break. */
export function isRule(line: string, complete: boolean): boolean | Wait {
  if (!/^(?:\*[* \t\0]*|-[- \t\0]*|_[_ \t\0]*)$/.test(line)) return false
  return complete ? /^(?:[*_-][ \t\0]*){3}/.test(line) : wait
}
