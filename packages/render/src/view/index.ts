// For adapters: a source in, frames out. It pulls in no parser.
export {hasSafeScheme} from '../safe/url'
export {alike} from '../base/same'
export type {Card, ViewOptions} from '../base/view-options'
export type {ViewHost} from '../base/host'
export {findComponent} from '../frames/components'
export {drawOnce} from '../frames/once'
export {copyProps, rootAttributes, type RootName} from './root'
export type {
  CardProps,
  Frame,
  NodeProps,
  TagProps,
  ViewBlock,
  ViewElement,
  ViewNode
} from '../frames/types'
export {createMdastView, type MdastBlock, type MdastView} from './mdast-view'
export {createView, type View} from './view'
