// Gives elements the attributes that they have in react-markdown, after the safety checks.
import type {Plugin, RenderOptions} from '@dripmark/render'
import type {Element, Parents, Properties} from 'hast'

type UrlTransform = NonNullable<RenderOptions['urlTransform']>

// The checks drop an empty address, and put text in place of an image without one. These pass them.
const empty = '#dripmark-empty'
const none = '#dripmark-none'

export const keepingEmpty =
  (transform: UrlTransform): UrlTransform =>
  (url, key, node) => {
    const result = transform(url, key, node)
    if (result || `${node.tagName} ${key}` !== (key === 'src' ? 'img src' : 'a href')) return result
    return result === '' && key === 'href' ? empty : none
  }

const written = new WeakMap<object, Properties>()

/** A last rehype plugin: what the others have set is to stay. */
export function noteAttributes() {
  return function visit(parent: Parents): undefined {
    for (const child of parent.children ?? []) {
      if (child.type !== 'element') continue
      if (/^(img|pre)$/.test(child.tagName)) written.set((child.data ??= {}), child.properties)
      visit(child)
    }
  }
}

function without(element: Element, ...names: string[]): Element {
  const kept = Object.entries(element.properties).filter(([name]) => !names.includes(name))
  return {...element, properties: Object.fromEntries(kept)}
}

const withoutOurs = (element: Element, ...names: string[]) =>
  without(element, ...names.filter((name) => written.get(element.data!)?.[name] == null))

function link(element: Element): Element | undefined {
  const {href} = element.properties
  if (href === none) return without(element, 'href')
  const node = element.data?.mdast
  const data = node?.data as {pending?: true; cutOff?: true} | undefined
  const refused =
    href === undefined && node?.type.startsWith('link') && !data?.pending && !data?.cutOff
  if (href === empty || refused) {
    const {properties} = without(element, 'href')
    return {...element, properties: {href: '', ...properties}}
  }
}

function cell(element: Element): Element {
  const {align, style} = element.properties
  const result = without(element, 'dataLength')
  if (!/^(left|right|center|justify)$/.test(String(align))) return result
  delete result.properties.align
  result.properties.style = [style, `text-align: ${String(align)}`].filter(Boolean).join(';')
  // A component finds it on its `node`, but it is no attribute.
  Object.defineProperty(result.properties, 'align', {value: align})
  return result
}

export const attributes: Plugin = {
  name: 'compat-attributes',
  elements: {
    a: link,
    img: (element) =>
      withoutOurs(element.properties.src === none ? without(element, 'src') : element, 'loading'),
    // What a plugin drew keeps its name.
    pre: (element) =>
      element.data?.mdast ? withoutOurs(element, 'role', 'ariaLabel', 'tabIndex') : undefined,
    td: cell,
    th: cell
  }
}
