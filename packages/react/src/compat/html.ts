// rehype-raw needs HTML blocks whole, so it alone changes how the text is parsed. A production build
// has no names to tell it by, so a plugin is tried on one tag. Only those are tried whose source has
// a word that rehype-raw keeps in any build: the others must not run on a tree that is not theirs.
import type {Plugin, PluginContext} from '@dripmark/render'
import {unifiedPlugins, type UnifiedOptions} from '@dripmark/render/unified'
import type {Root} from 'hast'

type List = NonNullable<UnifiedOptions['rehypePlugins']>

const sign = /[Rr]aw\b|\bfile\b\s*[:}]/
const known = new WeakMap<object, boolean>()

function makesElement(plugin: Plugin): boolean {
  const tree = {type: 'root', children: [{type: 'raw', value: '<samp></samp>'}]} as unknown as Root
  const refresh = (ready?: PromiseLike<unknown>) => void ready?.then(undefined, () => {})
  try {
    const [node] = plugin.transform?.(tree, {refresh} as PluginContext)?.children ?? []
    return node?.type === 'element' && node.tagName === 'samp'
  } catch {
    // It needs its options, or a real tree, and rehype-raw needs neither.
    return false
  }
}

export const parsesHtml = (list: List): boolean =>
  list.some((entry) => {
    const plugin = Array.isArray(entry) ? entry[0] : entry
    if (typeof plugin !== 'function') return parsesHtml(plugin?.plugins ?? [])
    if (!known.has(plugin)) {
      const source = String(plugin)
      known.set(
        plugin,
        sign.test(source) && makesElement(unifiedPlugins({rehypePlugins: [plugin]}))
      )
    }
    return known.get(plugin)
  })
