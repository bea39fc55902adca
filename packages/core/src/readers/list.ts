// List items, by the rules of micromark's tokenizer and then by the dialect's.
import {isBlank, skipSpace} from '../base/characters'
import type {Tree} from '../base/tree'
import {ask, wait, type Rules, type Wait} from '../base/wait'
import {FenceTracker, type FenceHooks} from './fence'

export interface ListHooks extends FenceHooks {
  /** Is asked where CommonMark finds no item. `scan` asks all rules again. */
  item: Rules<(place: LinePlace, scan: Scan) => ReturnType<Scan>>
  /** Whether this text, from a `*` on, is no item although CommonMark finds one. */
  notItem: Rules<(text: string, complete: boolean) => true | Wait | undefined>
  /** Which lines an item holds. It is called once for each list, so the rule can keep state. */
  stays: Rules<() => StayRule>
  /** The `data` of a numbered item, given its number and the one before it. */
  itemData: Rules<(number: number, previous: number) => object | undefined>
  /** The node that stands for an ordered list of one empty item, given that item's marker. */
  emptyItem: Rules<(marker: string) => Tree>
}

/** A place among the prefixes of a line. */
export interface LinePlace {
  line: string
  from: number
  /** No more of the line can come. */
  complete: boolean
  /** A paragraph or indented code is open, which not every item can interrupt. */
  interrupts: boolean
  /** The last line before this one that is not blank, with its prefixes. */
  previous: () => string
  /** The item that one here would follow. */
  sibling?: Item
}

export interface Item {
  kind: 'list'
  /** The index of its marker in the line, and the columns before that. */
  at: number
  indent: number
  /** `-`, `+`, `*`, `.`, `)` or a rule's bullet. */
  marker: string
  /** The digits before the marker; and as they are written, if that is in another script. */
  number: string
  written?: string
  /** The indent of its content. */
  size: number
  /** Nothing follows the marker. */
  blank: boolean
}

export type Scan = (place: LinePlace) => Item | Wait | undefined

/** A line goes on in the list after `skip` columns. `then` is called once that is settled. */
export interface Step {
  skip: number
  /** It starts the next item. */
  item?: Item
  then?: () => void
}

/** Is asked of each line that is not blank. `'ends'`: it is not even a lazy line of the item. */
export type StayRule = (place: LinePlace, list: OpenList) => Step | 'ends' | Wait | undefined

const isDigit = (code: number) => code > 47 && code < 58

export function scanItem(hooks: ListHooks, place: LinePlace): ReturnType<Scan> {
  // No marker is a Latin letter, and most lines start with one.
  const lower = place.line.charCodeAt(skipSpace(place.line, place.from)) | 32
  if (lower > 96 && lower < 123) return undefined
  return (
    stockItem(hooks, place) ?? ask(hooks.item, (rule) => rule(place, (it) => scanItem(hooks, it)))
  )
}

function stockItem(hooks: ListHooks, place: LinePlace): ReturnType<Scan> {
  const {line, from, complete, interrupts} = place
  const at = skipSpace(line, from, 3)
  let end = at
  while (end - at < 9 && isDigit(line.charCodeAt(end))) end++
  const number = line.slice(at, end)
  const marker = line.charAt(end)
  if (number ? !'.)'.includes(marker) : !marker || !'-+*'.includes(marker)) return undefined
  const item = itemAt(place, at, number, marker)
  if (!item || item === wait) return item
  if (!marker || (interrupts && number && number !== '1')) return undefined
  const text = line.slice(at)
  const other =
    isRule(text, complete) || (marker === '*' && ask(hooks.notItem, (it) => it(text, complete)))
  return other === wait ? wait : other ? undefined : item
}

/** The item whose marker is at this index, if whitespace follows that or it `hugs` its text. */
export function itemAt(
  {line, from, complete, interrupts}: LinePlace,
  at: number,
  number: string,
  marker: string,
  hugs = false
): ReturnType<Scan> {
  const after = at + number.length + marker.length
  const content = skipSpace(line, after)
  const blank = content === line.length
  // A lone dash may still become a list item or a heading underline, so it waits.
  //
  //   Bring these:
  //   -
  //    ^
  if (blank && !complete) return wait
  if (blank ? interrupts : content === after && !hugs) return undefined
  const space = blank || content - after > 4 ? 1 : content - after
  return {kind: 'list', at, indent: at - from, marker, number, size: after + space - from, blank}
}

/** How many columns the prefix of an item takes on its first line. */
export const prefixSize = (item: Item): number => item.size - (item.blank ? 1 : 0)

/** Whether a line that starts with `*`, `-` or `_` is a thematic break. */
export function isRule(line: string, complete: boolean): boolean | Wait {
  if (!/^(?:\*[* \t\0]*|-[- \t\0]*|_[_ \t\0]*)$/.test(line)) return false
  return complete ? /^(?:[*_-][ \t\0]*){3}/.test(line) : wait
}

/** Decides which lines are part of a list. */
export class OpenList {
  count = 1
  afterBlank = false
  /** The fences in the current item. */
  fences: FenceTracker
  /** What the rules note on the current item. */
  data: object | undefined = undefined
  private readonly rules: StayRule[]
  private scanned: {place: LinePlace; from: number; item: ReturnType<Scan>} | undefined = undefined
  private empty: boolean
  /** A blank line followed an empty item. */
  private ended = false

  constructor(
    private readonly hooks: ListHooks,
    public item: Item,
    /** The line before the list. */
    readonly before: string
  ) {
    this.rules = hooks.stays.map((create) => create())
    this.fences = new FenceTracker(hooks)
    this.empty = item.blank
  }

  /** The item that starts at this place. Several rules ask that of each line. */
  scan(place: LinePlace): ReturnType<Scan> {
    const {line, from, complete, previous} = place
    if (this.scanned?.place !== place || this.scanned.from !== from) {
      const own = {line, from, complete, interrupts: false, previous, sibling: this.item}
      this.scanned = {place, from, item: scanItem(this.hooks, own)}
    }
    return this.scanned.item
  }

  /** It changes nothing, so it can be asked again as more of the line arrives. */
  step(place: LinePlace): ReturnType<StayRule> {
    const {line, from} = place
    const {size, marker} = this.item
    const indent = skipSpace(line, from) - from
    if (from + indent === line.length) return {skip: Math.min(indent, size)}
    const stay = this.ended ? undefined : ask(this.rules, (rule) => rule(place, this))
    if (stay && stay !== 'ends') return stay
    if (!this.ended && indent >= size) return {skip: size}
    const item = this.scan(place)
    if (item === wait) return wait
    return item?.marker === marker ? {skip: prefixSize(item), item} : stay
  }

  /** Settles a step. `blank` is for the line from the list's place on. */
  take({item, then}: Step, blank: boolean): void {
    then?.()
    this.ended = blank && (this.ended || this.empty)
    this.empty = item ? item.blank : blank && this.empty
    if (!item) return
    const previous = this.item.number
    this.data = item.number
      ? ask(this.hooks.itemData, (it) => it(+item.number, +previous))
      : undefined
    this.item = item
    this.count++
    this.fences = new FenceTracker(this.hooks)
  }

  /** Reads a whole line of the list, from the list's place on. */
  read(line: string): void {
    this.afterBlank = isBlank(line)
    this.fences.read(line)
  }
}
