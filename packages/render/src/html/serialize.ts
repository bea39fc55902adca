// hast to HTML, byte for byte as hast-util-to-html writes it. That library makes a regular expression
// for each text and attribute, so the elements of markdown are written here, and it gets the rest.
import type {Element, ElementContent} from 'hast'
import {toHtml} from 'hast-util-to-html'

const words = (list: string) => list.split(' ')

/** A tag's end, or nothing for a void element. */
const ends = new Map<string, string>([
  ...words(
    'p a em strong del code pre span div ul ol li blockquote h1 h2 h3 h4 h5 h6 table thead tbody tr th td sup sub section details summary small'
  ).map((tag) => [tag, `</${tag}>`] as const),
  ...words('br hr').map((tag) => [tag, ''] as const)
])

/** Properties that are neither flags nor lists with commas. */
const starts = new Map(
  Object.entries({
    ...Object.fromEntries(
      words('dir id href rel title align start value role style target').map((name) => [name, name])
    ),
    className: 'class',
    tabIndex: 'tabindex',
    ariaLabel: 'aria-label',
    dataTag: 'data-tag',
    dataCallout: 'data-callout',
    dataLength: 'data-length',
    dataToken: 'data-token'
  }).map(([name, attribute]) => [name, ` ${attribute}="`])
)

const inText = /[<&]/g
const inValue = /[\0"&'`]/g
const reference = (character: string) => `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`
// Both a test that fails and a replacement leave `lastIndex` at 0.
const escape = (value: string, unsafe: RegExp) =>
  unsafe.test(value) ? value.replace(unsafe, reference) : value

export function serialize(nodes: readonly ElementContent[]): string {
  let html = ''
  for (const node of nodes) {
    if (node.type === 'text') html += node.value === '\n' ? '\n' : escape(node.value, inText)
    else html += (node.type === 'element' && common(node)) || toHtml(node)
  }
  return html
}

function common({tagName, properties, children}: Element): string | undefined {
  const end = ends.get(tagName)
  if (end === undefined || (!end && children.length > 0)) return
  let html = `<${tagName}`
  for (const name in properties) {
    const value = properties[name]
    if (value == null) continue
    const start = starts.get(name)
    if (!start || typeof value === 'boolean' || Number.isNaN(value)) return
    const text = Array.isArray(value) ? value.join(' ').trim() : String(value)
    html += `${start}${escape(text, inValue)}"`
  }
  return `${html}>${serialize(children)}${end}`
}
