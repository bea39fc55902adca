import {quietPropsOf, type NodeProps} from '@dripmark/render/view'
import type {Component} from 'svelte'

const wrappers = new WeakMap<object, Component<object>>()

const quiet = (props: object, name: string | symbol) => {
  const getters = quietPropsOf((props as NodeProps).node)
  return getters && Object.hasOwn(getters, name) ? getters[name as string] : undefined
}

/** The component with the quiet props of its `node`. A proxy keeps the other props reactive. */
export function withQuiet(component: Component<object>): Component<object> {
  let wrapper = wrappers.get(component)
  if (!wrapper) {
    const get = (props: object, name: string | symbol): unknown =>
      quiet(props, name)?.() ?? Reflect.get(props, name)
    wrapper = (internals, props) => component(internals, new Proxy(props, {get}))
    wrappers.set(component, wrapper)
  }
  return wrapper
}
