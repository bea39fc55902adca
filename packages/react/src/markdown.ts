import {createTextSource} from '@dripmark/render/text'
import {useState, type ReactNode} from 'react'
import {useRoot} from './root'
import type {MarkdownProps, MarkdownViewProps} from './types'

/** Shows the text so far. */
export function Markdown<Tag extends string = never>(props: MarkdownProps<Tag>): ReactNode {
  const [sourceFor] = useState(createTextSource)
  return useRoot(() => sourceFor(props), props, true)
}

/** Shows a source. It pulls in no parser. */
export function MarkdownView<Tag extends string = never>(props: MarkdownViewProps<Tag>): ReactNode {
  return useRoot(() => props.source, props, false)
}
