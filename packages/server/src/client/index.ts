export type {PlacedPart} from '../part'
export type {Connection} from './connection'
export {connect, type ConnectOptions} from './connect'
