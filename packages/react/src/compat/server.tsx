import type {ReactNode} from 'react'
import {Markdown as Own} from '../server'
import {reportOldProps} from './old-props'
import {pluginOnce, toMarkdownProps, type Options} from './options'

export default function Markdown(options: Options): ReactNode {
  reportOldProps(options)
  return <Own {...toMarkdownProps(options, pluginOnce(options))} />
}

export {MarkdownAsync, MarkdownAsync as MarkdownHooks} from './async'
export {defaultUrlTransform} from './options'
