import {runStart} from '../base/characters'
import {check, resolveOptions, type Options} from '../dialect/options'
import {findBlockLimit} from './message-blocks'
import {findCut, missingCloser} from './message-cut'
import {OpenMessage} from './message-draft'
import type {Outdent} from './message-outdent'
import type {Cut, Window} from './message-place'
import {createReader} from './message-reader'
import {addFences} from './message-unfenced'
import {createPieceSplitter} from './pieces'

/** How far past the limit the parser looks, to tell what the text at the limit is. */
const lookahead = 64
/** In message lengths. Only a table with oversized rows needs more than two. */
const widest = 8
/** The same, for finding the end of code that has no fence. */
const widestCode = 32
/** A big chunk is taken in slices, since each cut copies what is left. */
const slice = 4096

const blankLines = /^(?:\ufeff|[ \t]*[\r\n])*/
const trimEnd = (text: string) => text.slice(0, runStart(text, ' \t\r\n'))

/**
 * Makes messages of at most `maxLength` characters, each of which is markdown on its own. Only a
 * window of a fixed size is parsed for each, so the work is linear and the chunks do not matter.
 */
export function createMessageSplitter(options: Options & {maxLength: number; maxBlocks: number}): {
  feedChunk(chunk: string): string[]
  flush(): string[]
  readonly draft: string
} {
  const {maxLength, maxBlocks} = options
  check(maxLength >= 2, 'maxLength', maxLength, 'at least 2, since one character can count as 2')
  const {nestedFences} = resolveOptions(options).grammar.chat
  const reader = createReader(options)
  let rest = ''
  let outdents: Outdent[] = []
  let width = 1
  /** Too many blocks can come long before `maxLength`, so the window starts small and doubles. */
  const firstReach = 4 * maxBlocks + lookahead
  let reach = firstReach
  const sizeOf = () => Math.min(reach, width * maxLength + lookahead)

  const windowOf = (text: string, canGrow: boolean, limit = maxLength): Window => ({
    text,
    maxLength,
    limit: Math.min(limit, maxLength),
    canGrow,
    nestedFences,
    spans: (leaf) => reader.spans(text, leaf)
  })

  /** A text that ends inside a fence would show its backticks on a chat platform. */
  const closed = (text: string): string =>
    /```|~~~/.test(text) ? text + missingCloser(windowOf(text, false), reader.blocks(text)) : text

  /** Where the first message of a text ends. `'wait'` asks for more of it, if it `goesOn`. */
  function cutOf(text: string, goesOn: boolean, isDraft = false): Cut | 'wait' {
    const whole = {message: text, reopen: '', at: text.length, outdents: []}
    const fits = text.length <= maxLength && !goesOn
    if (fits && maxBlocks === Infinity) return whole
    const root = reader.blocks(text)
    const limit = findBlockLimit(root, maxBlocks)
    if (fits && limit === undefined) return whole
    const isSure = Math.min(limit ?? maxLength, maxLength) + lookahead <= text.length
    if (goesOn && !isSure) return 'wait'
    const fenced = !isDraft && addFences(windowOf(text, width < widestCode), root, !goesOn)
    return fenced || findCut(windowOf(text, goesOn && width < widest, limit), root)
  }

  const draft = new OpenMessage(
    () => createPieceSplitter(resolveOptions(options)),
    (safe) => {
      const text = closed(trimEnd(safe).replace(blankLines, ''))
      const cut = cutOf(text, false, true)
      return cut === 'wait' || !cut.message.trim() ? '' : trimEnd(cut.message)
    }
  )

  function drain(messages: string[], ended: boolean): string[] {
    for (let size; rest && (rest.length >= (size = sizeOf()) || ended);) {
      const text = rest.slice(0, size)
      const blank = blankLines.exec(text)?.[0] ?? ''
      if (blank) {
        rest = rest.slice(blank.length)
        draft.reset()
        continue
      }

      const cut = cutOf(text, text.length === size)
      if (cut === 'wait') {
        if (reach === size) reach *= 2
        else width *= 2
        continue
      }

      width = 1
      reach = firstReach
      draft.reset()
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
      rest = closed(trimEnd(rest + pass(outdents, '', true)).replace(/^\ufeff+/, ''))
      draft.reset()
      return drain([], true)
    },
    get draft() {
      return draft.read(rest)
    }
  }
}

function pass(outdents: readonly Outdent[], text: string, last: boolean): string {
  return outdents.reduce((passed, outdent) => outdent.feed(passed, last), text)
}
