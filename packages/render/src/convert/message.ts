// What a node needs to know of the rest of its message: definitions, footnote numbers, free ids.
import {DripmarkError} from '@dripmark/core/diffs'
import type {Definition, FootnoteDefinition, Nodes, Parents} from 'mdast'
import {plainText} from '../base/plain-text'
import {alike} from '../base/same'
import {createMapper} from './mapper'

/** Far above core's default. It keeps the recursive steps after this one off the stack's end. */
const maxDepth = 256
/** Characters that repeated references may copy: one long address, used often, is quadratic. */
const maxExpansion = 2_000_000

const none: readonly Nodes[] = []
const sharedCache = new WeakMap<Nodes, readonly Nodes[]>()
const mapChildren = /* @__PURE__ */ createMapper<readonly Nodes[]>()
const slugCache = new WeakMap<Nodes, string>()

function isShared(node: Nodes): boolean {
  const {type} = node
  if (type === 'link') return node.url.startsWith('#')
  return (
    type === 'heading' ||
    type === 'definition' ||
    (type.length > 12 && /^(footnoteDefinition|(link|image|footnote)Reference)$/.test(type))
  )
}

function checkDepth(depth: number) {
  if (depth <= maxDepth) return
  throw new DripmarkError('max-depth', `A block over ${maxDepth} levels deep shows as text.`)
}

/** The nodes in a tree that affect other blocks, or depend on them. */
export function findShared(node: Nodes, found: Nodes[] = [], depth = 0): readonly Nodes[] {
  checkDepth(depth)
  if (isShared(node)) found.push(node)
  for (const child of (node as Partial<Parents>).children ?? none) {
    if (child.type !== 'text') findShared(child, found, depth + 1)
  }
  return found
}

/** `findShared` for a tree that grows: it walks only what is new. */
export function sharedNodes(node: Nodes, depth = 0): readonly Nodes[] {
  if (node.type === 'text') return none
  let result = sharedCache.get(node)
  if (result) return result
  checkDepth(depth)
  result = isShared(node) ? [node] : none
  if ('children' in node) {
    const children: readonly Nodes[] = node.children
    const lists = mapChildren(children, 0, (child) => sharedNodes(child, depth + 1))
    if (lists.some((list) => list !== none)) result = [result, ...lists].flat()
  }
  sharedCache.set(node, result)
  return result
}

export interface Footnote {
  node: FootnoteDefinition
  number: number
  uses: number
}

export interface Target extends Pick<Definition, 'url' | 'title'> {
  /** Of the heading that it leads to. */
  slug?: string
}

/** A link to a heading gets a new target whenever the message is read. */
export const sameAnswer = (left: unknown, right: unknown) =>
  left === right || (!!(left as Target | undefined)?.slug && alike(left, right))

export interface Message {
  version: number
  shared: readonly Nodes[]
  /** A heading's slug, where a link leads, or `number-use` for a footnote reference. */
  answers: Map<Nodes, string | Target>
  /** In the order of first use. */
  footnotes: Map<string, Footnote>
}

export function readMessage(shared: readonly Nodes[], version: number): Message {
  const answers: Message['answers'] = new Map()
  const footnotes: Message['footnotes'] = new Map()
  const links = new Map<string, Definition>()
  const notes = new Map<string, FootnoteDefinition>()
  const slugs = new Map<string, number>()
  const used = new Set<Definition>()
  let expansion = 0

  for (const node of shared) {
    if (node.type === 'definition' && !links.has(idOf(node))) links.set(idOf(node), node)
    if (node.type === 'footnoteDefinition' && !notes.has(idOf(node))) notes.set(idOf(node), node)
  }
  answer(shared, 0)
  // A Map's iterator also reaches the footnotes that these ones use.
  for (const {node} of footnotes.values()) answer(sharedNodes(node), 1)
  for (const node of shared) {
    if (node.type !== 'link' && node.type !== 'linkReference') continue
    const {url, title} = (
      node.type === 'link' ? node : (answers.get(node) ?? {})
    ) as Partial<Target>
    if (!url?.startsWith('#') || url === '#') continue
    const slug = slugify(decode(url.slice(1)))
    if (slugs.has(slug)) answers.set(node, {url, title, slug})
  }
  return {version, shared, answers, footnotes}

  function answer(nodes: readonly Nodes[], start: number) {
    for (let index = start; index < nodes.length; index++) {
      const node = nodes[index]!
      if (node.type === 'footnoteDefinition') {
        // What a footnote holds counts only if the footnote is used.
        index += sharedNodes(node).length - 1
      } else if (node.type === 'heading') {
        const base = slugOf(node)
        let slug = base
        while (slugs.has(slug)) {
          const count = slugs.get(base)! + 1
          slugs.set(base, count)
          slug = `${base}-${count}`
        }
        slugs.set(slug, 0)
        answers.set(node, slug)
      } else if (node.type === 'footnoteReference') {
        const note = notes.get(idOf(node))
        if (!note) continue
        const footnote = footnotes.get(idOf(node)) ?? {
          node: note,
          number: footnotes.size + 1,
          uses: 0
        }
        footnotes.set(idOf(node), footnote)
        answers.set(node, `${footnote.number}-${++footnote.uses}`)
      } else if (node.type === 'linkReference' || node.type === 'imageReference') {
        const link = links.get(idOf(node))
        if (!link) continue
        if (used.has(link)) {
          expansion += link.url.length + (link.title?.length ?? 0)
          if (expansion > maxExpansion) continue
        }
        used.add(link)
        answers.set(node, link)
      }
    }
  }
}

const idOf = (node: {identifier: string}) => node.identifier.toUpperCase()

function slugOf(node: Nodes): string {
  let slug = slugCache.get(node)
  if (slug === undefined) {
    slugCache.set(node, (slug = slugify(plainText(node))))
  }
  return slug
}

function slugify(words: string): string {
  const slug = words
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}\s_-]/gu, '')
    .replace(/\s/g, '-')
  // Footnotes own these ids.
  return /^(fn-|fnref-|footnote-label$|$)/.test(slug) ? `h-${slug}` : slug
}

export function decode(address: string): string {
  try {
    return decodeURIComponent(address)
  } catch {
    return address
  }
}
