import {createTextSource} from '@dripmark/render/text'
import {useState, type ReactNode} from 'react'
import {withRef} from './ref'
import {useRoot} from './root'
import {withText} from './text'
import type {MarkdownProps, MarkdownViewProps} from './types'

/** Shows the text so far. */
export const Markdown = /* @__PURE__ */ withRef(function Markdown<
  Tag extends string = never,
  Raw extends string = never
>(props: MarkdownProps<Tag, Raw>): ReactNode {
  const [sourceFor] = useState(createTextSource)
  return useRoot(() => sourceFor(withText(props)), props, true)
})

/** Shows a source. It pulls in no parser. */
export const MarkdownView = /* @__PURE__ */ withRef(function MarkdownView<
  Tag extends string = never,
  Raw extends string = never
>(props: MarkdownViewProps<Tag, Raw>): ReactNode {
  return useRoot(() => props.source, props, false)
})
