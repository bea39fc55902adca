// For adapters: a source in, frames out. It pulls in no parser.
export {hasSafeScheme} from '../safe/url'
export {alike} from '../same'
export {findComponent} from './components'
export {drawOnce} from './once'
export {copyProps, rootAttributes, type RootName} from './root'
export type {
  Card,
  CardProps,
  Frame,
  NodeProps,
  TagProps,
  ViewBlock,
  ViewElement,
  ViewNode,
  ViewOptions
} from './types'
export {createView, type View} from './view'
