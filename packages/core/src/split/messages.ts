import {runStart} from '../base/characters'
import {check, resolveOptions, type Options} from '../dialect/options'
import {findCut, missingCloser} from './message-cut'
import type {Outdent} from './message-outdent'
import type {Window} from './message-place'
import {createReader} from './message-reader'

/** How far past the limit the parser looks, to tell what the text at the limit is. */
const lookahead = 64
/** In message lengths. Only a table with oversized rows needs more than two. */
const widest = 8
/** A big chunk is taken in slices, since each cut copies what is left. */
const slice = 4096

const trimEnd = (text: string) => text.slice(0, runStart(text, ' \t\r\n'))

/**
 * Makes messages of at most `maxLength` characters, each of which is markdown on its own. Only a
 * window of a fixed size is parsed for each, so the work is linear and the chunks do not matter.
 */
export function createMessageSplitter(options: Options & {maxLength: number}): {
  feedChunk(chunk: string): string[]
  flush(): string[]
} {
  const {maxLength} = options
  check(maxLength >= 2, 'maxLength', maxLength, 'at least 2, since one character can count as 2')
  const {nestedFences} = resolveOptions(options).grammar.chat
  const reader = createReader(options)
  let rest = ''
  let outdents: Outdent[] = []
  let width = 1

  const windowOf = (text: string, canGrow: boolean): Window => ({
    text,
    maxLength,
    canGrow,
    nestedFences,
    spans: (leaf) => reader.spans(text, leaf)
  })

  function drain(messages: string[], ended: boolean): string[] {
    for (let size; rest && (rest.length >= (size = width * maxLength + lookahead) || ended);) {
      const text = rest.slice(0, size)
      const blank = /^(?:\ufeff|[ \t]*[\r\n])*/.exec(text)?.[0] ?? ''
      if (blank) {
        rest = rest.slice(blank.length)
        continue
      }

      const window = windowOf(text, text.length === size && width < widest)
      const cut =
        rest.length <= maxLength
          ? {message: rest, reopen: '', at: rest.length, outdents: []}
          : findCut(window, reader.blocks(text))
      width = cut === 'wait' ? width * 2 : 1
      if (cut === 'wait') continue

      const message = trimEnd(cut.message)
      if (message.trim()) messages.push(message)
      rest = pass(cut.outdents, cut.reopen + rest.slice(cut.at), ended)
      outdents = [...outdents, ...cut.outdents].filter(({done}) => !done)
    }
    return messages
  }

  return {
    feedChunk(chunk) {
      const messages: string[] = []
      for (let at = 0; at < chunk.length; at += slice) {
        rest += pass(outdents, chunk.slice(at, at + slice), false)
        drain(messages, false)
      }
      return messages
    },
    flush() {
      rest = trimEnd(rest + pass(outdents, '', true)).replace(/^\ufeff+/, '')
      // An answer that was cut off inside a fence would show its backticks on a chat platform.
      if (/```|~~~/.test(rest)) rest += missingCloser(windowOf(rest, false), reader.blocks(rest))
      return drain([], true)
    }
  }
}

function pass(outdents: readonly Outdent[], text: string, last: boolean): string {
  return outdents.reduce((passed, outdent) => outdent.feed(passed, last), text)
}
