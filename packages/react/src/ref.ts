import {forwardRef, version, type ReactNode} from 'react'

/** React 19 hands a function its `ref` as a prop. This makes React 18 do the same. */
export const withRef = <Type extends (props: never) => ReactNode>(component: Type): Type =>
  version.startsWith('18.')
    ? (Object.assign(
        forwardRef((props: object, ref) => component({...props, ref} as never)),
        {displayName: component.name}
      ) as unknown as Type)
    : component
