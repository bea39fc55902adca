import type {Construct, State, TokenizeContext} from 'micromark-util-types'
import {fromCode, isBlank, outdent, skipSpace, sourceLength} from '../base/characters'
import {reaches} from '../base/message-end'
import {wait} from '../base/wait'
import {isStopped, openBlock, type BlockHooks} from '../readers/block'
import {inItem} from '../readers/lookahead'
import {restOfLine} from '../upstream/lines'
import {notesOf} from '../upstream/micromark'
import {indentBefore, paragraphBefore, peekNextLine, take, takeParagraph} from './tools'

/** The blocks that rules add. `block/rule-block.ts` drives them in the same way. */
export const blockConstruct = (hooks: BlockHooks): Construct => ({
  name: 'chatBlock',
  concrete: true,
  tokenize(effects, ok, nok) {
    const first = restOfLine(this)
    const {end} = notesOf(this)
    const paragraph = this.interrupt ? () => paragraphBefore(this) : undefined
    const indent = indentBefore(this)
    const looksAhead = hooks.block.some((rule) => rule.looksAhead)
    const outside = looksAhead ? outsideOf(this, first.length + indent) : undefined
    const {offset} = this.now()
    const stopped = isStopped(end, offset, offset + sourceLength(first))
    const block = openBlock(hooks, first, {complete: true, indent, stopped, paragraph, outside})
    if (!block || block === wait) return nok
    if (this.interrupt) return ok
    let source = ''

    const finish =
      (rest: number): State =>
      (code) => {
        const token = effects.exit('chatWhole')
        token.chatNode = block.node(source, reaches(end, this.now().offset))
        if (!token.chatNode) token.type = 'chatData'
        return takeParagraph(effects, rest, ok)(code)
      }

    const takeLine = (line: string): State => {
      const closer = block.close?.(line)
      const size = closer === undefined ? line.length : skipSpace(line, closer)
      source += line.slice(0, closer)
      return take(effects, 'chatData', size, (code) => {
        if (closer !== undefined || code === null || !block.continues)
          return finish(line.length - size)(code)
        const goOn = (next: string | undefined, lazy: boolean): State => {
          if (next === undefined || block.continues?.(outdent(next, indent), true, lazy) !== true)
            return finish(0)
          source += fromCode(code)
          // A footnote leaves a blank line all of its indent, which a look ahead cannot know.
          const rest: State = (code) => {
            const line = block.ahead ? restOfLine(this) : next
            const own = outdent(line, indent)
            return take(effects, 'chatData', line.length - own.length, takeLine(own))(code)
          }
          return take(effects, 'lineEnding', 1, rest)
        }
        // A peek would keep the next line from starting a list, even if the block ends here.
        return (block.ahead ? goOn(outside?.next(), false) : peekNextLine(this, effects, goOn))(
          code
        )
      })
    }

    effects.enter('chatWhole')
    return takeLine(first)
  }
})

/** For a line of which `length` characters are left after the prefixes of its containers. */
function outsideOf(context: TokenizeContext, length: number) {
  const notes = notesOf(context)
  const {line, offset} = context.now()
  const {lines = [], firstLine = 1} = notes.document ?? {}
  let index = line - firstLine
  // A line that has interrupted a paragraph is read again, and must get the same answer.
  if (context.interrupt) notes.underText = line
  const whole = lines[index] ?? ''
  const margin = whole.length - length
  if (margin ? skipSpace(whole, 0, margin) !== margin : notes.inList === line) return undefined

  const ahead = inItem((distance) => {
    const text = lines[index + distance]
    const last = index + distance >= lines.length - 1
    if (last) notes.openFrom = Math.min(notes.openFrom ?? offset, offset)
    return text === undefined || (last && !text) ? undefined : {text, complete: true}
  }, margin)
  let before = index - 1
  while (before >= 0 && isBlank(lines[before] ?? '')) before--
  return {
    previous: lines[before] ?? (notes.level === 0 ? notes.previous : '') ?? '',
    underText: notes.underText === line,
    ahead,
    next: () => (index++, ahead(0)?.text)
  }
}
