import type {Block} from '@dripmark/core'
import type {Nodes} from 'mdast'
import {optionsOf, type Settings} from '../base/options'
import type {Plugin, PluginContext} from '../base/plugin'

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
  /** Asks for the block to be rendered again. */
  touch(): void
  fail(error: unknown): void
}

/** What a context's getters read. */
const origin = Symbol()
type Context = PluginContext & {
  [origin]: {plugin: Plugin; scope: Scope; node: () => Nodes | undefined}
}

const getter = (read: (from: Context[typeof origin]) => unknown) => ({
  enumerable: true,
  get(this: Context) {
    return read(this[origin])
  }
})

// Shared, as getters of its own would make each context several times as dear. They are not on a
// prototype, so that a plugin can spread its context.
const getters = Object.entries({
  block: getter(({scope}) => scope.block),
  node: getter(({node}) => node()),
  options: getter(({plugin, scope}) => optionsOf(plugin, scope.settings)),
  input: getter(({plugin, scope}) => scope.host.inputs?.get(plugin)),
  idPrefix: getter(({scope}) => scope.settings.idPrefix)
})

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
  const context: Partial<Context> = {
    [origin]: {plugin, scope, node},
    state: undefined,
    live: host.live,
    inert: !!host.inert,
    label: settings.label,
    onError: (error) => settings.onError(error),
    refresh(ready) {
      // Always later, so that a call from inside a hook is not undone by the render it is part of.
      const settled = Promise.resolve(ready).then(again, (error) => scope.fail(error))
      host.wait?.(settled)
    }
  }
  for (const [name, descriptor] of getters) Object.defineProperty(context, name, descriptor)
  return context as Context
}
