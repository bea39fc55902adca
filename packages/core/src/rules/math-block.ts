// Display math: a formula that starts its line, and ends it or runs on over more lines.
import {codeAt, isBlank, unfill} from '../base/characters'
import {text, type Tree} from '../base/tree'
import {wait, type Wait} from '../base/wait'
import type {BlockRule} from '../readers/block-rule'
import {mathGuess} from '../readers/guess'
import {looksLikeProse, looksLikeTex, mathNode, withoutHalfCloser} from '../readers/tex'

interface Display {
  opener: string
  closer: string
  /** Whether this body, closed on its first line, is no formula. */
  isText?: (body: string) => boolean
  /** Whether the opener rather closes a formula of the paragraph that it would interrupt. */
  closesIn?: ((paragraph: string) => boolean) | undefined
}

const pending = {type: 'math', meta: null, value: '', data: {pending: true}} as Tree

/** `isTyping` says whether more characters could make a line one that `find` finds an opener in. */
export function mathBlock(
  starts: string,
  find: (line: string) => Display | undefined,
  isTyping = (line: string) => line === starts
): BlockRule {
  const mayOpen = (line: string, display = find(line)) =>
    !!display && isBlank(line.slice(firstCloser(line, display) ?? line.length))
  return {
    starts,
    open(line, {complete, paragraph}) {
      const display = find(line)
      if (!display || !mayOpen(line, display)) return !complete && isTyping(line) ? wait : undefined
      if (!complete) return wait
      const {opener, closer, isText, closesIn} = display
      const end = firstCloser(line, display)
      const body = unfill(line.slice(opener.length, end && end - closer.length))
      const hugging = !opener.endsWith('}') && !isBlank(body)
      const refused = end
        ? isText?.(body) || (!hugging && !opener.endsWith('}'))
        : (hugging && looksLikeProse(body)) || (paragraph && closesIn?.(paragraph()))
      return refused ? undefined : openMath(display, hugging)
    },
    shows(line) {
      const guess = mayOpen(line) && mathGuess(line)
      return guess === 'math' || (guess === 'unsure' && line[0] === '$') ? pending : undefined
    }
  }
}

/** Reads a line from this index on. Returns the index after the closer, if that is in it. */
function findCloser(line: string, from: number, {opener, closer}: Display, open: {depth: number}) {
  const nests = opener.endsWith('}')
  for (let index = from; index < line.length; index++) {
    const code = codeAt(line, index)
    if (code !== 92 && code !== codeAt(closer, 0)) continue
    if (line.startsWith(closer, index)) {
      if (open.depth-- === 0) return index + closer.length
    } else if (nests && line.startsWith(opener, index)) open.depth++
    if (code === 92) index++
  }
  return undefined
}

const firstCloser = (line: string, display: Display) =>
  findCloser(line, display.opener.length, display, {depth: 0})

/** `hugging`: the formula starts on the line of its opener. */
function openMath(display: Display, hugging: boolean) {
  const {opener, closer} = display
  const isEnvironment = opener.endsWith('}')
  const isFence = opener.startsWith('$') && !hugging
  let from = opener.length
  /** Of environments with one name; -1 after the closer. */
  const open = {depth: 0}
  let afterBlank = false

  return {
    pending: () => pending,

    // So that a stray opener swallows little, a formula gives up at what cannot be part of it.
    continues(line: string, complete: boolean, lazy: boolean): boolean | Wait {
      if (!complete) return wait
      if (isBlank(line)) return !lazy && !hugging
      if (lazy && afterBlank) return false
      if (isFence) return true
      return !/^[ \t\0]*(?:#{1,6} |```)/.test(line) && !(afterBlank && looksLikeProse(line))
    },

    close(line: string) {
      afterBlank = isBlank(line)
      const end = findCloser(line, from, display, open)
      from = 0
      return end
    },

    // Unclosed, a formula is literal text, unless the message ends in it. Only a `$$` fence ends by
    // itself, as it does in GFM.
    node(lines: string, atEnd: boolean): Tree {
      const source = unfill(lines)
      const closed = open.depth < 0
      const body = source.slice(opener.length, closed ? -closer.length : undefined)
      // As are `$$$ (expensive)` and `\[1`.
      const mayBeText = () =>
        hugging && !looksLikeTex(body) && !/^ ?[A-Za-z\\](?![a-z]{2})/.test(body)
      const cutOff = atEnd && !closed && !mayBeText()
      if (!closed && !isFence && !cutOff)
        return {type: 'paragraph', children: [text(source.trimEnd())]}
      const value = isEnvironment ? source : body
      return mathNode((cutOff ? withoutHalfCloser(value, closer) : value).trim(), true, cutOff)
    }
  }
}
