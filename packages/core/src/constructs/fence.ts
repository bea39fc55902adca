import type {Construct, Effects, State, TokenType} from 'micromark-util-types'
import {skipSpace, sourceLength} from '../base/characters'
import {reaches, stopsAt} from '../base/message-end'
import type {Fields} from '../base/tree'
import {ask, wait} from '../base/wait'
import {headingIn} from '../readers/block'
import {codeFields, FenceLines, fenceMarker} from '../readers/fence'
import type {Hooks} from '../readers/hooks'
import {restOfLine} from '../upstream/lines'
import {notesOf} from '../upstream/micromark'
import {takeHeading} from './line'
import {belongsToOther} from './table'
import {indentBefore, peekNextLine, take, takeChunk, takeParagraph, within} from './tools'

/** The stock fence's tokens for an opening line. */
function takeOpening(effects: Effects, line: string, marker: string, ok: State): State {
  const info = skipSpace(line, marker.length)
  const space = info + `${line.slice(info)} `.search(/[ \t\0]/)
  const meta = skipSpace(line, space)
  const string = (type: TokenType, size: number, next: State) =>
    size > 0
      ? within(effects, type, (exit) => takeChunk(effects, 'string', size, exit), next)
      : next
  const inside = (exit: State) => {
    let state = string('codeFencedFenceMeta', line.length - meta, exit)
    state = take(effects, 'whitespace', meta - space, state)
    state = string('codeFencedFenceInfo', space - info, state)
    state = take(effects, 'whitespace', info - marker.length, state)
    return take(effects, 'codeFencedFenceSequence', marker.length, state)
  }
  return within(effects, 'codeFencedFence', inside, ok)
}

/** The stock fence, with the dialect's rules; or one that ends the line of a paragraph or heading. */
export const fenceConstruct = (hooks: Hooks, after?: 'paragraph' | 'heading'): Construct => ({
  name: 'chat:codeFenced',
  concrete: true,
  tokenize(effects, ok, nok) {
    const first = restOfLine(this)
    const at = after ? ask(hooks.fenceAfterText, (rule) => rule(first)) : 0
    const opening = at === undefined ? '' : first.slice(at)
    const marker = fenceMarker(opening)
    if (!marker || (after === 'paragraph' && belongsToOther(hooks, this))) return nok
    const heading = after === 'heading' ? headingIn(hooks, first) : undefined
    if (heading === wait || (after === 'heading' && !(heading && heading.start < (at ?? 0))))
      return nok
    if (this.interrupt) return ok
    const indent = indentBefore(this)
    const messageEnd = notesOf(this).end

    const fence = (opening: string, marker: string): State => {
      const lines = new FenceLines(hooks, marker, opening, indent)

      const end =
        (closed: boolean, offset: number, after = ''): State =>
        (code) => {
          effects.exit('codeFenced')
          const cutOff = !closed && reaches(messageEnd, offset)
          const amend = (node: Fields) => codeFields(hooks, node, cutOff)
          effects.exit('chatGroup').chatAmend = amend
          const next = fenceMarker(after)
          return (next ? fence(after, next) : takeParagraph(effects, after.length, ok))(code)
        }

      const takeLine = (line: string, offset: number): State => {
        const closer = lines.isCloser(line, stopsAt(messageEnd, offset))
        const skip = closer ? 0 : skipSpace(line, 0, indent)
        const text = line.slice(skip)
        const size = closer ? 0 : lines.push(text)
        const after = closer || size === undefined ? '' : lines.after(text, size)
        const next = size === undefined ? lineEnd : end(true, offset, after)
        const code = size ?? text.length
        const rest = take(effects, 'chatData', text.length - code - after.length, next)
        return take(effects, 'linePrefix', skip, take(effects, 'codeFlowValue', code, rest))
      }

      const lineEnd: State = (code) => {
        const unclosed = end(false, this.now().offset)
        if (code === null) return unclosed(code)
        return peekNextLine(this, effects, (line, lazy) => {
          if (lazy) return unclosed
          return take(effects, 'lineEnding', 1, (code) => {
            if (line === undefined) return unclosed(code)
            return takeLine(line, this.now().offset + sourceLength(line))(code)
          })
        })(code)
      }

      return (code) => {
        effects.enter('chatGroup')
        effects.enter('codeFenced')
        return takeOpening(effects, opening, marker, lineEnd)(code)
      }
    }

    const start = fence(opening, marker)
    return heading
      ? takeHeading(effects, first.slice(0, at), heading, start)
      : takeParagraph(effects, at ?? 0, start)
  }
})
