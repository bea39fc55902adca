import type {Construct, State, TokenizeContext} from 'micromark-util-types'
import {fromCode, isBlank, outdent, skipSpace} from '../base/characters'
import {reaches} from '../base/message-end'
import {wait} from '../base/wait'
import {openBlock, type BlockHooks} from '../readers/block'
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
    const start = {complete: true, indent, paragraph, outside}
    const block = openBlock(hooks, first, this.now().offset, end, start)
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
          const own = outdent(next ?? '', indent)
          if (next === undefined || block.continues?.(own, true, lazy) !== true) return finish(0)
          source += fromCode(code)
          const rest = take(effects, 'chatData', next.length - own.length, takeLine(own))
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
  if (lines[index]?.length !== length || notes.inList === line) return undefined

  const ahead = (distance: number) => {
    const text = lines[index + distance]
    const last = index + distance >= lines.length - 1
    if (last) notes.openFrom = Math.min(notes.openFrom ?? offset, offset)
    return text === undefined || (last && !text) ? undefined : {text, complete: true}
  }
  const hasPrevious = notes.level === 0 && !!notes.previous
  return {
    first: !hasPrevious && lines.findIndex((text) => !isBlank(text)) === index,
    underText: notes.underText === line,
    ahead,
    next: () => (index++, ahead(0)?.text)
  }
}
