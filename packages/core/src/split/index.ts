import {Input, streamDone} from '../stream/input'
import {check, count, resolveOptions, type Options} from '../dialect/options'
import {createMessageSplitter} from './messages'
import {createPieceSplitter, type TextSplitter} from './pieces'
import {createAnswerSplitter} from './reasoning'

export interface SplitterOptions extends Options {
  /** Makes whole messages of at most this many UTF-16 units, as for Slack, Discord or Telegram. */
  maxLength?: number
  /** With `maxLength`, the most blocks in a message. List items, table rows and nested blocks count. */
  maxBlocks?: number
  /** `false` leaves out reasoning, such as the text in `<think>`. Default `true`. */
  reasoning?: boolean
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

export function createSplitter(options: SplitterOptions = {}): Splitter {
  const splitter = choose(options)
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

function choose(options: SplitterOptions): TextSplitter {
  const settings = resolveOptions(options)
  const {maxLength, maxBlocks, reasoning = true} = options
  check(typeof reasoning === 'boolean', 'reasoning', reasoning, 'a boolean')
  const answer = reasoning ? undefined : createAnswerSplitter(settings, options)
  if (maxLength === undefined) {
    check(maxBlocks === undefined, 'maxBlocks', maxBlocks, 'it together with `maxLength`')
    return answer ?? createPieceSplitter(settings)
  }

  const messages = createMessageSplitter({
    ...options,
    ...(answer && {startsInReasoning: false}),
    maxLength: count('maxLength', maxLength),
    maxBlocks: count('maxBlocks', maxBlocks ?? Infinity)
  })
  if (!answer) return messages
  return {
    feedChunk: (text) => messages.feedChunk(answer.feedChunk(text).join('')),
    flush: () => [...messages.feedChunk(answer.flush().join('')), ...messages.flush()],
    get draft() {
      return messages.draft
    }
  }
}
