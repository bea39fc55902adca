// Writes MathJax's drawing as a file that needs no stylesheet. Only shapes and their geometry get
// through, so no TeX can make it link, load or run anything.
import type {LiteElement, LiteNode} from '@mathjax/src/js/adaptors/lite/Element.js'

/** The height of an x, in pixels. */
export const ex = 8

const shapes = /^(?:svg|g|path|rect|line|ellipse|polygon|text)$/
const kept =
  /^(?:d|[xy][12]?|[cr][xy]|points|width|height|viewBox|preserveAspectRatio|transform|fill|stroke(?:-[a-z]+)?|font-(?:size|family|style|weight)|text-anchor)$/

const escape = (value: string) =>
  value
    // XML has no way to write these.
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[^ -~]|[<>&"]/gu, (char) => `&#${char.codePointAt(0)};`)

const tag = (name: string, attributes: Record<string, unknown>, inner: string) => {
  const list = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escape(String(value))}"`
  )
  return `<${name}${list.join('')}>${inner}</${name}>`
}

function writeNode(node: LiteNode): string {
  if (!('children' in node)) return escape(node.value)
  const given = node.attributes as Record<string, string>
  // An anchor for links to a numbered line.
  if ('data-id-align' in given) return ''
  const attributes = Object.fromEntries(
    Object.entries(given).filter(([name, value]) => kept.test(name) && !/url|\\/i.test(value))
  )
  // What MathJax's stylesheet would add. Any other inner `svg` clips a stretched arrow or brace.
  if ('data-table' in given || 'data-labels' in given) attributes.overflow = 'visible'
  if ('data-line' in given || 'data-frame' in given) {
    Object.assign(attributes, {'stroke-width': 70, fill: 'none'})
    if (/dashed|dotted/.test(given.class ?? '')) attributes['stroke-dasharray'] = '140'
  }
  return tag(
    shapes.test(node.kind) ? node.kind : 'g',
    attributes,
    node.children.map(writeNode).join('')
  )
}

export function write(root: LiteElement, tex: string): string {
  const given = root.attributes as Record<string, string | undefined>
  const pixels = (value = '') => Number((parseFloat(value) * ex || 0).toFixed(2))
  const style = (name: string) => new RegExp(`${name}: ?([^;]+)`).exec(given.style ?? '')?.[1]
  // A formula with a number at its side is as wide as the page, and a file has no page.
  const width = pixels(given.viewBox ? given.width : style('min-width'))
  const height = pixels(given.height)
  if (width > 100_000 || height > 100_000) throw new SyntaxError('Too large')
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: Math.max(width, 1),
    height: Math.max(height, 1),
    viewBox: given.viewBox ?? `0 0 ${width} ${height}`,
    role: 'img',
    style: `vertical-align:${pixels(style('vertical-align'))}px`
  }
  return tag(
    'svg',
    attributes,
    tag('title', {}, escape(tex)) + root.children.map(writeNode).join('')
  )
}
