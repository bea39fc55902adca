import type {Settings} from '../base/options'
import type {Plugin} from '../base/plugin'
import {alike} from '../base/same'

/** What the plugins' `input` functions last gave. */
export class Inputs {
  readonly values = new Map<Plugin, unknown>()
  private readonly failing = new Set<Plugin>()

  /** Returns the plugins whose input has changed. One that throws keeps its last value. */
  read({plugins, latest, onError}: Settings): Plugin[] {
    return plugins.filter((plugin, index) => {
      if (!plugin.input) return false
      try {
        const value = (latest?.[index] ?? plugin).input?.()
        this.failing.delete(plugin)
        return !alike(value, this.values.get(plugin)) && this.values.set(plugin, value)
      } catch (error) {
        if (!this.failing.has(plugin)) onError(error)
        this.failing.add(plugin)
        return false
      }
    })
  }
}
