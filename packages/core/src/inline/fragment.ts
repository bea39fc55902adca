import type {Event} from 'micromark-util-types'
import {canOpen} from '../upstream/micromark'
import type {Context} from './context'
import {tooManySpans} from '../base/limits'
import {isText, type Fields, type Tree} from '../base/tree'
import {address, plainNode, type Reading} from './tokenizer'
import {dropEnd, dropStart, textOf} from './pending'
import {findDelimiters, type Delimiters} from './delimiters'

/** What the text is the content of. */
export interface Setting {
  parent: 'paragraph' | 'tableCell'
  /** It may start with a checkbox; `'item'` also drops the space after that. */
  task?: 'item' | 'other'
  /** The message ends with it, in the middle of a span. */
  cutOff?: true
}

/** All that the text before a cut means to the text after it. */
export interface Lead {
  /** The character before the cut; '' at the start. */
  char: string
  /** `'* x'` or `'~~ x'`: micromark resolves first whichever kind of marker it met first. */
  order: string
}

/** The order after a run of `*` or `_`. */
export const afterRun = '* x'

/** A letter to put after a fragment, so that its end does not count as the end of a paragraph. */
export const more = 'x'

/** A stretch of text between two cuts, as micromark reads it on its own. */
export class Fragment {
  readonly reading: Reading
  /** The length of what stands in for the text before. */
  readonly offset: number
  /** The checkbox, once the nodes are compiled. */
  checked: boolean | undefined
  private found: Delimiters | undefined

  constructor(
    private readonly context: Context,
    readonly setting: Setting,
    private readonly lead: Lead,
    text: string,
    /** Nothing of the paragraph follows it. */
    last = false
  ) {
    const mixed = text.includes('~') && /[*_]/.test(text)
    const before = (mixed ? lead.order : '') + lead.char
    this.offset = before.length
    this.reading = context.tokenizer.read(
      before + text,
      'text',
      !!setting.task && !lead.char,
      last && setting.cutOff
    )
  }

  get delimiters(): Delimiters {
    if (this.found) return this.found
    const found = (this.found = findDelimiters(
      this.reading,
      this.context.language,
      this.setting.parent === 'tableCell'
    ))
    const {maxSpans} = this.context.limits
    let spans = this.reading.attempts.filter(({sawEnd, kind}) => sawEnd && kind !== 'span').length
    for (const {kind, start, end} of found.openers) {
      if (kind !== 'unknown') spans += kind === 'attention' ? Math.ceil((end - start) / 2) : 1
    }
    if (spans > maxSpans) throw tooManySpans(maxSpans)
    return found
  }

  /** The order for the text after this fragment. */
  get order(): string {
    if (this.lead.order) return this.lead.order
    const first = this.reading.attempts.find(({token}) => canOpen(token) !== undefined)
    return first ? (first.kind === 'strikethrough' ? '~~ x' : afterRun) : ''
  }

  compile(events: Event[]): Tree[] {
    const item: Fields = {type: 'listItem'}
    const nodes = this.context.language.compile(events, this.setting.parent, item)
    if (typeof item.checked === 'boolean') {
      this.checked = item.checked
      if (this.setting.task === 'item') dropStart(nodes, 1)
    }
    return nodes
  }

  /** Finishes compiled nodes. `extra` characters at their end were not part of the text. */
  finish(nodes: Tree[], extra = 0): Tree[] {
    const {tokenizer, limits} = this.context
    const {source} = this.reading
    // Long before recursion overflows the stack.
    const safe =
      source.length > 2000 ? nodes.map((node) => plainNode(node, limits.maxDepth)) : nodes
    const result = tokenizer
      .transform(safe, source, this.setting.parent)
      .map((node) => plainNode(node, limits.maxDepth))
    dropStart(result, this.offset)
    dropEnd(result, extra)
    return result
  }

  nodes(extra = 0): Tree[] {
    return this.finish(this.compile(this.reading.events), extra)
  }

  /** Whether these, its nodes, stay as they are whatever plain text follows. */
  isSettled(nodes: readonly Tree[]): boolean {
    return this.delimiters.openFrom === Infinity && !this.endsInAddress(nodes)
  }

  /** Addresses are also found after decoding, where no construct can be observed. */
  endsInAddress(nodes: readonly Tree[]): boolean {
    const {gfm, addressEnd} = this.context.language
    let word = ''
    for (let index = nodes.length - 1; gfm && index >= 0; index--) {
      const node = nodes[index]
      if (!node || !(isText(node) || node.type === 'link')) break
      const parts = textOf(node).split(addressEnd)
      word = `${parts[parts.length - 1]}${word}`
      if (parts.length > 1) break
    }
    return address.test(word)
  }
}
