// The same components for React Server Components: drawn once, with no state and no client code.
import {createTextSource} from '@dripmark/render/text'
import {useId, type ReactNode} from 'react'
import {prefixFrom} from './props'
import {drawStatic} from './static'
import {withText} from './text'
import type {MarkdownProps, MarkdownViewProps} from './types'

/** It suspends only if a plugin has work under way, such as a language to load. */
export function MarkdownView(props: MarkdownViewProps): ReactNode | Promise<ReactNode> {
  const id = useId()
  return drawStatic({...props, idPrefix: props.idPrefix ?? prefixFrom(id)})
}

export function Markdown(props: MarkdownProps): ReactNode {
  return <MarkdownView {...props} source={createTextSource()(withText(props))} />
}
