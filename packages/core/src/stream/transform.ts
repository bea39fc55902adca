import type {Options} from '../dialect/options'
import {createStream} from './stream'
import type {Diff} from '../base/types'

/** `createStream` as a web stream: chunks in, and out the diffs of each chunk that has any. */
export function createTransformStream(
  options?: Options
): TransformStream<string | Uint8Array, Diff[]> {
  const stream = createStream(options)
  const send = (diffs: Diff[], controller: TransformStreamDefaultController<Diff[]>) => {
    if (diffs.length > 0) controller.enqueue(diffs)
  }
  return new TransformStream({
    transform: (chunk, controller) => send(stream.feedChunk(chunk), controller),
    flush: (controller) => send(stream.flush(), controller)
  })
}
