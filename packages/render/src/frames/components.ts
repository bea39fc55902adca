import type {ContainerTag, InlineTag} from '@dripmark/core'
import type {Literal} from 'mdast'
import {dataOf} from '../base/data'
import {classesOf} from '../base/hast'
import type {Fence} from '../base/plugin'
import {plainClass} from '../decorate/decorate'
import {own} from '../decorate/hooks'
import {fences, isPendingMath} from '../decorate/recognise'
import {imageClass} from '../safe/image'
import {cardProps} from './cards'
import {inPre} from './tree'
import type {CardProps, RawTagProps, TagProps, ViewElement, ViewNode} from './types'

export interface Replacement<Component> {
  name: string
  component: Component
  /** For a fence or a tag. An element's component gets `attributes` and `node`. */
  props?: Fence | TagProps | RawTagProps
  /** In place of `props`, for a card. */
  card?: CardProps
  /** Those of the element, and what only its component is told. */
  attributes: ViewElement['attributes']
  children: readonly ViewNode[]
}

const asCode = new WeakMap<ViewElement, ViewElement[]>()

export const tagProps = ({name, attributes, data}: ContainerTag | InlineTag): TagProps => ({
  name,
  attributes,
  closed: !data?.pending
})

/** The user's component for an element, if there is one. */
export function findComponent<Component>(
  view: ViewElement,
  components: Record<string, Component | undefined> | undefined
): Replacement<Component> | undefined {
  if (!components) return
  const {node, attributes} = view
  const named = (
    name: string,
    children: readonly ViewNode[],
    props?: Replacement<Component>['props']
  ) => {
    const component = own(components, name)
    return component ? {name, component, props, attributes, children} : undefined
  }
  // The parser takes a tag in any case, as HTML does.
  const forTag = (children: readonly ViewNode[], props: TagProps | RawTagProps) => {
    const lower = props.name.toLowerCase()
    const key = Object.keys(components).find((name) => name.toLowerCase() === lower)
    return named(props.name, children, props) ?? (key ? named(key, children, props) : undefined)
  }

  const card = cardProps.get(node)
  if (card) {
    const found = named('$card', [])
    return found && {...found, card}
  }

  const code = fences.get(node)
  const tag = node.data?.mdast
  const text = code ? code.node : tag?.type === 'inlineCode' ? tag : undefined
  const raw = dataOf(text).tag
  if (code ?? raw) {
    // The child is the code as it would have been, for components that only frame it.
    const children = asCode.get(view) ?? [
      {...view, node: {...node, data: raw ? undefined : node.data}}
    ]
    asCode.set(view, children)
    const closed = !!raw?.closed && !dataOf(text).pending
    const found =
      (raw && forTag(children, {...raw, closed, value: (text as Literal).value})) ??
      (code &&
        (named(`language-${code.fence.language}`, children, code.fence) ??
          named('language-*', children, code.fence)))
    if (found) return found
  }

  if (attributes['data-tag'] && (tag?.type === 'containerTag' || tag?.type === 'inlineTag')) {
    const props = tagProps(tag)
    // Reasoning starts with a <summary> of ours.
    const isReasoning = view.tag === 'details'
    const children = isReasoning ? view.children.slice(1) : view.children
    const found =
      forTag(children, props) ?? (dataOf(tag).reasoning && named('think', children, props))
    if (found) return found
  }

  const isSpan = view.tag === 'code' && !inPre.has(node)
  const found =
    (isSpan ? named('inlineCode', view.children) : undefined) ?? named(view.tag, view.children)
  // These borrow a tag name, but are not what its component expects. And the text that stands in
  // for a failed block must not meet the component that failed.
  if (!found || view.ref || isPendingMath(node)) return
  if (classesOf(node).some((name) => name === imageClass || name === plainClass)) return
  if (view.tag === 'code' && !isSpan) found.attributes = {...attributes, 'data-block': 'true'}
  return found
}
