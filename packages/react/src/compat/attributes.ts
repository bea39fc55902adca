// Gives elements the attributes that they have in react-markdown, after the safety checks.
import type {Plugin, RenderOptions} from '@dripmark/render'
import type {Element, Parents, Properties} from 'hast'

type Flags = {pending?: true; cutOff?: true}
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

/** A link whose URL has not come: it is still arriving, or the message was cut off in it. */
function lacksUrl({data}: Element): boolean {
  const node = data?.mdast as {type: string; url?: string; data?: Flags} | undefined
  const flags = node?.type.startsWith('link') ? node.data : undefined
  return !!flags?.pending || (!!flags?.cutOff && !node!.url)
}

function eachElement(parent: Parents, change: (element: Element) => void): undefined {
  for (const child of parent.children ?? []) {
    if (child.type !== 'element') continue
    change(child)
    eachElement(child, change)
  }
}

/** A first rehype plugin: the others may count on every link to have a string for its `href`. */
export const lendHrefs = () => (tree: Parents) =>
  eachElement(tree, (element) => {
    if (lacksUrl(element)) element.properties.href = ''
  })

/** A last rehype plugin: what the others have set is to stay. */
export const noteAttributes = () => (tree: Parents) =>
  eachElement(tree, (element) => {
    if (/^(img|pre)$/.test(element.tagName)) written.set((element.data ??= {}), element.properties)
    if (lacksUrl(element)) delete element.properties.href
  })

function without(element: Element, ...names: string[]): Element {
  const kept = Object.entries(element.properties).filter(([name]) => !names.includes(name))
  return {...element, properties: Object.fromEntries(kept)}
}

const withoutOurs = (element: Element, ...names: string[]) =>
  without(element, ...names.filter((name) => written.get(element.data!)?.[name] == null))

function link(element: Element, forComponent: boolean): Element | undefined {
  const {href} = element.properties
  if (href === none) return without(element, 'href')
  // A component counts on a string. With none, an unfinished link stays one that cannot be clicked.
  const isLink = element.data?.mdast?.type.startsWith('link')
  const refused = href === undefined && isLink && (forComponent || !lacksUrl(element))
  if (href === empty || refused) {
    const {properties} = without(element, 'href')
    return {...element, properties: {href: '', ...properties}}
  }
  if (!forComponent && lacksUrl(element)) return without(element, 'dataPending')
}

const quiet = {'data-block': () => 'true'}

function pre(element: Element): Element {
  const children = element.children.map((child) =>
    child.type === 'element' ? {...child, data: {...child.data, quiet}} : child
  )
  // What a plugin drew keeps its name.
  const own = element.data?.mdast ? withoutOurs(element, 'role', 'ariaLabel', 'tabIndex') : element
  return {...own, children}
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

export const attributes = (hasLinkComponent: boolean): Plugin => ({
  name: 'compat-attributes',
  options: hasLinkComponent,
  elements: {
    a: (element) => link(element, hasLinkComponent),
    img: (element) =>
      withoutOurs(element.properties.src === none ? without(element, 'src') : element, 'loading'),
    pre,
    td: cell,
    th: cell
  }
})
