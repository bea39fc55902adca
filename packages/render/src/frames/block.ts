import type {ElementContent} from 'hast'
import {newline} from '../base/hast'
import type {Renderer} from '../renderer/renderer'
import {buildChildren, type Children} from './tree'
import type {ViewBlock, ViewNode} from './types'

/** How a block first showed: while it grew, whole, or whole and in a message that had ended. */
export type Arrival = 'growing' | 'whole' | 'stored'

const hasWidget = (node: ElementContent): boolean =>
  node.type === 'element' && (!!node.data?.mount || node.children.some(hasWidget))

/** One version of a block's view. One that came whole seldom changes, so it keeps little. */
export class BlockView implements ViewBlock {
  readonly type = 'block'
  readonly whole: boolean
  /** What the next version needs. If it is missing, it can be built again. */
  private parts: Children | undefined
  private kept: readonly ViewNode[] | undefined

  constructor(
    readonly key: string,
    readonly blockKey: string,
    private readonly renderer: Renderer,
    readonly output: ElementContent[],
    readonly first: boolean,
    old: BlockView | undefined,
    private readonly arrival: Arrival,
    private readonly failBlock: (key: string, error: unknown) => void
  ) {
    const parts = this.build(old && (old.parts ?? (old.kept && old.build())))
    this.whole = arrival !== 'growing' && !old && !output.some(hasWidget)
    this.parts = this.whole ? undefined : parts
    this.kept = parts.children
  }

  get children() {
    return this.kept ?? this.build().children
  }

  get fail() {
    const {failBlock, blockKey} = this
    return (error: unknown) => failBlock(blockKey, error)
  }

  release() {
    if (!this.whole || this.arrival !== 'stored') return
    this.kept = undefined
    // The renderer holds the same array, whose identity still tells that nothing has changed.
    this.output.fill(newline)
  }

  private build(old?: Children) {
    const {output, renderer, blockKey} = this
    const nodes = output.every((node) => node === newline) ? renderer.again(blockKey) : output
    return buildChildren(this.first ? nodes : [newline, ...nodes], old, this.fail)
  }
}
