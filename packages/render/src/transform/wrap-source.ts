import type {Source} from '@dripmark/core'
import type {Settings} from '../base/options'
import {checkSource} from '../base/view-options'

/** The source as the plugins want it shown. A plugin that fails is passed over. */
export function wrapSource(source: Source, {plugins, onError}: Settings): Source {
  for (const plugin of plugins) {
    if (!plugin.wrapSource) continue
    try {
      const wrapped = plugin.wrapSource(source)
      checkSource(wrapped)
      source = wrapped
    } catch (error) {
      onError(error)
    }
  }
  return source
}
