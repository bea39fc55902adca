// React remounts when a component's function changes, which for one written inline is on every
// render. So each function gets a lasting stand-in that calls the latest one, for as long as their
// source text is the same (and with it, their hooks).
import {alike, withQuietProps} from '@dripmark/render/view'
import {
  createContext,
  createElement,
  useContext,
  useState,
  type ElementType,
  type ReactNode
} from 'react'
import {Boundary} from './boundary'
import {createDraw, type Types} from './draw'

type Plain = (props: object) => ReactNode

export const Latest = createContext<Types>({})

const isPlain = (type: unknown) =>
  typeof type === 'function' && !(type.prototype as {isReactComponent?: object})?.isReactComponent

function standIn(name: string): ElementType {
  const StandIn: Plain = (props) => (useContext(Latest)[name] as Plain)(withQuietProps(props))
  return Object.assign(StandIn, {displayName: `Dripmark(${name})`})
}

const sameEntries = (left: Types, right: Types) =>
  alike(Object.keys(left), Object.keys(right)) &&
  Object.keys(left).every((name) => left[name] === right[name])

const drawWith = (types: Types | undefined) =>
  createDraw(types, (block, children) => createElement(Boundary, {key: block.key, block}, children))

function createCache() {
  let state = {latest: {} as Types, types: {} as Types, draw: drawWith(undefined)}
  return (latest: Types) => {
    if (sameEntries(latest, state.latest)) return state
    const types: Types = {}
    for (const [name, type] of Object.entries(latest)) {
      if (!isPlain(type)) types[name] = type
      else types[name] = alike(type, state.latest[name]) ? state.types[name] : standIn(name)
    }
    const draw = sameEntries(types, state.types) ? state.draw : drawWith(types)
    return (state = {latest, types, draw})
  }
}

export function useComponents(components: object | undefined) {
  const [cache] = useState(createCache)
  return cache((components ?? {}) as Types)
}
