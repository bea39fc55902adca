import {dataOf} from '../base/data'
import {plainClass} from '../decorate/decorate'
import {own} from '../decorate/hooks'
import {fences, isPendingMath} from '../decorate/recognise'
import {classesOf} from '../base/hast'
import type {Fence} from '../base/plugin'
import {imageClass} from '../safe/image'
import {cardProps} from './cards'
import type {CardProps, TagProps, ViewElement, ViewNode} from './types'

export interface Replacement<Component> {
  name: string
  component: Component
  /** For a fence or a tag. An element's component gets the attributes and `node`. */
  props?: Fence | TagProps
  /** In place of `props`, for a card. */
  card?: CardProps
  children: readonly ViewNode[]
}

const plainFences = new WeakMap<ViewElement, ViewElement[]>()

/** The user's component for an element, if there is one. */
export function findComponent<Component>(
  view: ViewElement,
  components: Record<string, Component | undefined> | undefined
): Replacement<Component> | undefined {
  if (!components) return
  const {node} = view
  const named = (
    name: string,
    children: readonly ViewNode[],
    props?: Replacement<Component>['props']
  ) => {
    const component = own(components, name)
    return component ? {name, component, props, children} : undefined
  }

  const card = cardProps.get(node)
  if (card) {
    const found = named('$card', [])
    return found && {...found, card}
  }

  const fence = fences.get(node)
  if (fence) {
    // The child is the code block as it would have been, for components that only frame it.
    const children = plainFences.get(view) ?? [{...view, node: {...node}}]
    plainFences.set(view, children)
    const found =
      named(`language-${fence.language}`, children, fence) ?? named('language-*', children, fence)
    if (found) return found
  }

  const tag = node.data?.mdast
  if (view.attributes['data-tag'] && (tag?.type === 'containerTag' || tag?.type === 'inlineTag')) {
    const props = {name: tag.name, attributes: tag.attributes, closed: !tag.data?.pending}
    // Reasoning starts with a <summary> of ours.
    const isReasoning = view.tag === 'details'
    const children = isReasoning ? view.children.slice(1) : view.children
    const found =
      named(tag.name, children, props) ?? (dataOf(tag).reasoning && named('think', children, props))
    if (found) return found
  }

  // These borrow a tag name, but are not what its component expects. And the text that stands in
  // for a failed block must not meet the component that failed.
  const found = named(view.tag, view.children)
  if (!found || view.ref || isPendingMath(node)) return
  return classesOf(node).some((name) => name === imageClass || name === plainClass)
    ? undefined
    : found
}
