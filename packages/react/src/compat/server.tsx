import type {ReactNode} from 'react'
import {Markdown as Own} from '../server'
import {toMarkdownProps, type Options} from './options'

export default function Markdown(options: Options): ReactNode {
  return <Own {...toMarkdownProps(options)} />
}

export {MarkdownAsync, MarkdownAsync as MarkdownHooks} from './async'
export {defaultUrlTransform} from './options'
