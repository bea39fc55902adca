import type {Options} from '@dripmark/core'
import type {RenderOptions} from '../base/options'

/** The parser's share of the options. Whoever shows text would sooner show it all than throw. */
export function streamOptions(options: Options & Pick<RenderOptions, 'plugins'>): Options {
  const {limits, plugins} = options
  let {extensions, mdastExtensions} = options
  for (const plugin of Array.isArray(plugins)
    ? (plugins as NonNullable<typeof options.plugins>)
    : []) {
    if (!plugin?.syntax) continue
    extensions = [...(extensions ?? []), ...(plugin.syntax.extensions ?? [])]
    mdastExtensions = [...(mdastExtensions ?? []), ...(plugin.syntax.mdastExtensions ?? [])]
  }
  const {dialect, chat, pending, tags, rawTags, startsInReasoning, reasoningTags, onError} = options
  return {
    dialect,
    chat,
    pending,
    tags,
    rawTags,
    startsInReasoning,
    reasoningTags,
    onError,
    extensions,
    mdastExtensions,
    limits: {overflow: 'block', ...limits}
  }
}
