export type {ExtraPart, Part} from './part'
export {readModelStream, type ReadOptions} from './read'
export {toSseResponse, type SseOptions} from './send'
