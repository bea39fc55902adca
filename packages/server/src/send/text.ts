import {createSplitter} from '@dripmark/core'
import type {CreateEncoder} from './encoder'

export const encodeText: CreateEncoder = (options, client, emit) => {
  // The options are shared with whatever else the app gives them to, and these change the job.
  const splitter = createSplitter({
    ...options,
    maxLength: undefined,
    maxBlocks: undefined,
    reasoning: true
  })
  let count = 0

  function send(pieces: string[]): void {
    const text = pieces.join('')
    const fresh = text.slice(Math.max(0, client.count - count))
    count += text.length
    if (fresh) emit('text', fresh, {count, open: []})
  }

  return {feed: (text) => send(splitter.feedChunk(text)), flush: () => send(splitter.flush())}
}
