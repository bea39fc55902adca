import type {Block} from '@dripmark/core'
import type {ElementContent} from 'hast'
import {BlockRenderer} from './block'
import type {Host} from '../transform/context'
import {footnoteSection} from '../convert/footnotes'
import {readMessage, sameAnswer} from '../convert/message'
import {Inputs} from '../transform/inputs'
import type {Settings} from '../base/options'
import {commonStart, sameItems} from '../base/same'

export const footnotesKey = 'footnotes'

const empty = readMessage([], 0)

/** Renders one message as it changes. `read` its blocks, then draw any of them. */
export class Renderer {
  private parts: BlockRenderer[] = []
  private notes?: BlockRenderer
  private blocks: readonly Block[] = []
  /** For each block, how many shared nodes there are up to its end. */
  private readonly sharedEnds: number[] = []
  private epoch = 0
  /** Something other than the blocks has changed since the last `read`. */
  private touched = false
  private message = empty
  private readonly host: Host
  private readonly inputs = new Inputs()

  constructor(
    readonly settings: Settings,
    host: Host
  ) {
    const changed = () => {
      this.touched = true
      host.changed?.()
    }
    this.host = Object.assign({}, host, {changed, inputs: this.inputs.values})
  }

  /** Returns how many leading blocks will be drawn as they were after the last `read`. */
  read(blocks: readonly Block[]): number {
    const {parts, sharedEnds, message} = this
    for (const plugin of this.inputs.read(this.settings)) {
      for (const part of [...parts, this.notes]) part?.redo(plugin)
      this.touched = true
    }
    const kept = this.touched ? 0 : commonStart(this.blocks, blocks)
    const old = new Map(parts.splice(kept).map((part) => [part.block.key, part]))
    const shared = message.shared.slice(0, sharedEnds[kept - 1] ?? 0)
    this.blocks = blocks
    this.touched = false
    for (const block of blocks.slice(kept)) {
      const part = old.get(block.key) ?? new BlockRenderer(block, this.settings, this.host)
      part.read(block)
      for (const node of part.shared) shared.push(node)
      sharedEnds[parts.push(part) - 1] = shared.length
    }
    if (sameItems(shared, message.shared)) return kept

    this.message = readMessage(shared, message.version + 1)
    const {answers} = this.message
    const first = shared.findIndex(
      (node) => !sameAnswer(answers.get(node), message.answers.get(node))
    )
    return first < 0
      ? kept
      : Math.min(
          kept,
          sharedEnds.findIndex((end) => end > first)
        )
  }

  block(index: number): ElementContent[] {
    return this.parts[index]?.draw(this.message, this.epoch) ?? []
  }

  footnotes(): ElementContent[] {
    const last = this.parts.at(-1)?.block
    if (!last || this.message.footnotes.size === 0) return []
    const block: Block =
      this.notes?.block.committed === last.committed
        ? this.notes.block
        : {...last, key: footnotesKey, node: {type: 'list', children: []}}
    this.notes ??= new BlockRenderer(block, this.settings, this.host)
    this.notes.read(block)
    return this.notes.draw(this.message, this.epoch, footnoteSection)
  }

  /** Runs the checks again, after a change in what is allowed. Plugins keep their state. */
  recheck() {
    this.epoch++
    this.touched = true
  }

  /** A block has left `host.far`. Tells whether there is anything to draw for that. */
  wake(key: string): boolean {
    const waited = !!this.find(key)?.wake()
    this.touched ||= waited
    return waited
  }

  /** A block's output, made anew and kept nowhere. It is only right if no plugin keeps state there. */
  again(key: string): ElementContent[] {
    const block = this.find(key)?.block
    if (!block) return []
    const part = new BlockRenderer(block, this.settings, this.host)
    part.read(block)
    return part.draw(this.message, this.epoch)
  }

  hasState(index: number): boolean {
    return this.parts[index]!.hasState
  }

  private find(key: string) {
    return key === footnotesKey ? this.notes : this.parts.find(({block}) => block.key === key)
  }

  fail(key: string, error: unknown) {
    const part = this.find(key)
    if (part) part.fail(error)
    else this.settings.onError(error)
  }
}
