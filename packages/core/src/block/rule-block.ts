import {skipSpace, sourceLength} from '../base/characters'
import {reaches} from '../base/message-end'
import type {Wait} from '../base/wait'
import {Fixed} from '../draft/draft'
import {plainNode} from '../inline/tokenizer'
import type {OpenBlock} from '../readers/block'
import type {Leaf, Line, Site} from './leaf'
import {addParagraph} from './line-part'

/** A block that a rule adds. `constructs/block.ts` drives it in the same way. */
export class RuleBlock implements Leaf {
  readonly concrete = true
  readonly unfinished = true
  private source = ''
  private draft: Fixed | undefined
  /** The offset after its last line. */
  private end = 0

  constructor(
    private readonly site: Site,
    private readonly block: OpenBlock,
    /** The line so far; once that has ended, what follows a closer in it. */
    private line: string,
    private readonly start: number
  ) {}

  accept({text, ending, previousEnding, lazy}: Line): boolean | Wait {
    const answer = this.block.continues?.(text, ending !== undefined, lazy) ?? false
    if (answer !== true) return answer
    this.source += previousEnding
    this.line = text
    return true
  }

  write(piece: string): void {
    this.line += piece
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
    if (!block.pending || site.context.hold) return
    this.draft ??= new Fixed(site.parent, block.pending, start).show()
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
