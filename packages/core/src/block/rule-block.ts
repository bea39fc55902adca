import {outdent, skipSpace, sourceLength, unfill} from '../base/characters'
import {reaches} from '../base/message-end'
import {equal} from '../base/tree'
import {wait, type Wait} from '../base/wait'
import {Fixed, Verbatim} from '../draft/draft'
import {plainNode} from '../inline/tokenizer'
import type {OpenBlock} from '../readers/block-rule'
import type {Leaf, Line, Site} from './leaf'
import {addParagraph} from './line-part'

/** A block that a rule adds. `constructs/block.ts` drives it in the same way. */
export class RuleBlock implements Leaf {
  readonly concrete = true
  private source = ''
  private draft: Fixed | Verbatim | undefined = undefined
  /** The offset after its last line. */
  private end = 0

  constructor(
    private readonly site: Site,
    private readonly block: OpenBlock,
    /** The line so far; once that has ended, what follows a closer in it. */
    private line: string,
    private readonly start: number,
    private readonly indent: number
  ) {}

  get looksAhead(): boolean {
    return !!this.block.ahead
  }

  get unfinished(): boolean {
    return !(this.draft instanceof Verbatim)
  }

  accept({text, ending, previousEnding, lazy}: Line): boolean | Wait {
    const own = outdent(text, this.indent)
    const answer = this.block.continues?.(own, ending !== undefined, lazy)
    if (answer !== true) return answer === wait && wait
    this.source += previousEnding
    this.show(previousEnding)
    this.write(own)
    return true
  }

  write(piece: string): void {
    this.line += piece
    this.show(piece)
  }

  private show(piece: string): void {
    if (this.draft instanceof Verbatim) this.draft.append(unfill(piece))
  }

  endLine(_: string, end: number): boolean {
    const {block, line} = this
    const closer = block.close?.(line)
    this.source += line.slice(0, closer)
    this.line = line.slice(skipSpace(line, closer ?? line.length))
    this.end = end
    return closer !== undefined || !block.continues
  }

  preview(): void {
    const {site, block, start} = this
    const node = site.context.hold ? undefined : block.pending?.()
    if (!node) return
    if (!this.draft) {
      this.draft = new (node.value === undefined ? Verbatim : Fixed)(
        site.parent,
        node,
        start
      ).show()
      this.show(this.source + this.line)
    } else if (!equal(node, this.draft.fields)) this.draft.set(node)
  }

  close(end: number): void {
    const {site, source, line: after} = this
    const {tokenizer} = site.context
    const node = this.block.node(source, reaches(site.context.end, this.end))
    const middle = end - sourceLength(after)
    this.draft?.drop()
    if (node?.children) {
      node.children = tokenizer.transform(node.children, source).map((it) => plainNode(it, 2))
    }
    if (node) new Fixed(site.parent, node, this.start).close(middle)
    if (after) addParagraph(site, after, middle, end, end)
  }
}
