import type {ReactNode} from 'react'
import {Markdown as Own} from '../markdown'
import {toMarkdownProps, type Options} from './options'

/** Takes the props of react-markdown. Async plugins work in it too. */
export default function Markdown(options: Options): ReactNode {
  return <Own {...toMarkdownProps(options)} />
}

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
