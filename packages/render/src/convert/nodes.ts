import type {Element, Properties} from 'hast'
import type {Code, Image, ImageReference, Link, LinkReference, Nodes} from 'mdast'
import {h, text} from '../base/hast'
import type {Content} from '../base/plugin'
import {blockquote, containerTag, inlineTag} from './chat'
import type {Converter, Place} from './converter'
import {dataOf, type NodeData} from '../base/data'
import {footnoteReference} from './footnotes'
import {list} from './list'
import type {Target} from './message'
import {table} from './table'

/** A node from an extension. */
interface Other {
  type: string
  value?: string
  children?: []
  data?: NodeData
}

const spans = {paragraph: 'p', emphasis: 'em', strong: 'strong', delete: 'del'}

export function convertNode(
  node: Nodes,
  state: Converter,
  flow: boolean,
  place?: Place
): Content[] {
  switch (node.type) {
    case 'text':
      if (dataOf(node).hName) break
      return words(node.value, state)
    case 'paragraph':
    case 'emphasis':
    case 'strong':
    case 'delete':
      return [state.element(node, spans[node.type], {}, state.all(node))]
    case 'heading': {
      const id = state.settings.idPrefix + (state.message.answers.get(node) as string)
      return [state.element(node, `h${node.depth}`, {id}, state.all(node))]
    }
    case 'inlineCode':
      return [
        state.element(node, 'code', pendingMark(node), [text(node.value.replace(/\r\n?|\n/g, ' '))])
      ]
    case 'code':
      return [code(node, state)]
    case 'break':
      return [state.element(node, 'br', {}), text('\n')]
    case 'thematicBreak':
      return [state.element(node, 'hr', {})]
    case 'html':
      return [{type: 'raw', value: unixLines(node.value), data: {block: flow}}]
    case 'link':
    case 'image':
      return [
        resource(node, (state.message.answers.get(node) as Target | undefined) ?? node, state)
      ]
    case 'linkReference':
    case 'imageReference':
      return reference(node, state)
    case 'footnoteReference':
      return [footnoteReference(node, state)]
    case 'list':
      return [list(node, state)]
    case 'table':
      return [table(node, state, !!place?.open)]
    case 'blockquote':
      return [blockquote(node, state, place)]
    case 'containerTag':
      return [containerTag(node, state, place)]
    case 'inlineTag':
      return [inlineTag(node, state)]
    case 'definition':
    case 'footnoteDefinition':
    case 'yaml':
      return []
  }
  return other(node, state, flow)
}

/** Not empty, so that a component can test its prop for truth. */
const pendingMark = (node: Nodes): Properties => (node.data?.pending ? {dataPending: 'true'} : {})

/** An HTML parser turns CR into LF, so a CR would not survive server rendering. */
const unixLines = (value: string) => (value.includes('\r') ? value.replace(/\r\n?/g, '\n') : value)

/** With the spaces on both sides. A run of spaces is tried only from its start, which keeps it linear. */
const lineEnd = /(?:(?<![ \t])[ \t]+)?\n[ \t]*/g

function words(value: string, state: Converter): Content[] {
  if (!value.includes('\n') && !value.includes('\r')) return [text(value)]
  const trimmed = unixLines(value).replace(lineEnd, '\n')
  if (state.settings.breaks === false) return [text(trimmed)]
  const result: Content[] = []
  for (const line of trimmed.split('\n')) {
    if (result.length > 0) result.push(h('br', {}), text(`\n${line}`))
    else result.push(text(line))
  }
  return result
}

function code(node: Code, state: Converter): Element {
  const language = node.lang?.split(/\s/, 1)[0]
  const properties = language ? {className: [`language-${language}`]} : {}
  const value = node.value && `${unixLines(node.value)}\n`
  const inner = state.element(node, 'code', properties, [text(value)])
  if (node.meta) Object.assign(inner.data!, {meta: node.meta})
  return standFor(node, h('pre', {dir: 'ltr'}, [inner]))
}

function standFor(mdast: Nodes, {type, tagName, properties, children}: Element): Element {
  return {type, tagName, properties, children, data: {mdast}}
}

/** Percent-encodes as micromark does: what is encoded stays, and half a character is replaced. */
const normalizeUri = (url: string) =>
  url
    .replace(/\p{Cs}/gu, '\ufffd')
    .replace(/%(?![\dA-Za-z]{2})|[^!#-;=?-Z_a-z~]/gu, encodeURIComponent)

/** `120x40`, `120x`, `x40`, or one of those after the words and a pipe. */
const size = /(?:^|\|) ?([1-9]\d{0,3})?[x×]([1-9]\d{0,3})?$/

function resource(
  node: Link | Image | LinkReference | ImageReference,
  {url, title, slug}: Target,
  state: Converter
): Element {
  const {pending, cutOff} = dataOf(node)
  const known = !pending && !(cutOff && !url)
  const address = known
    ? normalizeUri(slug ? `#${state.settings.idPrefix}${slug}` : url)
    : undefined
  const rest = title == null ? {} : {title}
  if ('children' in node) {
    return state.element(node, 'a', {href: address, ...rest, ...pendingMark(node)}, state.all(node))
  }
  const properties: Properties = {src: address, alt: node.alt ?? '', ...rest}
  const [given, width, height] = (known && size.exec(node.alt ?? '')) || []
  if (width ?? height) properties.alt = node.alt!.slice(0, -given!.length).trimEnd()
  if (width) properties.width = Number(width)
  if (height) properties.height = Number(height)
  return state.element(node, 'img', properties)
}

function reference(node: LinkReference | ImageReference, state: Converter): Content[] {
  const target = state.message.answers.get(node) as Target | undefined
  if (target || node.data?.pending) return [resource(node, target ?? {url: ''}, state)]
  const suffixes = {shortcut: '', collapsed: '[]', full: `[${node.label ?? node.identifier}]`}
  const label = 'children' in node ? state.all(node) : [text(node.alt ?? '')]
  const opener = node.type === 'imageReference' ? '![' : '['
  return [text(opener), ...label, text(`]${suffixes[node.referenceType]}`)]
}

function other(mdast: Nodes, state: Converter, flow: boolean): Content[] {
  const {type, value = '', children, data} = mdast as Other
  if (type === 'math' || type === 'inlineMath') {
    const display = type === 'math'
    const className = ['language-math', display ? 'math-display' : 'math-inline']
    const inner = data?.pending
      ? h('code', {className: ['math-pending']})
      : h('code', {className}, [text(unixLines(value))])
    return [standFor(mdast, display ? h('pre', {dir: 'ltr'}, [inner]) : inner)]
  }
  if (type === 'toml') return []
  if (!children && !data?.hName && !data?.hChildren && !data?.hProperties) {
    return [text(value)]
  }
  // A <div> in a paragraph would end the paragraph when the HTML is parsed.
  const content = children ? state.all({children}, flow && holdsBlocks(children)) : [text(value)]
  return [state.element(mdast, flow ? 'div' : 'span', {}, content)]
}

const holdsBlocks = (children: Nodes[]) =>
  children.some((child) => /^(paragraph|heading|list|code|blockquote|table)$/.test(child.type))
