import {
  findComponent,
  withQuietProps,
  type ViewBlock,
  type ViewElement,
  type ViewNode
} from '@dripmark/render/view'
import {createElement, Fragment, type ElementType, type ReactNode} from 'react'
import {jsx} from 'react/jsx-runtime'
import {toProps} from './props'

export type Types = Record<string, ElementType | undefined>
export type Draw = (nodes: readonly ViewNode[]) => ReactNode[]

const holdsOnlyText = new Set(['style', 'title', 'textarea'])

/** A table has a style while it streams, and React would leave the empty attribute behind. */
function dropEmptyStyle(table: HTMLElement | null) {
  table?.removeAttribute('style')
}

/**
 * View nodes to React elements. React skips an element that it has seen, so a cache does the work of
 * `memo`, and a component's `children` are plain elements that it can inspect.
 */
export function createDraw(
  types: Types | undefined,
  wrap: (block: ViewBlock, children: ReactNode[]) => ReactNode
): Draw {
  const cache = new WeakMap<ViewNode, ReactNode>()

  /** In a block that came `whole`, nothing will be looked up again. */
  function all(nodes: readonly ViewNode[], whole = false): ReactNode[] {
    return nodes.map((view) => {
      if (view.type === 'text') return view.value
      if (whole) return one(view, true)
      let result = cache.get(view)
      if (!result) cache.set(view, (result = one(view, false)))
      return result
    })
  }

  function one(view: Exclude<ViewNode, {type: 'text'}>, whole: boolean): ReactNode {
    if (view.type === 'element') return element(view, whole)
    if (view.type === 'group') return jsx(Fragment, {children: all(view.children, whole)}, view.key)
    const children = all(view.children, view.whole)
    view.release?.()
    return wrap(view, children)
  }

  function element(view: ViewElement, whole: boolean): ReactNode {
    const found = findComponent(view, types)
    const own = found?.props ?? found?.card
    const props: Record<string, unknown> = own ? {...own} : toProps(view, found?.attributes)
    if (view.ref && !found) props.ref = view.ref
    else if (view.tag === 'table' && !found && !props.style && typeof document !== 'undefined') {
      props.ref = dropEmptyStyle
    }
    if (found && !own && typeof found.component !== 'string') props.node = view.node
    const nodes = found?.children ?? view.children
    const children = all(nodes, whole)
    // React matches bare text by its index. In an item that turns loose that would make it move a
    // code block past a newline, and a move resets the scroll position.
    if (view.tag === 'li' && !whole) {
      for (let index = 1; index < nodes.length; index++) {
        if (children[index] === '\n')
          children[index] = createElement(Fragment, {key: nodes[index]!.key}, '\n')
      }
    }
    // Components expect a lone child as it is. Elements that may grow get an array, or React would
    // replace their only text node when a second child comes.
    const lone = children.length === 1 && (whole || found || holdsOnlyText.has(view.tag))
    if (children.length > 0) props.children = lone ? children[0] : children
    const type = (found?.component ?? view.tag) as ElementType
    // React refuses an input that goes from `checked` to `defaultChecked`, so that is another one.
    if (!props.node) return jsx(type, props, 'defaultChecked' in props ? `${view.key}!` : view.key)
    const given = withQuietProps(props)
    // `String(children)` is how many components read their code, so it holds for coloured code too.
    if (view.tag === 'code' && typeof given.children === 'object') {
      const end = given['data-block'] ? '\n' : ''
      given.children = Object.defineProperty(children, 'toString', {
        value: () => `${given.code as string}${end}`
      })
    }
    const result = jsx(type, given, view.key)
    // React 18 copies the props, and so loses the quiet ones.
    return given === props || result.props === given
      ? result
      : {...result, props: withQuietProps(result.props as object)}
  }

  return (nodes) => all(nodes)
}
