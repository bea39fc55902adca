import type {Block, Source} from '@dripmark/core'
import {check} from '../base/options'
import {toBlocks} from '../source/to-blocks'
import {webUrl} from '../safe/url'
import {createReader, type Chunks} from '../source/reader'
import {sentenceEnd} from './boundary'
import {checkOptions, type PlainOptions} from './options'
import {passages, type Passage} from './passages'
import {restore, type Reading} from './words'

/** The end of the last sentence that was given. */
interface Place {
  path: readonly number[]
  /** The part that the sentence starts in, where it starts there, and the sentence itself. */
  part: number
  offset: number
  sentence: string
  /** How many sentences its passage has given. */
  count: number
}

const hostOf = (url: string) =>
  webUrl(url.replace(/^www\./i, 'https://'))?.hostname.replace(/^www\./, '') ?? url

/** Yields each sentence of a message once, as soon as the text after it shows that it has ended. */
export function sentences(
  input: Source | Chunks | string,
  options: PlainOptions = {}
): AsyncIterable<string> {
  checkOptions(options)
  const reading = {
    ...options,
    code: options.code ?? false,
    urls: options.urls ?? hostOf,
    spoken: true
  }
  if (typeof input === 'string') {
    const blocks = toBlocks(input, options)
    return follow({blocks, done: true, subscribe: () => () => {}}, reading)
  }
  const use = 'a string, a source such as `createStream()` gives, or an async iterable of text'
  const kinds = ['subscribe', 'getReader', Symbol.asyncIterator]
  check(typeof input === 'object' && input && kinds.some((key) => key in input), 'source', use)
  return 'subscribe' in input ? follow(input, reading) : read(createReader(input, options), reading)
}

async function* read(reader: ReturnType<typeof createReader>, reading: Reading) {
  reader.retain()
  try {
    yield* follow(reader.source, reading)
  } finally {
    reader.stop()
  }
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- It is what the input threw.
  if (reader.error !== undefined) throw reader.error
}

async function* follow(source: Source, reading: Reading) {
  const place: Place = {path: [], part: 0, offset: 0, sentence: '', count: 0}
  let changed: boolean
  let wake: (() => void) | undefined
  const unsubscribe = source.subscribe(() => {
    changed = true
    wake?.()
  })
  try {
    for (;;) {
      changed = false
      const {done, blocks} = source
      yield* advance(place, done ? blocks.map(asCommitted) : blocks, reading)
      if (done) return
      if (!changed) await new Promise<void>((resolve) => (wake = resolve))
    }
  } finally {
    unsubscribe()
  }
}

/** A note's mark is still plain text if its definition comes later. */
const tidy = (sentence: string) =>
  restore(sentence)
    .replace(/\[\^\w+\]/g, '')
    .trim()
    .replace(/\s+/g, ' ')

const asCommitted = (block: Block): Block => ({...block, committed: true})

/** The sentences after `place`, which moves along with them. */
function* advance(place: Place, blocks: readonly Block[], reading: Reading) {
  for (const passage of passages(blocks, place.path, reading)) {
    const isCurrent =
      place.path.length > 0 && place.path.every((at, depth) => passage.path[depth] === at)
    let {first, text, starts} = textFrom(
      passage,
      isCurrent ? place.part : 0,
      isCurrent ? place.offset : 0
    )
    let at = isCurrent ? place.sentence.length : 0
    let count = isCurrent ? place.count : 0
    /** If text that was read has changed since, as when a marker proves literal, sentences are counted off. */
    let skip = 0
    if (isCurrent && !text.startsWith(place.sentence)) {
      ;({first, text, starts} = textFrom(passage, 0, 0))
      ;[skip, count, at] = [count, 0, 0]
    }
    for (let end; at < text.length && (end = sentenceEnd(text, at, passage.whole)); at = end) {
      const index = starts.findLastIndex((start) => start <= at)
      const sentence = text.slice(at, end)
      const offset = at - starts[index]!
      if (++count < skip) continue
      Object.assign(place, {path: passage.path, part: first + index, offset, sentence, count})
      if (count > skip && /[\p{L}\p{N}]/u.test(sentence)) yield tidy(sentence)
    }
    if (!passage.whole) return
  }
}

function textFrom({size, part}: Passage, first: number, offset: number) {
  const starts: number[] = []
  let text = ''
  for (let index = first; index < size; index++) {
    starts.push(index === first ? -offset : text.length)
    text += index === first ? part(index).slice(offset) : part(index)
  }
  return {first, text, starts}
}
