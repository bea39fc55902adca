// A stream for whoever shows text: it never throws for the parser's sake, and a finished text takes
// the quick way through `parse`.
import {createStream, parse, type Block, type Diff, type Options, type Source} from '@dripmark/core'
import {alike, commonStart} from '../base/same'

export interface SafeStream extends Source {
  /** Takes the whole text so far. */
  set(text: string, done: boolean): void
  add(chunk: string): void
  end(): void
}

const isMisuse = (error: unknown) => (error as {code?: unknown} | null)?.code === 'invalid-option'

const report = (options: Options, error: unknown) => (options.onError ?? console.error)(error)

/** The text from this offset on, as it was written. */
function plainRest(text: string, start: number, committed: boolean): Block {
  const children = [{type: 'text' as const, value: text.slice(start).trim()}]
  return {key: 'rest', node: {type: 'paragraph', children}, committed, start, end: text.length}
}

/** What a safe stream gives for a finished text. */
export function parseSafely(text: string, options: Options): readonly Block[] {
  try {
    return parse(text, options)
  } catch (error) {
    if (isMisuse(error)) throw error
    report(options, error)
    return [plainRest(text, 0, true)]
  }
}

/** Bad options throw, at the first `set`. After any other error, the rest shows as plain text. */
export function createSafeStream(options: Options): SafeStream {
  const listeners = new Set<{listener: (diffs: readonly Diff[]) => void}>()
  let stream: ReturnType<typeof createStream> | undefined
  /** What shows while there is no stream, and the stream's blocks as they were last read. */
  let blocks: readonly Block[] = []
  let snapshot: readonly Block[] | undefined
  /** The nodes that `parse` gave, by the equal ones of a stream that took over. */
  let twins: WeakMap<Block, Block> | undefined
  /** After an error: the blocks that stay. */
  let sound: readonly Block[] | undefined
  let text: string | undefined
  let done = false

  function notify(diffs: readonly Diff[]) {
    for (const entry of [...listeners]) {
      try {
        if (listeners.has(entry)) entry.listener(diffs)
      } catch (error) {
        report(options, error)
      }
    }
  }

  function read() {
    if (stream && snapshot !== stream.blocks) {
      snapshot = stream.blocks
      blocks = twins ? snapshot.map((block) => twins!.get(block) ?? block) : snapshot
    }
    return blocks
  }

  /** Blocks that no stream made. */
  function show(next: readonly Block[]) {
    const old = blocks
    blocks = next
    if (listeners.size === 0) return
    const same = commonStart(old, next)
    const diffs = old.slice(same).map(({key}): Diff => ({op: 'remove', key}))
    for (const {key, node, start, end, committed} of next.slice(same)) {
      diffs.push({op: 'add', key, node, start, end})
      if (committed) diffs.push({op: 'commit', key, end})
    }
    notify(diffs)
  }

  /** A stream that stands where `parse` left off, so that what an edit spares keeps its identity. */
  function open(before: string | undefined) {
    const opened = createStream(options)
    if (before) {
      opened.setText(before)
      opened.flush()
      twins = new WeakMap()
      for (const [index, block] of opened.blocks.entries()) {
        if (alike(block, blocks[index], Infinity)) twins.set(block, blocks[index]!)
      }
    }
    opened.subscribe(notify)
    return opened
  }

  function showRest() {
    show([...sound!, plainRest(text!, sound!.at(-1)?.end ?? 0, done)])
  }

  function change(next: string, ends: boolean, chunk?: string) {
    const before = text
    const grows = () => chunk !== undefined || next.startsWith(before ?? '')
    text = next
    done = ends
    if (sound && grows() && !ends) return showRest()
    try {
      // After an error, the end of the text or an edit gets one more try.
      if (ends && !stream && (sound || !before)) show(parse(next, options))
      else {
        if (sound) show([])
        stream ??= open(sound ? '' : before)
        if (chunk === undefined) stream.setText(next)
        else stream.feedChunk(chunk)
        if (ends) stream.flush()
      }
      sound = undefined
    } catch (error) {
      if (isMisuse(error)) {
        text = before
        throw error
      }
      const known = sound && grows()
      // Read even if none stays, since `show` must know what the listeners have.
      const last = lastBlocks()
      sound = grows() ? last.filter(({committed, key}) => committed && key !== 'rest') : []
      stream = twins = undefined
      showRest()
      if (!known) report(options, error)
    }
  }

  function lastBlocks() {
    try {
      return read()
    } catch {
      return blocks
    }
  }

  return {
    get blocks() {
      return lastBlocks()
    },
    get done() {
      return stream ? stream.done : done
    },
    subscribe(listener) {
      const entry = {listener}
      listeners.add(entry)
      return () => void listeners.delete(entry)
    },
    set(next, ends) {
      // More text must come before a finished message opens again.
      if (next !== text || (ends && !done)) change(next, ends)
    },
    add: (chunk) => change((text ?? '') + chunk, false, chunk),
    end: () => done || change(text ?? '', true, '')
  }
}
