import type {Construct, State, TokenizeContext} from 'micromark-util-types'
import {fromCode} from '../base/characters'
import {MathSpan, type FormulaRule} from '../readers/formula'
import {mathNode} from '../readers/tex'
import {isOpenLabel} from '../upstream/micromark'
import {endsLine} from './tools'

export const formulaConstruct = (rules: readonly FormulaRule[]): Construct => ({
  name: 'chatMathText',
  tokenize(effects, ok, nok) {
    const span = new MathSpan(rules, fromCode(this.previous), () => inLabel(this))
    let inData = false

    const inside: State = (code) => {
      const verdict = span.push(fromCode(code))
      if (verdict === 'no') return nok(code)
      if (inData && (verdict === 'yes' || endsLine(code))) {
        effects.exit('chatData')
        inData = false
      }
      if (verdict === 'yes') {
        effects.exit('chatWhole').chatNode = mathNode(span.value, false)
        return ok(code)
      }
      if (!inData) effects.enter(endsLine(code) ? 'lineEnding' : 'chatData')
      inData = !endsLine(code)
      effects.consume(code)
      if (!inData) effects.exit('lineEnding')
      return inside
    }

    return (code) => {
      // The rest of a run of dollars whose start was not math.
      //
      //   $$$x$
      //    ^
      const afterText = this.events[this.events.length - 1]?.[1].type === 'data'
      if (code === 36 && this.previous === 36 && afterText) return nok(code)
      effects.enter('chatWhole')
      return inside(code)
    }
  }
})

/** Whether a link's label is open nearby. */
function inLabel(context: TokenizeContext): boolean {
  const {line, offset} = context.now()
  for (let index = context.events.length - 1; index >= 0; index--) {
    const token = context.events[index]?.[1]
    if (!token || token.start.line < line || token.start.offset < offset - 200) break
    if (isOpenLabel(token)) return true
  }
  return false
}
