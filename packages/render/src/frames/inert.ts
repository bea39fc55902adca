// Where no script runs, a widget would be a blank box or a dead button, and its function cannot
// even be sent to the page. So widgets are taken out of what each hook returns, whoever wrote it.
import type {Element, ElementContent, Root} from 'hast'
import {sameItems} from '../base/same'
import type {Plugin, PluginContext} from '../base/plugin'

type Hook<Input> = (input: Input, context: PluginContext) => Element | undefined

const clean = new WeakSet<Element>()

const stripAll = (nodes: ElementContent[]) =>
  nodes.flatMap((node) => (node.type === 'element' ? (strip(node) ?? []) : node))

/** What is left of an element, if anything. */
function strip(element: Element | undefined): Element | undefined {
  if (!Array.isArray(element?.children) || clean.has(element)) return element
  const {mount, ...data} = element.data ?? {}
  const children = stripAll(element.children)
  const held = mount ?? (element.tagName === 'div' && element.children.length > 0)
  const isBox = !/^(img|input|video|audio|iframe|hr|br)$/.test(element.tagName)
  if (held && isBox && children.length === 0) return
  if (mount && 'dataControl' in element.properties) return
  if (mount || !sameItems(children, element.children)) {
    const dead = mount && element.tagName === 'button' && {disabled: true}
    element = {...element, properties: {...element.properties, ...dead}, children, data}
  }
  clean.add(element)
  return element
}

/** A hook that drew nothing but a widget passes, so the source shows. */
export function withoutWidgets(plugin: Plugin): Plugin {
  const one = <Input>(hook: Hook<Input> | undefined): Hook<Input> | undefined =>
    hook && ((input, context) => strip(hook(input, context)))
  const each = <Input>(hooks: Record<string, Hook<Input>> = {}) =>
    Object.fromEntries(Object.entries(hooks).map(([name, hook]) => [name, one(hook)!]))
  return {
    ...plugin,
    transformMdast: plugin.transformMdast?.bind(plugin),
    transform:
      plugin.transform &&
      ((input, context) => {
        const tree = plugin.transform!(input, context)
        if (tree?.type !== 'root') return tree
        return {...tree, children: stripAll(tree.children as ElementContent[])} satisfies Root
      }),
    fences: each(plugin.fences),
    math: one(plugin.math?.bind(plugin)),
    html: one(plugin.html?.bind(plugin)),
    elements: each(plugin.elements)
  }
}
