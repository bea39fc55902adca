// hast to the keyed nodes that adapters draw, reusing all that it can of the last tree.
import type {Element, ElementContent} from 'hast'
import {keptCount, matcher} from '../base/match'
import {sameItems} from '../base/same'
import {namespaceOf, toAttributes} from './attributes'
import type {ViewElement, ViewNode, ViewText} from './types'
import {Widget} from './widget'

export const groupSize = 64
/** React refuses whitespace here, and browsers do not draw it. */
const holdsNoText = /^(table|thead|tbody|tfoot|tr|colgroup)$/

/** The children of `pre` elements: a `code` among them is a block. */
export const inPre = new WeakSet<ElementContent>()

/** A parent's children, with what it takes to reuse them. */
export interface Children {
  children: readonly ViewNode[]
  nodes: readonly ElementContent[]
  /** `children` before they were grouped. */
  flat: readonly ViewNode[]
  elements: readonly Built[]
  /** The text before the first element. */
  lead: ViewText | undefined
  /** Elements that this parent has ever had: the next key. */
  count: number
}

interface Built extends Children {
  kind: string
  /** Its index among the parent's `nodes`, and where it ends in the parent's `flat`. */
  at: number
  end: number
  view: ViewElement
  /** The text that follows. It is keyed by this element, so it never changes sides. */
  tail: ViewText | undefined
  widget: Widget | undefined
}

const none: never[] = []
const firstNewline: ViewText = {type: 'text', key: 't', value: '\n'}

type Fail = (error: unknown) => void

export function buildChildren(
  nodes: readonly ElementContent[],
  old: Children | undefined,
  fail: Fail,
  namespace?: string,
  dropSpace = false
): Children {
  const only = nodes.length === 1 && nodes[0]!
  // Most elements hold one text.
  if (only && only.type === 'text' && only.value && !dropSpace) {
    const {value} = only
    const lead: ViewText = old?.lead?.value === value ? old.lead : {type: 'text', key: 't', value}
    const flat = [lead]
    return {children: flat, nodes, flat, elements: none, lead, count: old?.count ?? 0}
  }
  const kept = old ? keptCount(old.elements, old.nodes, nodes) : 0
  const take = matcher(old?.elements ?? [], kept)
  const elements = old?.elements.slice(0, kept) ?? []
  let last = elements.at(-1)
  const unchanged = last?.end ?? 0
  const flat = old?.flat.slice(0, unchanged) ?? []
  let count = old?.count ?? 0
  let lead = old?.lead ?? firstNewline
  let value = ''

  const endText = () => {
    if (value && !(dropSpace && (value === '\n' || !value.trim()))) {
      let text = last ? last.tail : lead
      if (text?.value !== value) text = {type: 'text', key: `${last?.view.key ?? ''}t`, value}
      if (last) last.tail = text
      else lead = text
      flat.push(text)
    }
    value = ''
  }

  for (let at = (last?.at ?? -1) + 1; at < nodes.length; at++) {
    const node = nodes[at]!
    if (node.type === 'text') value += node.value
    if (node.type !== 'element') continue
    endText()
    // A widget's element holds things that the adapter does not know of, so only a widget gets it.
    const kind = node.data?.mount && !node.children.length ? `${node.tagName}!` : node.tagName
    const match = take(kind)
    last =
      match?.view.node === node
        ? match
        : buildElement(node, kind, match?.view.key ?? `${count++}`, match, fail, namespace)
    elements.push(last)
    last.at = at
    last.end = flat.push(last.view)
  }
  endText()
  return {children: group(flat, old?.children ?? [], unchanged), nodes, flat, elements, lead, count}
}

function buildElement(
  node: Element,
  kind: string,
  key: string,
  old: Built | undefined,
  fail: Fail,
  outer: string | undefined
): Built {
  const tag = node.tagName
  const namespace = namespaceOf(tag, outer)
  const inner = tag === 'foreignObject' ? undefined : namespace
  if (tag === 'pre') for (const child of node.children) inPre.add(child)
  const built = buildChildren(node.children, old, fail, inner, holdsNoText.test(tag))
  const {children, nodes, flat, elements, lead, count} = built

  const mount = node.data?.mount
  const widget = mount && (old?.widget ?? new Widget(fail, kind !== tag))
  const ref =
    old && old.view.node.data?.mount === mount ? old.view.ref : mount && widget?.ref(mount)
  const attributes = toAttributes(node.properties, namespace)
  const view: ViewElement = {type: 'element', key, tag, namespace, attributes, children, node, ref}
  return {
    kind,
    at: 0,
    end: 0,
    view,
    tail: old?.tail,
    widget,
    children,
    nodes,
    flat,
    elements,
    lead,
    count
  }
}

/**
 * Leaves the first nodes as they are, so that nothing moves when a list gets long. The first
 * `unchanged` nodes are known to be those of `old`.
 */
export function group(
  flat: readonly ViewNode[],
  old: readonly ViewNode[],
  unchanged: number
): readonly ViewNode[] {
  const result = flat.slice(0, groupSize)
  for (let start = groupSize; start < flat.length; start += groupSize) {
    if (start + groupSize <= unchanged) {
      result.push(old[result.length]!)
      continue
    }
    const children = flat.slice(start, start + groupSize)
    const known = old[result.length]
    const same = known?.type === 'group' && sameItems(known.children, children)
    result.push(same ? known : {type: 'group', key: `g${start}`, children})
  }
  return sameItems(result, old) ? old : result
}
