import {findComponent, type ViewBlock, type ViewNode} from '@dripmark/render/view'
import {createElement, Fragment, type ElementType, type ReactNode} from 'react'
import {toProps} from './props'

export type Types = Record<string, ElementType | undefined>
export type Draw = (nodes: readonly ViewNode[]) => ReactNode[]

/**
 * View nodes to React elements. React skips an element or an array that it has seen, so a cache
 * does the work of `memo`, and a component's `children` are plain elements that it can inspect.
 */
export function createDraw(
  types: Types | undefined,
  wrap: (block: ViewBlock, children: ReactNode[]) => ReactNode
): Draw {
  const cache = new WeakMap<ViewNode, ReactNode>()

  const all: Draw = (nodes) =>
    nodes.map((view) => {
      if (view.type === 'text') return view.value
      let result = cache.get(view)
      if (!result) cache.set(view, (result = one(view)))
      return result
    })

  function one(view: Exclude<ViewNode, {type: 'text'}>): ReactNode {
    if (view.type === 'group') return createElement(Fragment, {key: view.key}, all(view.children))
    if (view.type === 'block') return wrap(view, all(view.children))

    const found = findComponent(view, types)
    const props: Record<string, unknown> = {...(found?.props ?? toProps(view)), key: view.key}
    if (view.ref) props.ref = found ? undefined : view.ref
    if (found && !found.props && typeof found.component !== 'string') props.node = view.node
    const nodes = found?.children ?? view.children
    const children = all(nodes)
    // React matches bare text by its index. In an item that turns loose that would make it move a
    // code block past a newline, and a move resets the scroll position.
    if (view.tag === 'li') {
      for (const [index, {key}] of nodes.entries()) {
        if (index > 0 && children[index] === '\n')
          children[index] = createElement(Fragment, {key}, '\n')
      }
    }
    // Components expect a lone child as it is. Elements get an array, or React would replace their
    // only text node when a second child comes.
    const lone = children.length === 1 && (found || /^(style|title|textarea)$/.test(view.tag))
    if (children.length > 0) props.children = lone ? children[0] : children
    return createElement(found?.component ?? view.tag, props)
  }

  return all
}
