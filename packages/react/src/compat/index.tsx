import type {ReactNode} from 'react'
import {Markdown as Own} from '../markdown'
import {withRef} from '../ref'
import type {Options} from './options'
import {useProps} from './use-props'

/** Takes the props of react-markdown. Async plugins work in it too. */
const Markdown = /* @__PURE__ */ withRef(function Markdown(options: Options): ReactNode {
  return <Own {...useProps(options)} />
})

export default Markdown

export type {Components} from '../types'
export {MarkdownAsync} from './async'
export type {AllowElement} from './filter'
export {MarkdownHooks} from './hooks'
export {
  defaultUrlTransform,
  type ExtraProps,
  type HooksOptions,
  type Options,
  type UrlTransform
} from './options'
