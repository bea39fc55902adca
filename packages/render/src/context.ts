import type {Block} from '@dripmark/core'
import type {Nodes} from 'mdast'
import {optionsOf, type Settings} from './options'
import type {Plugin, PluginContext} from './plugin'

/** What a renderer needs from whoever shows its output. */
export interface Host {
  live: boolean
  inert?: boolean
  inputs?: ReadonlyMap<Plugin, unknown>
  /** The keys of the blocks that the reader is far from. */
  far?: ReadonlySet<string>
  /** Some output is stale: render again. */
  changed?: () => void
  /** A plugin has work under way. The promise never rejects. */
  wait?: (settled: Promise<void>) => void
}

/** The block that a step works on. */
export interface Scope {
  block: Block
  readonly settings: Settings
  readonly host: Host
  /** A plugin has a context here, so the block's slots and trees must be kept. */
  hasState: boolean
  /** The hooks for a fence, a formula or a table were left out, because the reader was far. */
  readonly waited: boolean
  /** Whether those hooks are to be left out for now. */
  waits(): boolean
  /** Asks for the block to be rendered again. */
  touch(): void
  fail(error: unknown): void
}

export function createContext(
  plugin: Plugin,
  scope: Scope,
  node: () => Nodes | undefined,
  invalidate: () => void
): PluginContext {
  const {settings, host} = scope
  scope.hasState = true
  const again = () => {
    invalidate()
    scope.touch()
  }
  return {
    state: undefined,
    get block() {
      return scope.block
    },
    get node() {
      return node()
    },
    get options() {
      return optionsOf(plugin, settings)
    },
    get input() {
      return host.inputs?.get(plugin)
    },
    live: host.live,
    inert: !!host.inert,
    idPrefix: settings.idPrefix,
    label: settings.label,
    onError: (error) => settings.onError(error),
    refresh(ready) {
      // Always later, so that a call from inside a hook is not undone by the render it is part of.
      const settled = Promise.resolve(ready).then(again, (error) => scope.fail(error))
      host.wait?.(settled)
    }
  }
}
