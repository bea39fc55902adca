import {findComponent, withQuietProps, type ViewElement, type ViewNode} from '@dripmark/render/view'
import type {Component, Instance} from './components'

/** A view node and what was made for it. Groups and blocks have no `node`. */
export interface Drawn {
  view: ViewNode
  node?: ChildNode
  children: Drawn[]
  custom?: {name: string; instance: Instance<object>}
}

export interface Scope {
  document: Document
  components: Record<string, Component<object> | undefined> | undefined
  fail: (error: unknown) => void
}

/** Makes the nodes of `parent` before `end` match `views`. Nodes that stay are never moved. */
export function patchChildren(
  parent: Node,
  old: readonly Drawn[],
  views: readonly ViewNode[],
  end: Node | null,
  scope: Scope
): Drawn[] {
  let same = 0
  while (same < views.length && old[same]?.view === views[same]) same++
  const result = old.slice(0, same)
  const rest = old.slice(same)
  const keys = rest.length > 0 && new Set(views.slice(same).map((view) => view.key))
  const kept = rest.filter((drawn) => (keys && keys.has(drawn.view.key)) || remove(drawn, scope))

  let next = 0
  for (const view of views.slice(same)) {
    const match = kept[next]?.view.key === view.key ? kept[next++] : undefined
    result.push(
      match?.view === view ? match : patch(parent, match, view, firstNode(kept, next) ?? end, scope)
    )
  }
  for (const drawn of kept.slice(next)) remove(drawn, scope)
  return result
}

function firstNode(list: readonly Drawn[], start: number): Node | undefined {
  for (let index = start; index < list.length; index++) {
    const node = list[index]!.node ?? firstNode(list[index]!.children, 0)
    if (node) return node
  }
}

function patch(
  parent: Node,
  old: Drawn | undefined,
  view: ViewNode,
  end: Node | null,
  scope: Scope
): Drawn {
  if (view.type === 'text') {
    if (old) setText(old.node as Text, (old.view as typeof view).value, view.value)
    const node = old?.node ?? parent.insertBefore(scope.document.createTextNode(view.value), end)
    return {view, node, children: []}
  }
  if (view.type !== 'element') {
    const inner = view.type === 'block' ? {...scope, fail: view.fail} : scope
    return {view, children: patchChildren(parent, old?.children ?? [], view.children, end, inner)}
  }

  const found = findComponent(view, scope.components)
  if (old && (old.custom?.name !== found?.name || !old.node)) {
    remove(old, scope)
    old = undefined
  }
  let drawn: Drawn
  if (found) {
    const props =
      found.props ?? found.card ?? withQuietProps({...found.attributes, node: view.node})
    try {
      const instance = old?.custom?.instance ?? found.component(props)
      if (old) instance.update?.(props)
      else parent.insertBefore(instance.element, end)
      const {element, content} = instance
      const children =
        content && patchChildren(content, old?.children ?? [], found.children, null, scope)
      return {view, node: element, children: children ?? [], custom: {name: found.name, instance}}
    } catch (error) {
      scope.fail(error)
      drawn = old ?? {view, children: []}
    }
  } else {
    drawn = patchElement(old, view, scope)
    if (!old) parent.insertBefore(drawn.node!, end)
  }
  return drawn
}

function patchElement(old: Drawn | undefined, view: ViewElement, scope: Scope): Drawn {
  const {tag, namespace, attributes, ref} = view
  const {document} = scope
  const before = old?.view as ViewElement | undefined
  const node =
    (old?.node as Element | undefined) ??
    (namespace ? document.createElementNS(namespace, tag) : document.createElement(tag))

  patchAttributes(node, before?.attributes, attributes)
  if (ref !== before?.ref) {
    before?.ref?.(null)
    ref?.(node)
  }
  return {
    view,
    node,
    children: patchChildren(node, old?.children ?? [], view.children, null, scope)
  }
}

type Attributes = ViewElement['attributes']

/** Compares with the last view, not with the DOM: a <details> that the reader opened stays open. */
export function patchAttributes(node: Element, before: Attributes | undefined, now: Attributes) {
  for (const name in before) if (!(name in now)) node.removeAttribute(name)
  for (const name in now) {
    const value = now[name]!
    if (value === before?.[name]) continue
    const text = value === true ? '' : value
    if (name === 'xlink:href') node.setAttributeNS('http://www.w3.org/1999/xlink', name, text)
    // A content security policy may refuse the attribute, but not the property.
    else if (name === 'style') (node as HTMLElement).style.cssText = text
    else node.setAttribute(name, text)
  }
}

/** Touches only the end that differs, so that the browser can keep the lines before it. */
function setText(node: Text, old: string, value: string) {
  // Code ends in a newline, and grows in front of it.
  let same = Math.max(old.length - 1, 0)
  if (!value.startsWith(old.slice(0, same))) same = 0
  while (same < old.length && old[same] === value[same]) same++
  node.replaceData(same, old.length - same, value.slice(same))
}

export function remove(drawn: Drawn, scope: Scope, attached = true): undefined {
  for (const child of drawn.children) remove(child, scope, attached && !drawn.node)
  if (drawn.view.type === 'element' && !drawn.custom) drawn.view.ref?.(null)
  if (attached) drawn.node?.remove()
  try {
    drawn.custom?.instance.destroy?.()
  } catch (error) {
    scope.fail(error)
  }
}
