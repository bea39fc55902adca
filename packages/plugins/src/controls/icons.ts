import type {Element, Properties} from 'hast'
import {h} from '../shared/hast'

const drawn = (path: string) =>
  '<svg viewBox="0 0 20 20" width="16" height="16" fill="none" stroke="currentColor" ' +
  `stroke-width="1.5" stroke-linecap="round" stroke-linejoin="round"><path d="${path}"/></svg>`

export type IconName =
  | 'copy'
  | 'copied'
  | 'download'
  | 'wrap'
  | 'source'
  | 'enlarge'
  | 'zoomIn'
  | 'zoomOut'
  | 'fit'
  | 'close'
  | 'csv'
  | 'markdown'
  | 'svg'
  | 'png'

const ours = (): Record<IconName, string> => ({
  copy: drawn(
    'M9 7h6a2 2 0 0 1 2 2v6a2 2 0 0 1-2 2H9a2 2 0 0 1-2-2V9a2 2 0 0 1 2-2ZM12.8 4.2A2 2 0 0 0 11 3H5a2 2 0 0 0-2 2v6a2 2 0 0 0 1.2 1.8'
  ),
  copied: drawn('m4 10.5 4 4 8-9'),
  download: drawn('M10 3v10M6 9l4 4 4-4M4 17h12'),
  wrap: drawn('M3 4.5h14M3 9.5h11a2.75 2.75 0 0 1 0 5.5h-4m2-2-2 2 2 2M3 15h3.5'),
  source: drawn('m6 6-4 4 4 4m8-8 4 4-4 4m-2.7-9.5-2.6 11'),
  enlarge: drawn('M12 3.5h4.5V8m0-4.5L12 8m-4 8.5H3.5V12m0 4.5L8 12'),
  zoomIn: drawn('M10 4v12M4 10h12'),
  zoomOut: drawn('M4 10h12'),
  fit: drawn('M3.5 7.5v-4h4m5 0h4v4m0 5v4h-4m-5 0h-4v-4'),
  close: drawn('m5 5 10 10m0-10L5 15'),
  csv: 'CSV',
  markdown: 'MD',
  svg: 'SVG',
  png: 'PNG'
})

export type Icons = Record<IconName, Element>

export const iconNames = () => Object.keys(ours())

const token = /<[!?][^>]*>|<(\/?)([\w:-]+)([^<>]*?)(\/?)>|([^<]+)/g
const attribute = /([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g

/**
 * An icon from the app's own SVG markup or text; nothing if the markup is not one whole `<svg>`.
 * A server has no DOM to read it with, and an HTML parser would be many times this plugin's size.
 */
export function readIcon(source: string): Element | undefined {
  const hidden = {'aria-hidden': 'true'}
  if (!source.trimStart().startsWith('<')) return h('span', hidden, [source])
  const open = [h('', {})]
  for (const [, closes, tag, attributes = '', empty, text] of source.matchAll(token)) {
    const parent = open.at(-1)!
    if (text?.trim()) parent.children.push({type: 'text', value: text})
    if (!tag) continue
    if (closes) {
      if (open.pop()!.tagName !== tag) return
      continue
    }
    const properties: Properties = {}
    for (const [, name, double, single] of attributes.matchAll(attribute))
      properties[name!] = double ?? single
    const element = h(tag, properties)
    parent.children.push(element)
    if (!empty) open.push(element)
  }
  const [svg, more] = open[0]!.children
  if (open.length > 1 || more || svg?.type !== 'element' || svg.tagName !== 'svg') return
  return {...svg, properties: {...svg.properties, ...hidden}}
}

let defaults: Icons | undefined

const readAll = (sources: Partial<Record<IconName, string>>) =>
  Object.fromEntries(
    Object.entries(sources).flatMap(([name, source]) => (source ? [[name, readIcon(source)]] : []))
  ) as Icons

export const readIcons = (given: Partial<Record<IconName, string>> = {}): Icons => ({
  ...(defaults ??= readAll(ours())),
  ...readAll(given)
})
