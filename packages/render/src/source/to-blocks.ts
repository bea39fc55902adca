import type {Block, Options} from '@dripmark/core'
import {check, type RenderOptions} from '../base/options'
import {parseSafely} from './safe-stream'
import {streamOptions} from './stream-options'

/** The blocks of a finished message. */
export function toBlocks(input: string | readonly Block[], options: RenderOptions & Options) {
  check(typeof options === 'object' && options, 'options', 'an object')
  if (typeof input === 'string') return parseSafely(input, streamOptions(options))
  check(Array.isArray(input), 'input', 'a string, or blocks such as `stream.blocks`')
  return input
}
