// The same components for React Server Components: drawn once, with no state and no client code.
import {createTextSource} from '@dripmark/render/text'
import {drawOnce, type Frame} from '@dripmark/render/view'
import {Fragment, useId, type ReactNode} from 'react'
import {createDraw} from './draw'
import {prefixFrom, rootProps} from './props'
import type {MarkdownProps, MarkdownViewProps} from './types'

/** It suspends only if a plugin has work under way, such as a language to load. */
export function MarkdownView(props: MarkdownViewProps): ReactNode | Promise<ReactNode> {
  const id = useId()
  const draw = createDraw(props.components, ({key}, children) => (
    <Fragment key={key}>{children}</Fragment>
  ))
  const root = (frame: Frame) => <div {...rootProps(props, frame)}>{draw(frame.children)}</div>
  const frame = drawOnce(props.source, {...props, idPrefix: props.idPrefix ?? prefixFrom(id)})
  return 'then' in frame ? frame.then(root) : root(frame)
}

export function Markdown(props: MarkdownProps): ReactNode {
  return <MarkdownView {...props} source={createTextSource()(props)} />
}
