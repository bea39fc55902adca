import {Input, streamDone} from '../stream/input'
import {count, resolveOptions, type Options} from '../dialect/options'
import {createMessageSplitter} from './messages'
import {createPieceSplitter} from './pieces'

export interface SplitterOptions extends Options {
  /** Makes whole messages of at most this many UTF-16 units, as for Slack, Discord or Telegram. */
  maxLength?: number
}

export interface Splitter {
  /** Returns the markdown that has become safe to render. Bytes are UTF-8. */
  feedChunk(chunk: string | Uint8Array): string[]
  /** Ends the text and returns the rest. */
  flush(): string[]
  /**
   * With `maxLength`, the message in progress, for a bot that edits it in place: it fits, has its
   * fence closed and no half-typed syntax. The next string that is returned replaces it. Otherwise `''`.
   */
  readonly draft: string
}

interface TextSplitter {
  feedChunk(text: string): string[]
  flush(): string[]
  readonly draft?: string
}

export function createSplitter(options: SplitterOptions = {}): Splitter {
  const settings = resolveOptions(options)
  const splitter: TextSplitter =
    options.maxLength === undefined
      ? createPieceSplitter(settings)
      : createMessageSplitter({...options, maxLength: count('maxLength', options.maxLength)})
  const input = new Input()
  let done = false

  return {
    feedChunk(chunk) {
      if (done) throw streamDone()
      return splitter.feedChunk(input.decode(chunk))
    },
    flush() {
      if (done) return []
      done = true
      return [...splitter.feedChunk(input.end()), ...splitter.flush()]
    },
    get draft() {
      return splitter.draft ?? ''
    }
  }
}
