import type {Element, ElementContent, Properties, Text} from 'hast'
import type {Content} from './plugin'

export const text = (value: string): Text => ({type: 'text', value})

export const h = (tagName: string, properties: Properties, children: Content[] = []): Element => ({
  type: 'element',
  tagName,
  properties,
  children: children as ElementContent[]
})

/** One node for all, so that a list that grows starts with the same nodes as before. */
export const newline: Text = {type: 'text', value: '\n'}

/** Puts newlines between nodes, and with `around` also at both ends. */
export function lines(nodes: readonly Content[], around = true): Content[] {
  const start = Number(around)
  const result = new Array<Content>(Math.max(0, nodes.length * 2 - 1 + start * 2))
  for (let at = 0; at < result.length; at++) {
    result[at] = (at + start) % 2 ? newline : nodes[at >> 1]!
  }
  return result
}

export function classesOf(element: Element): readonly unknown[] {
  const value: unknown = element.properties.className
  return Array.isArray(value) ? value : typeof value === 'string' ? value.split(' ') : []
}
