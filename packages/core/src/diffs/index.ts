export {DripmarkError} from '../base/error'
export type {Block, ContainerTag, Diff, InlineTag, Source} from '../base/types'
export {applyDiffs} from './apply'
