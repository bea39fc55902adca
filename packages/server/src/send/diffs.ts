import {createStream, DripmarkError, type Block, type Diff} from '@dripmark/core'
import type {CreateEncoder, Progress} from './encoder'
import {Held} from './held'
import {Outline} from './outline'

export const encodeDiffs: CreateEncoder = (options, client, emit) => {
  const stream = createStream(options)
  const outline = new Outline()
  // This stream alone reports what goes wrong with the text.
  const held = new Held(stream, {
    ...options,
    limits: {...options.limits, overflow: 'block'},
    onError() {}
  })
  const progress = () => ({count: outline.count, open: outline.open.map(({key}) => key)})
  // Kept only until the client is level with this stream.
  let replayed = client.length > 0 || client.count > 0 || client.open.length > 0 ? '' : undefined

  function follow(diffs: readonly Diff[], ended = false): void {
    outline.follow(diffs)
    if (replayed === undefined) send(diffs)
    // With no more text than the client has seen, there is nothing to tell it.
    else if (outline.count >= client.count && (ended || replayed.length > client.length)) {
      send(bridge(client, stream.blocks, replayed))
      replayed = undefined
    }
  }

  function send(diffs: readonly Diff[]): void {
    if (diffs.length > 0) emit('diffs', diffs, progress())
  }

  return {
    feed(text) {
      if (replayed !== undefined) replayed += text
      const diffs = stream.feedChunk(text)
      follow(diffs)
      held.follow(text, diffs, outline.end)
      const event = replayed === undefined && held.take()
      if (event) emit('held', event, progress())
    },
    flush() {
      follow(stream.flush(), true)
      if (replayed === undefined) return
      throw new DripmarkError(
        'cannot-resume',
        'The client has more blocks than this text makes. Give every server the same options.'
      )
    }
  }
}

/**
 * The diffs from whatever the client shows to `blocks`. Another server cut the text elsewhere, so
 * of the client's open blocks only the keys are known, and a definition may or may not have revised
 * its committed blocks yet.
 */
function bridge(client: Progress, blocks: readonly Block[], text: string): Diff[] {
  const diffs: Diff[] = []
  if (text.includes(']:')) {
    for (const {key, node, start, end} of blocks.slice(0, client.count)) {
      if (text.slice(start, end).includes('[')) diffs.push({op: 'replace', key, node})
    }
  }

  const tail = blocks.slice(client.count)
  let shared = 0
  while (shared < tail.length && tail[shared]?.key === client.open[shared]) shared++
  for (const key of client.open.slice(shared).reverse()) diffs.push({op: 'remove', key})
  tail.forEach(({key, node, start, end, committed}, index) => {
    diffs.push(
      index < shared ? {op: 'replace', key, node, end} : {op: 'add', key, node, start, end}
    )
    if (committed) diffs.push({op: 'commit', key, end})
  })
  return diffs
}
