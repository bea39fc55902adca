import {drawOnce, type Frame} from '@dripmark/render/view'
import {Fragment, type ReactElement} from 'react'
import {createDraw} from './draw'
import {rootProps} from './props'
import type {MarkdownViewProps} from './types'

/** A message drawn once, with no state. A promise only if a plugin has work under way. */
export function drawStatic(props: MarkdownViewProps): ReactElement | Promise<ReactElement> {
  const draw = createDraw(props.components, ({key}, children) => (
    <Fragment key={key}>{children}</Fragment>
  ))
  const root = (frame: Frame) => <div {...rootProps(props, frame)}>{draw(frame.children)}</div>
  const frame = drawOnce(props.source, props)
  return 'then' in frame ? frame.then(root) : root(frame)
}
