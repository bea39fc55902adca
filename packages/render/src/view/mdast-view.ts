// A view for a renderer that draws from mdast, as one for a terminal does. It stops after the
// plugins' `transformMdast`, so nothing in it has passed the safety checks.
import type {Block, Source} from '@dripmark/core'
import type {Root} from 'mdast'
import type {ViewHost} from '../base/host'
import {resolveOptions} from '../base/options'
import {commonStart} from '../base/same'
import {checkSource, type ViewOptions} from '../base/view-options'
import {Inputs} from '../transform/inputs'
import {Transformer} from '../transform/transformer'
import {wrapSource} from '../transform/wrap-source'
import {Clock} from './clock'

export interface MdastBlock extends Block {
  /** What the plugins made of `node`. A block whose plugin threw has only `node` in here. */
  readonly tree: Root
}

export interface MdastView {
  /** The source's blocks as they are now. One that has not changed keeps its identity. */
  read(): readonly MdastBlock[]
  /** Whether the message has ended and all of it is in `read`. */
  readonly done: boolean
  /** Calls `draw` whenever it is time to `read` again. Returns the undo. */
  attach(draw: () => void): () => void
}

class MdastTransformer extends Transformer {
  private source?: Root
  private output?: MdastBlock
  private failed?: Block

  fail(error: unknown) {
    if (this.failed) return
    this.giveUp(error)
    this.touch()
  }

  read(block: Block): MdastBlock {
    if (this.output && block === this.block && !this.unread) return this.output
    this.block = block
    this.unread = false
    if (block.committed && this.failed?.node !== block.node) this.failed = undefined
    if (this.source?.children[0] !== block.node)
      this.source = {type: 'root', children: [block.node]}
    let tree = this.source
    try {
      if (!this.failed) tree = this.transform('transformMdast', tree)
    } catch (error) {
      this.giveUp(error)
    }
    return (this.output = {...block, tree})
  }

  private giveUp(error: unknown) {
    this.failed = this.block
    this.steps = undefined
    this.settings.onError(error)
  }
}

export function createMdastView(
  given: Source,
  options: Pick<ViewOptions, 'plugins' | 'labels' | 'schedule' | 'onError'>,
  host: ViewHost
): MdastView {
  checkSource(given)
  const settings = resolveOptions(options)
  const source = host.live ? wrapSource(given, settings) : given
  const inputs = new Inputs()
  const parts: MdastTransformer[] = []
  let known: readonly Block[] = []
  let result: readonly MdastBlock[] = []
  let touched = false
  let listener: (() => void) | undefined
  const clock = new Clock(host, {
    listens: () => !!listener,
    isUrgent: () => options.schedule === 'sync' || source.done,
    draw: () => listener?.()
  })
  const changed = () => {
    touched = true
    clock.refresh()
  }
  const scope = {live: host.live, inert: true, inputs: inputs.values, changed}

  return {
    read() {
      const {blocks} = source
      for (const plugin of inputs.read(settings)) {
        for (const part of parts) part.redo(plugin)
        touched = true
      }
      if (blocks === known && !touched) return result
      const kept = touched ? 0 : commonStart(known, blocks)
      const old = new Map(parts.splice(kept).map((part) => [part.block.key, part]))
      known = blocks
      touched = false
      const next = result.slice(0, kept)
      for (const block of blocks.slice(kept)) {
        const part = old.get(block.key) ?? new MdastTransformer(block, settings, scope)
        parts.push(part)
        next.push(part.read(block))
      }
      return (result = next)
    },
    get done() {
      return source.done
    },
    attach(draw) {
      listener = draw
      const unsubscribe = source.subscribe(clock.schedule)
      return () => {
        listener = undefined
        clock.cancel()
        unsubscribe()
      }
    }
  }
}
