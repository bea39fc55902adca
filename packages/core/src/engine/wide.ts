// The wide window: where a user's extension may claim a line, micromark parses whole blocks.
import type {Nodes} from 'mdast'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {Fixed, type Branch} from '../draft/draft'
import {locate} from '../draft/publish'
import {footnoteLabel} from '../draft/references'
import type {Context} from '../inline/context'
import {lastLine} from './lines'
import {parseWide, type Parsed} from './parse-wide'
import {SafeEnd} from './safe-end'
import {findGap, parseAround, type Gap} from './wide-gap'

/** A parse costs this share of its length, so a block shows in steps of a fiftieth of its size. */
const price = 1 / 8

/** Shows the text from a block boundary on, by parsing all of it again as it grows. */
export class Wide {
  private text = ''
  /** How much of the text the drafts show. */
  private shown = 0
  /** The index of the first draft that it owns. */
  private first: number
  private readonly safe: SafeEnd
  private gap: Gap | undefined

  constructor(
    private readonly context: Context,
    private readonly root: Branch,
    private start: number,
    /** Blocks that start before this offset are committed already. */
    private readonly committed: number,
    /** The line that an extension may claim starts here. */
    private readonly claim: number,
    /** The last line before `start` that is not blank. */
    private previous = ''
  ) {
    this.first = root.children.length
    this.safe = new SafeEnd(context, start, previous)
  }

  get unfinished(): boolean {
    return this.shown < this.text.length
  }

  push(text: string): void {
    this.text += text
    this.safe.push(text)
  }

  /** Returns the offset from which the state machine can take over again, if there is one. */
  preview(): number | undefined {
    const {context, text, start} = this
    const size = Math.max(this.safe.offset, this.committed) - start
    const cost = (size - (this.gap ? this.gap.to - this.gap.from : 0)) * price
    if (this.shown > 0 && (size <= this.shown || !context.budget.parse(cost))) return undefined
    this.shown = size

    const parse = (text: string) =>
      parseWide(context, text, start, {previous: this.previous, last: false})
    const skipping = this.gap && parseAround(this.gap, text.slice(0, size), parse)
    const parsed = skipping ?? parse(text.slice(0, size))
    this.gap = findGap(parsed, text, start, skipping && this.gap)
    const cut = skipping ? -1 : parsed.blocks.findLastIndex((_, at) => this.canCut(parsed, at))
    const next = parsed.blocks[cut]
    this.show(parsed, cut, next && !context.language.opaque ? cut : Infinity)
    if (!next) {
      const last = this.root.children.at(-1)
      const open = last && !last.closed && /^(?:code|math)$/.test(last.fields.type)
      if (open) last.set({data: {pending: true}})
      return undefined
    }

    const end = this.lineStart(next.start)
    this.commit(parsed, text.slice(0, end - start), cut)
    this.gap = undefined
    this.first += cut
    this.previous = lastLine(text, end - start)
    this.text = text.slice(end - start)
    this.shown -= end - start
    this.start = end
    return context.language.opaque ? undefined : end
  }

  /** Replaces the drafts by one parse of the whole message, which is right whatever extensions do. */
  static finish(context: Context, root: Branch, text: string, last: boolean): void {
    root.truncate(0)
    const wide = new Wide(context, root, 0, 0, 0)
    wide.show(parseWide(context, text, 0, {previous: '', last}), Infinity, Infinity)
  }

  /** Whether a block starts afresh: after a blank line, with nothing left open before it. */
  private canCut({blocks, openFrom}: Parsed, index: number): boolean {
    const [before, block] = [blocks[index - 1], blocks[index]]
    if (!before || !block || block.start <= this.claim || block.start > openFrom) return false
    const gap = this.text.slice(before.end - this.start, block.start - this.start)
    // Next to indented code, micromark reads a list or code differently than at a start.
    const mayBeList = /[\d*+>[-]/.test(this.text.charAt(block.start - this.start))
    if (block.node.type === 'code' || (before.node.type === 'code' && mayBeList)) return false
    return /^[ \t]*(?:\r\n|\r(?!\n)|\n)[ \t]*[\n\r]\s*$/.test(gap)
  }

  private lineStart(offset: number): number {
    while (this.text[offset - this.start - 1] === ' ') offset--
    return offset
  }

  private show({blocks}: Parsed, closed: number, count: number): void {
    this.root.truncate(this.first)
    blocks.slice(0, count).forEach(({node, start, end}, index) => {
      const draft = new Fixed(this.root, node, start).show()
      if (index < closed || start < this.committed) draft.close(end)
    })
  }

  /** Makes the definitions of finished blocks known, and has the blocks wait for later ones. */
  private commit({blocks, missing}: Parsed, text: string, count: number): void {
    const {context, start} = this
    const place = {previous: this.previous, last: false}
    const drafts = this.root.children.slice(this.first, this.first + count)
    const define = (node: Nodes) => {
      if (node.type === 'definition' || node.type === 'footnoteDefinition') {
        const label = normalizeIdentifier(node.identifier)
        context.references.define(node.type === 'definition' ? label : footnoteLabel(label), start)
      }
      if ('children' in node) node.children.forEach(define)
    }
    for (const {node} of blocks.slice(0, count)) define(node as Nodes)

    context.references.wait(missing, {
      size: text.length,
      revise(writer) {
        parseWide(context, text, start, place).blocks.forEach(({node}, index) => {
          const found = drafts[index] && locate(drafts[index], writer)
          if (found?.node.type === node.type) writer.node([], found.node, node)
        })
      }
    })
  }
}
