// For adapters: a source in, frames out. It pulls in no parser.
export {hasSafeScheme} from '../safe/url'
export {alike} from '../base/same'
export type {Card, ViewOptions} from '../base/view-options'
export type {Task} from '../base/options'
export type {ViewHost} from '../base/host'
export {findComponent} from '../frames/components'
export {quietPropsOf, withQuietProps} from '../frames/quiet-props'
export {drawOnce} from '../frames/once'
export {copyProps, rootAttributes, type RootName} from './root'
export type {
  CardProps,
  CodeProps,
  ElementExtras,
  Frame,
  NodeProps,
  RawTagProps,
  TagProps,
  ViewBlock,
  ViewElement,
  ViewNode
} from '../frames/types'
export {createMdastView, type MdastBlock, type MdastView} from './mdast-view'
export {createView, type View} from './view'
