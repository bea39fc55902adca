// What the plugins that draw hand to `controls`, which frames, enlarges and saves their drawings.
import type {PluginContext} from '@dripmark/render'
import type {Element} from 'hast'
import {h, isNamed, named} from './hast'

/** For an element that holds a canvas: draws the same picture as SVG. */
export const vectors = new WeakMap<HTMLElement, () => Promise<SVGSVGElement>>()

/**
 * A preview, by its fence's node. It waits here while a highlighter draws the source, and then the
 * first `elements` hook takes it, so the order of the plugins does not matter.
 */
export const previews = new WeakMap<object, Element>()

/** The figure of a code block and its preview, or else the element as it is. */
export function withPreview(element: Element, {node}: PluginContext): Element {
  // It comes with a bar of its own.
  if (isNamed(element, 'preview')) return element.children.at(-1) as Element
  const drawing = node && previews.get(node)
  if (!drawing) return element
  previews.delete(node)
  if (element.tagName !== 'pre') return element
  if (drawing.tagName === 'small') return h('div', named('failed'), [element, drawing])
  return h('div', named('figure'), [drawing, element])
}
