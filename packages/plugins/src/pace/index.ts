import {DripmarkError, type Source} from '@dripmark/core/diffs'
import type {Plugin} from '@dripmark/render'
import {checkOptions, isRecord, milliseconds} from '../shared/options'
import {paced} from './source'

export interface PaceOptions {
  /** The longest that text waits, in milliseconds. Default 600. */
  maxLag?: number
  /** The longest that the rest takes once the source is done. Default 200. */
  finish?: number
}

const isSource = (value: unknown): value is Source =>
  typeof (value as Source | undefined)?.subscribe === 'function'

/** Shows what a view is given, text or a source, in an even flow. */
export function pace(options?: PaceOptions): Plugin
/** A source that shows the same blocks in an even flow. What is there already shows at once. */
export function pace(source: Source, options?: PaceOptions): Source
export function pace(first?: Source | PaceOptions, second?: PaceOptions): Source | Plugin {
  if (!isSource(first) && (second !== undefined || (first !== undefined && !isRecord(first)))) {
    const message = 'pace() takes a source, such as `createStream()` gives, or else only options.'
    throw new DripmarkError('invalid-option', message)
  }
  const options: PaceOptions = (isSource(first) ? second : first) ?? {}
  checkOptions('pace', options, {maxLag: milliseconds, finish: milliseconds})
  const {maxLag = 600, finish = 200} = options
  const wrapSource = (source: Source) => paced(source, maxLag, finish)
  if (!isSource(first)) return {name: 'pace', options, wrapSource}
  const result = wrapSource(first)
  // An app may read `blocks` and never subscribe.
  result.subscribe(() => {})
  return result
}
