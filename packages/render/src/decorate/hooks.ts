import type {Element} from 'hast'
import type {Scope} from '../transform/context'
import type {Fence, Plugin, PluginContext} from '../base/plugin'
import {groupLines} from './lines'
import {codeIn, fences, formulaOf, isPendingMath} from './recognise'

/** The block that the trusted hooks work on. */
export interface HookScope extends Scope {
  /** The hooks for a fence, a formula or a table were left out, because the reader was far. */
  readonly waited: boolean
  /** Whether those hooks are to be left out for now. */
  waits(): boolean
}

/** Languages and tag names come from the text, and `constructor` is a fine word. */
export const own = <Value>(record: Record<string, Value> | undefined, name: string) =>
  record && Object.hasOwn(record, name) ? record[name] : undefined

export function first(plugins: readonly Plugin[], ask: (plugin: Plugin) => Element | undefined) {
  for (const plugin of plugins) {
    const element = ask(plugin)
    if (element) return checked(element, plugin)
  }
}

function checked(element: Element, {name}: Plugin): Element {
  if (element.type === 'element' && element.properties && Array.isArray(element.children)) {
    return element
  }
  throw new TypeError(
    `The plugin "${name}" must return a hast element or undefined. To wait, use context.refresh().`
  )
}

/** Hands a checked element to the trusted hooks. `tag` is `''` to keep it from `elements`. */
export function runHooks(
  element: Element,
  tag: string,
  fence: Fence | undefined,
  plugins: readonly Plugin[],
  scope: HookScope,
  context: (plugin: Plugin) => PluginContext
): Element {
  if (isPendingMath(element)) return element
  const {label, inView, keepsCode} = scope.settings
  const formula = plugins.length > 0 ? formulaOf(element) : undefined
  const draw = (language: string) =>
    first(plugins, (plugin) => own(plugin.fences, language)?.(fence!, context(plugin)))
  let result =
    (fence && (draw(fence.language) ?? draw('*'))) ??
    (formula && first(plugins, (plugin) => plugin.math?.(formula, context(plugin)))) ??
    element
  // Source that has been in the page is not taken back while a library loads.
  if (scope.waited && isPendingMath(result)) result = element
  if (fence && result === element && inView && !keepsCode) result = groupLines(result, scope)
  if (fence && result.tagName === 'pre') result = named(result, fence, label('code', 'Code'))
  if (fence && !fence.closed) result = unfinished(result)
  for (const plugin of plugins) {
    result = checked(own(plugin.elements, tag)?.(result, context(plugin)) ?? result, plugin)
  }
  if (fence) fences.set((result = {...result}), {fence, node: element.data?.mdast})
  return result
}

/** A code block can scroll, so the keyboard has to reach it, and then it needs a name. */
function named(pre: Element, {file, language}: Fence, word: string): Element {
  const what = file ?? language
  const properties = Object.assign({}, pre.properties)
  properties.tabIndex ??= 0
  properties.role ??= 'group'
  properties.ariaLabel ??= what ? `${word}: ${what}` : word
  return {...pre, properties}
}

/** Marks the `code` of a fence that is still arriving, whoever drew it. */
function unfinished(pre: Element): Element {
  const code = codeIn(pre)
  if (!code) return pre
  return {...pre, children: [{...code, properties: {...code.properties, dataPending: 'true'}}]}
}
