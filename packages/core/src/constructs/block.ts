import type {Construct, State} from 'micromark-util-types'
import {fromCode, skipSpace} from '../base/characters'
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
    const start = {complete: true, indent: indentBefore(this), paragraph}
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
        return peekNextLine(this, effects, (next, lazy) => {
          if (next === undefined || !block.continues?.(next, true, lazy)) return finish(0)
          source += fromCode(code)
          return take(effects, 'lineEnding', 1, takeLine(next))
        })(code)
      })
    }

    effects.enter('chatWhole')
    return takeLine(first)
  }
})
