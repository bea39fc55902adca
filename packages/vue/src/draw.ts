import {findComponent, quietPropsOf, type ViewElement, type ViewNode} from '@dripmark/render/view'
import {
  createTextVNode,
  defineComponent,
  Fragment,
  h,
  onErrorCaptured,
  withMemo,
  type Component,
  type ComponentOptions,
  type PropType,
  type VNode,
  type VNodeRef
} from 'vue'

export type Types = Record<string, Component | undefined> | undefined
export type Draw = (view: ViewNode) => VNode

/** View nodes to vnodes. Vue skips a vnode that it has seen if `withMemo`, as in `v-memo`, made it. */
export function createDraw(types: Types, inPart = false): Draw {
  const cache = new WeakMap<ViewNode, VNode>()

  const draw: Draw = (view) => {
    let result = cache.get(view)
    if (!result) cache.set(view, (result = withMemo([], () => make(view), [], 0) as VNode))
    return result
  }

  function make(view: ViewNode): VNode {
    const {key} = view
    if (view.type === 'text') return Object.assign(createTextVNode(view.value), {key})
    if (view.type === 'element') return element(view)
    if (view.type === 'block' && !inPart) return h(Part, {key, view, types})
    return h(Fragment, {key}, view.children.map(draw))
  }

  function element(view: ViewElement): VNode {
    const {key, tag, attributes, node} = view
    const found = findComponent(view, types)
    if (!found)
      return h(tag, {...attributes, key, ref: view.ref as VNodeRef}, view.children.map(draw))

    const {component, card, props = card, children} = found
    const given = props
      ? {...wanted(component, props), key}
      : {...found.attributes, ...wanted(component, {node}, quietPropsOf(node)), key}
    // A slot may be drawn many times or in two places, so it shares no vnode.
    const slot = () =>
      children.map((child) =>
        child.type === 'text' ? child.value : h(Part, {key: child.key, view: child, types})
      )
    return h(component, given, {default: slot})
  }

  return draw
}

/** Leaves out the props that Vue would turn into attributes, because they are not declared. */
function wanted(component: Component, props: object, quiet: Record<string, () => unknown> = {}) {
  const {props: declared, inheritAttrs} = component as ComponentOptions<object>
  const names: unknown[] = Array.isArray(declared)
    ? declared
    : Object.keys((declared ?? {}) as object)
  const takesAll = inheritAttrs === false || (typeof component === 'function' && !declared)
  const result = Object.entries(props).filter(([name]) => takesAll || names.includes(name))
  for (const name in quiet) if (names.includes(name)) result.push([name, quiet[name]!()])
  return Object.fromEntries(result)
}

/** A block, which catches its components' errors, or a child of a component. */
const Part: Component = /* @__PURE__ */ defineComponent({
  name: 'MarkdownPart',
  props: {
    view: {type: Object as PropType<ViewNode>, required: true},
    types: Object as PropType<Types>
  },
  setup(props) {
    let types: Types
    let draw: Draw | undefined
    onErrorCaptured((error) => {
      if (props.view.type !== 'block') return
      props.view.fail(error)
      return false
    })
    return () => {
      if (!draw || types !== props.types) draw = createDraw((types = props.types), true)
      return draw(props.view)
    }
  }
})
