import type {Block} from '@dripmark/core'
import type {Root} from 'hast'
import type {Root as MdastRoot} from 'mdast'
import type {Settings} from '../base/options'
import type {Plugin, PluginContext, Transform} from '../base/plugin'
import {createContext, type Host, type Scope} from './context'

/** One plugin's transform of this block. */
interface Step {
  plugin: Plugin
  context: PluginContext
  input?: object
  committed?: boolean
  output?: object
}

/** Runs the plugins' transforms on one block, each again only when its input has changed. */
export abstract class Transformer implements Scope {
  hasState = false
  /** A plugin has asked for the block to be read again. */
  protected unread = true
  protected steps?: Map<string, Step>

  constructor(
    public block: Block,
    readonly settings: Settings,
    readonly host: Host
  ) {}

  abstract fail(error: unknown): void

  touch() {
    this.unread = true
    this.host.changed?.()
  }

  /** The plugin's transforms run again the next time. */
  redo(plugin: Plugin) {
    for (const step of this.steps?.values() ?? [])
      if (step.plugin === plugin) step.input = undefined
    this.unread = true
  }

  protected transform<Tree extends Root | MdastRoot>(
    hook: 'transform' | 'transformMdast',
    tree: Tree
  ): Tree {
    const {committed} = this.block
    for (const [index, plugin] of this.settings.plugins.entries()) {
      const run = (plugin as Partial<Record<typeof hook, Transform<Tree>>>)[hook]
      if (!run) continue
      if (committed && !this.steps && run.mayChange?.(tree) === false) continue
      this.steps ??= new Map()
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
        const output = run.call(plugin, tree, step.context) ?? tree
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
