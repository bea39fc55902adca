// Footnotes are named by their label, as in react-markdown, and not by their number.
import type {Plugin, PluginContext} from '@dripmark/render'
import type {Element} from 'hast'

/** Without halves of characters, for which `encodeURI` throws. */
const nameOf = (label: string) => encodeURI(label.toLowerCase().replace(/\p{Cs}/gu, '\ufffd'))

function renamed(element: Element, label: string, prefix: string): Element {
  const properties = {...element.properties}
  for (const [name, lead] of [
    ['id', prefix],
    ['href', `#${prefix}`]
  ] as const) {
    const value = properties[name]
    if (typeof value !== 'string' || !value.startsWith(lead)) continue
    const rest = value.slice(lead.length)
    properties[name] =
      lead + rest.replace(/^(fn|fnref)-\d+/, (_, kind) => `${kind}-${nameOf(label)}`)
  }
  if ('dataFootnoteRef' in properties) properties.dataFootnoteRef = 'true'
  return {...element, properties}
}

/** Changes the links that have the property, among the children and grandchildren. */
function links(element: Element, property: string, change: (link: Element) => Element, depth = 2) {
  const children = element.children.map((child): Element['children'][number] => {
    if (child.type !== 'element') return child
    if (property in child.properties) return change(child)
    return depth > 1 && child.tagName === 'p' ? links(child, property, change, depth - 1) : child
  })
  return {...element, children}
}

function rename(element: Element, {node, idPrefix}: PluginContext): Element | undefined {
  if (node?.type !== 'footnoteReference' && node?.type !== 'footnoteDefinition') return
  const change = (it: Element) => renamed(it, node.identifier, idPrefix)
  return element.tagName === 'sup'
    ? links(element, 'dataFootnoteRef', change)
    : links(change(element), 'dataFootnoteBackref', change)
}

export const footnoteIds: Plugin = {
  name: 'compat-footnotes',
  elements: {
    sup: rename,
    li: rename,
    // react-markdown's value, which selectors and components test for.
    section: ({properties, ...element}) =>
      'dataFootnotes' in properties
        ? {...element, properties: {...properties, dataFootnotes: 'true'}}
        : undefined
  }
}
