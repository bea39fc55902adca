import {alike, withQuietProps} from '@dripmark/render/view'
import {
  computed,
  markRaw,
  toRaw,
  type Component,
  type ComputedRef,
  type FunctionalComponent
} from 'vue'
import type {Types} from './draw'

/**
 * Vue remounts when a component's definition changes, which for one written inline is on every
 * render. So a definition stays for as long as the new ones look like it, and a function gets a
 * lasting stand-in that calls the latest one.
 */
export function useComponents(given: () => Types): ComputedRef<Types> {
  let known: Types
  return computed<Types>((types) => {
    const latest = given()
    if (!latest) return (known = undefined)
    const next: Record<string, Component | undefined> = {}
    for (const name in latest) {
      const component = toRaw(latest[name])
      if (types && alike(component, toRaw(known?.[name]))) next[name] = types[name]
      else if (typeof component !== 'function' || '__vccOpts' in component) next[name] = component
      else {
        const call = () => (given()?.[name] ?? component) as FunctionalComponent
        const standIn: FunctionalComponent = (props, context) =>
          call()(withQuietProps(props), context) as unknown
        next[name] = Object.assign(standIn, component)
      }
    }
    known = {...latest}
    const names = Object.keys({...types, ...next})
    return types && names.every((name) => types[name] === next[name]) ? types : markRaw(next)
  })
}
