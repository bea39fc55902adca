import type {Block} from '@dripmark/core'
import type {ElementContent, Root} from 'hast'
import type {Nodes, Root as MdastRoot} from 'mdast'
import {createContext, type Host, type Scope} from './context'
import type {Converter} from './convert/converter'
import {sharedNodes, type Message} from './convert/message'
import {createSlot, decorate, plainBlock} from './decorate/decorate'
import {lines} from './hast'
import type {Settings} from './options'
import {plainText} from './plain-text'
import type {Content, Plugin, PluginContext} from './plugin'
import {sameItems} from './same'

/** One plugin's transform of this block. */
interface Step {
  plugin: Plugin
  context: PluginContext
  input?: object
  committed?: boolean
  output?: object
}

/** Takes one block through every step, and remembers the results. */
export class BlockRenderer implements Scope {
  /** See `sharedNodes`. */
  shared: readonly Nodes[] = []
  private source?: MdastRoot
  private mdast?: MdastRoot
  private converted: Content[] = []
  private hast?: Root
  private output: ElementContent[] = []
  private slot = createSlot('')
  private steps = new Map<string, Step>()
  private failed?: Block
  private unread = true
  private drawn?: {message: Message; epoch: number}

  constructor(
    public block: Block,
    readonly settings: Settings,
    readonly host: Host
  ) {}

  touch() {
    this.unread = true
    this.host.changed?.()
  }

  /** The next `read` and `draw` run the plugin's transforms again. */
  redo(plugin: Plugin) {
    for (const step of this.steps.values()) if (step.plugin === plugin) step.input = undefined
    this.unread = true
  }

  /** The block is text from now on. If it grows, it gets one more try when it commits. */
  fail(error: unknown) {
    if (this.failed) return
    this.giveUp(error)
    this.touch()
  }

  /** The first half: the mdast, which the message must know before any block is drawn. */
  read(block: Block) {
    if (block === this.block && !this.unread) return
    this.block = block
    this.unread = false
    this.drawn = undefined
    if (block.committed && this.failed?.node !== block.node) this.failed = undefined
    if (this.source?.children[0] !== block.node)
      this.source = {type: 'root', children: [block.node]}
    try {
      this.mdast = this.failed ? this.source : this.transform('transformMdast', this.source)
      this.shared = sharedNodes(this.mdast)
    } catch (error) {
      this.shared = []
      if (!this.failed) this.giveUp(error)
    }
  }

  /** The second half. Gives the same array for as long as nothing in it changes. */
  draw(converter: Converter, epoch: number, convert?: () => Content[]): ElementContent[] {
    const {message} = converter
    const current = this.drawn?.message === message || (!convert && this.shared.length === 0)
    if (current && this.drawn?.epoch === epoch) return this.output
    this.drawn = {message, epoch}
    if (!this.failed) {
      try {
        const converted = convert?.() ?? converter.all(this.mdast!, true)
        if (!this.hast || !sameItems(converted, this.converted)) {
          this.converted = converted
          this.hast = {type: 'root', children: lines(converted, false) as ElementContent[]}
        }
        const tree = converted.length ? this.transform('transform', this.hast) : this.hast
        // A transform may hide whether a fence has closed, and then the commit has to tell.
        const pass = epoch * 2 + Number(tree !== this.hast && this.block.committed)
        const output = decorate(this.slot, tree.children as Content[], this, pass)
        return sameItems(output, this.output) ? this.output : (this.output = output)
      } catch (error) {
        this.giveUp(error)
      }
    }
    const notes = convert && [...message.footnotes.values()].map((footnote) => footnote.node)
    const value = plainText(notes ? {type: 'root', children: notes} : this.block.node).trimEnd()
    return (this.output = [plainBlock(value)])
  }

  private giveUp(error: unknown) {
    this.failed = this.block
    this.slot = createSlot('')
    this.steps.clear()
    this.settings.onError(error)
  }

  private transform<Tree extends Root | MdastRoot>(
    hook: 'transform' | 'transformMdast',
    tree: Tree
  ): Tree {
    const {committed} = this.block
    for (const [index, plugin] of this.settings.plugins.entries()) {
      if (!plugin[hook]) continue
      const step: Step = this.steps.get(hook + index) ?? {
        plugin,
        context: createContext(
          plugin,
          this,
          () => this.block.node,
          () => (step.input = undefined)
        )
      }
      this.steps.set(hook + index, step)
      if (step.input !== tree || step.committed !== committed) {
        const output = plugin[hook](tree as never, step.context) ?? tree
        if (output.type !== 'root') {
          throw new TypeError(
            `\`${hook}\` of the plugin "${plugin.name}" must return a root or undefined. To wait, use context.refresh().`
          )
        }
        Object.assign(step, {input: tree, committed, output})
      }
      tree = step.output as Tree
    }
    return tree
  }
}
