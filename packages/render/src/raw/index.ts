import type {Element, ElementContent, Root} from 'hast'
import {raw} from 'hast-util-raw'
import {defaultSchema as github, sanitize, type Schema} from 'hast-util-sanitize'
import {htmlBlockNames} from 'micromark-util-html-tag-name'
import {withoutComments} from './comments'
import {h, text} from '../base/hast'
import {uniquePrefix} from '../base/options'
import type {Content, Plugin, Raw} from '../base/plugin'

export type {Schema}

const spans = 'abbr bdi bdo big cite dfn mark small time u'.split(' ')
const blocks = 'caption center col colgroup figcaption figure wbr'.split(' ')

/** These two would take a key of the app's, or send a click to one of its controls. */
const staysInside = (name: unknown) => name !== 'accessKey' && name !== 'htmlFor'

/** GitHub's schema, and the other tags that only give text a meaning or a look. */
export const defaultSchema: Schema = {
  ...github,
  tagNames: [...github.tagNames!, ...spans, ...blocks],
  attributes: {...github.attributes, '*': github.attributes!['*']!.filter(staysInside)}
}

/**
 * Renders the HTML in a message, as far as the schema allows. The schema judges only what was
 * written as HTML, so the result is the same wherever this stands among the plugins.
 */
export function rawHtml(options: {schema?: Schema} = {}): Plugin {
  const schema = {...defaultSchema, ...options.schema}
  const allowed = new Set(schema.tagNames)
  const plain = new WeakSet<object>()

  /** HTML with no allowed tag, such as `List<String>`, stays visible. */
  function isMarkup({value}: Raw): boolean {
    const names = [...value.matchAll(/<\/?([a-z][\w:-]*)/gi)].map((match) =>
      match[1]!.toLowerCase()
    )
    return value.startsWith('<!--') || names.some((name) => allowed.has(name))
  }

  function holdsMarkup(node: Root | Content): boolean {
    if (node.type === 'raw') return isMarkup(node)
    if (!('children' in node) || plain.has(node)) return false
    if ((node.children as Content[]).some(holdsMarkup)) return true
    plain.add(node)
    return false
  }

  return {
    name: 'raw-html',
    options,
    transformMdast: (tree, {block}) => withoutComments(tree, !block.committed),
    transform(tree, {idPrefix, block}) {
      if (!holdsMarkup(tree)) return

      const isWord = block.committed ? findWords(tree) : () => false
      const isTag = (nodes: Content[], index: number) =>
        isMarkup(nodes[index] as Raw) && !isWord(nodes, index)

      // Our own nodes cross the parser and the sanitiser as bare stand-ins, numbered in an
      // attribute whose name the text cannot guess.
      const secret = uniquePrefix().replaceAll('-', '')
      const originals: (Element | Raw)[] = []

      const disguise = (nodes: Content[]): Content[] =>
        nodes.flatMap((node, index): Content | Content[] => {
          if (isLayoutBreak(nodes, index)) return []
          if (node.type === 'raw' ? isTag(nodes, index) : node.type !== 'element') return node
          const number = {[secret]: `${originals.push(node as Element | Raw) - 1}`}
          if (node.type !== 'element') return h(secret, number, [text(node.value)])
          const tag = allowed.has(node.tagName) && node.tagName !== 'input' ? node.tagName : secret
          return h(tag, number, disguise(node.children))
        })

      const restore = (nodes: ElementContent[], depth: number): Content[] =>
        nodes.flatMap((node): Content | Content[] => {
          if (node.type !== 'element') return node
          if (depth > maxDepth)
            throw new RangeError(`HTML over ${maxDepth} levels deep shows as text.`)
          const original = originals[Number(node.properties[secret])]
          if (original?.type === 'raw') return original
          const children = restore(node.children, depth + 1) as ElementContent[]
          // A block-level tag in a paragraph leaves empty paragraphs on both sides.
          if (node.tagName === 'p' && children.every(isBlank)) return []
          return {...(original ?? node), children}
        })

      const parsed = raw({type: 'root', children: disguise(tree.children as Content[])} as Root)
      const clean = sanitize(parsed, {
        ...schema,
        clobberPrefix: idPrefix || schema.clobberPrefix,
        tagNames: [...allowed, secret],
        attributes: {...schema.attributes, '*': [...(schema.attributes?.['*'] ?? []), secret]}
      }) as Root
      return {type: 'root', children: restore(clean.children as ElementContent[], 0)} as Root
    }
  }
}

const maxDepth = 256

function htmlIn(node: Root | Content): string {
  if (node.type === 'raw') return node.value
  return 'children' in node ? (node.children as Content[]).map(htmlIn).join('') : ''
}

/** In `sleep <time>` and `use <figure> here`, a tag that nothing closes is a word. */
function findWords(tree: Root) {
  const html = htmlIn(tree).toLowerCase()
  const unclosed = (names: string[]) =>
    names
      .filter((name) => name !== 'wbr' && !html.includes(name === 'col' ? '<table' : `</${name}`))
      .map((name) => `<${name}>`)
  const [anywhere, amongWords] = [unclosed(spans), unclosed(blocks)]
  const hasWords = (node?: Content) => node?.type === 'text' && !isBlank(node)
  return (nodes: Content[], index: number) => {
    const {value} = nodes[index] as Raw
    // On a line of its own, it may be closed in a later block.
    const inProse = hasWords(nodes[index - 1]) || hasWords(nodes[index + 1])
    return anywhere.includes(value) || (inProse && amongWords.includes(value))
  }
}

const isBlank = (node: Content | undefined) => node?.type === 'text' && !node.value.trim()

/** A newline beside a block-level tag lays out the source. It is not meant as a `<br>`. */
function isLayoutBreak(nodes: Content[], index: number): boolean {
  const node = nodes[index]
  if (node?.type !== 'element' || node.tagName !== 'br' || node.data?.mdast) return false
  return [-1, 1].some((step) => {
    const beside = nodes[index + (isBlank(nodes[index + step]) ? 2 * step : step)]
    const name = beside?.type === 'raw' && /^<\/?(\w+)/.exec(beside.value)?.[1]
    return !!name && htmlBlockNames.includes(name.toLowerCase())
  })
}
