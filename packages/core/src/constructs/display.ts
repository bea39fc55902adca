import type {Construct, State} from 'micromark-util-types'
import {fromCode, skipSpace} from '../base/characters'
import {reaches} from '../base/message-end'
import {restOfLine} from '../upstream/lines'
import {notesOf} from '../upstream/micromark'
import {MathBlock, type DisplayRule} from './math-block'
import {indentBefore, paragraphBefore, peekNextLine, take, takeParagraph} from './tools'

/** Display math: a formula that starts its line, and ends it or runs on over more lines. */
export function displayConstruct(rules: readonly DisplayRule[]): Construct {
  return {
    name: 'chatMathFlow',
    concrete: true,
    tokenize(effects, ok, nok) {
      const indent = indentBefore(this)

      const afterLine = (block: MathBlock, rest: string): State => {
        return (code) => {
          if (block.closed || code === null) return end(block, rest)(code)
          return peekNextLine(this, effects, (line, lazy) => {
            if (line === undefined || !block.continues(line, lazy)) return end(block, '')
            const size = skipSpace(line, block.push(fromCode(code), line))
            const after = take(effects, 'chatData', size, afterLine(block, line.slice(size)))
            return take(effects, 'lineEnding', 1, after)
          })(code)
        }
      }

      // Text after the closer is a paragraph of its own.
      //
      //   b \end{align}, where
      //                ^
      const end = (block: MathBlock, rest: string): State => {
        effects.exit('chatWhole').chatNode = block.node(
          reaches(notesOf(this).end, this.now().offset)
        )
        return takeParagraph(effects, rest.length, ok)
      }

      const line = restOfLine(this)
      const paragraph = this.interrupt ? () => paragraphBefore(this) : undefined
      const block = MathBlock.open(line, indent, rules, paragraph)
      if (!block) return nok
      if (this.interrupt) return ok
      effects.enter('chatWhole')
      return take(effects, 'chatData', line.length, afterLine(block, ''))
    }
  }
}
