import type {Block} from '@dripmark/core'
import type {ElementContent, Root} from 'hast'
import type {Nodes, Root as MdastRoot} from 'mdast'
import type {HookScope} from '../decorate/hooks'
import {Transformer} from '../transform/transformer'
import {Converter, createMemory, type Memory} from '../convert/converter'
import {findShared, sameAnswer, sharedNodes, type Message} from '../convert/message'
import {createSlot, decorate, plainBlock, type Slot} from '../decorate/decorate'
import {lines} from '../base/hast'
import {plainText} from '../base/plain-text'
import type {Content} from '../base/plugin'
import {sameItems} from '../base/same'

const none: never[] = []

/**
 * Takes one block through every step. It remembers the results while the block may change. Most
 * never do once they have committed, so then it forgets them; if one does, it remembers for good.
 */
export class BlockRenderer extends Transformer implements HookScope {
  /** See `sharedNodes`. */
  shared: readonly Nodes[] = none
  waited = false
  private source?: MdastRoot
  private mdast?: MdastRoot
  private converted: Content[] = none
  private hast?: Root
  private output: ElementContent[] = none
  private slot?: Slot
  private memory?: Memory
  private forgot = false
  private failed?: Block
  /** The message that `hast` is right for. */
  private message?: Message
  /** The renderer's epoch that `output` is right for, and how many more times the checks have run. */
  private epoch?: number
  private passes = 0

  waits() {
    const waits = !!this.host.far?.has(this.block.key) && this.settings.plugins.length > 0
    this.waited ||= waits
    return waits
  }

  /** The reader has come near. Tells whether there is anything to draw for that. */
  wake() {
    if (this.waited) this.passes++
    return (this.unread ||= this.waited)
  }

  /** The block is text from now on. If it grows, it gets one more try when it commits. */
  fail(error: unknown) {
    if (this.failed) return
    this.giveUp(error)
    this.touch()
  }

  /** The first half: the mdast, which the message must know before any block is drawn. */
  read(block: Block) {
    // An edit further up moves a block, which only a plugin could notice.
    const moved = block.node === this.block.node && block.committed && this.block.committed
    const same = block === this.block || (moved && !this.hasState)
    // What an open block is converted to is only for the time being.
    if (block.committed !== this.block.committed) this.message = undefined
    this.block = block
    if (same && !this.unread) return
    this.unread = false
    this.epoch = undefined
    if (block.committed && this.failed?.node !== block.node) this.failed = undefined
    if (this.source?.children[0] !== block.node)
      this.source = {type: 'root', children: [block.node]}
    try {
      const mdast = this.failed ? this.source : this.transform('transformMdast', this.source)
      if (mdast === this.mdast) return
      if (!block.committed || this.forgot) this.memory ??= createMemory()
      const shared = this.memory ? sharedNodes(mdast) : findShared(mdast)
      this.shared = shared.length > 0 ? shared.slice() : none
      this.mdast = mdast
      this.message = undefined
    } catch (error) {
      this.shared = none
      this.mdast = undefined
      if (!this.failed) this.giveUp(error)
    }
  }

  /** The second half. Gives the same array for as long as nothing in it changes. */
  draw(
    message: Message,
    epoch: number,
    convert?: (state: Converter) => Content[]
  ): ElementContent[] {
    const known = this.message
    const holds =
      known === message ||
      (!!known &&
        !convert &&
        this.shared.every((node) => sameAnswer(known.answers.get(node), message.answers.get(node))))
    this.message = message
    if (holds && this.epoch === epoch) return this.output
    this.epoch = epoch
    if (!this.failed) {
      try {
        if (!holds || !this.hast) this.convert(message, convert)
        const tree = this.converted.length ? this.transform('transform', this.hast!) : this.hast!
        // A transform may hide whether a fence has closed, and then the commit has to tell.
        const pass = (epoch + this.passes) * 2 + Number(tree !== this.hast && this.block.committed)
        const output = decorate(
          (this.slot ??= createSlot('')),
          tree.children as Content[],
          this,
          pass
        )
        if (this.block.committed && !this.forgot && !convert) this.forget()
        return sameItems(output, this.output) ? this.output : (this.output = output)
      } catch (error) {
        this.giveUp(error)
      }
    }
    const notes = convert && [...message.footnotes.values()].map((footnote) => footnote.node)
    const value = plainText(notes ? {type: 'root', children: notes} : this.block.node).trimEnd()
    return (this.output = [plainBlock(value)])
  }

  private convert(message: Message, convert?: (state: Converter) => Content[]) {
    if (this.forgot || convert) this.memory ??= createMemory()
    const state = new Converter(this.settings, message, this.memory)
    const converted =
      convert?.(state) ??
      state.blocks(this.mdast ?? {children: [this.block.node]}, {open: !this.block.committed})
    if (this.hast && sameItems(converted, this.converted)) return
    this.converted = converted
    this.hast = {type: 'root', children: lines(converted, false) as ElementContent[]}
  }

  private forget() {
    this.forgot = true
    this.memory = undefined
    if (this.hasState) return
    this.slot = this.hast = this.mdast = this.source = undefined
    this.converted = none
  }

  private giveUp(error: unknown) {
    this.failed = this.block
    this.slot = this.steps = this.hast = undefined
    this.settings.onError(error)
  }
}
