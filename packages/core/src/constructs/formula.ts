// Formulas inside a line of text.
import type {Construct, State, TokenizeContext} from 'micromark-util-types'
import {fromCode, unfill} from '../base/characters'
import {ask, wait, type Wait} from '../base/wait'
import {isOpenLabel} from '../upstream/micromark'
import {environmentLength, mathNode} from './tex'
import {endsLine} from './tools'

export interface Formula {
  opener: string
  closer: string
  /** Characters that show that this is no formula. */
  refuses?: RegExp
  /** Whether what stands between the delimiters is math. `before` and `after` are outside. */
  isMath?(body: string, before: string, after: string): boolean
}

export interface FormulaRule {
  starts: string
  /** Is asked with one more character each time, until it knows. */
  open(typed: string, inLabel: () => boolean): Formula | Wait | undefined
}

/** Reads one formula a character at a time. The tokenizer and the table rows share it. */
export class MathSpan {
  /** The TeX, once `push` has said yes. */
  value = ''
  private formula: Formula | undefined
  private body = ''
  /** What may be a delimiter so far: `body` is never read until its end, which keeps this linear. */
  private recent = ''
  private escaped = false
  /** Of environments with one name; -1 after the closer. */
  private depth = 0

  constructor(
    private readonly rules: readonly FormulaRule[],
    private readonly before: string,
    private readonly inLabel: () => boolean = () => false
  ) {}

  /** The formula that has opened and not closed. */
  get unclosed(): Formula | undefined {
    return this.depth < 0 ? undefined : this.formula
  }

  /** Takes the next character ('' at the end). `'yes'`: the formula ended just before it. */
  push(char: string): 'more' | 'yes' | 'no' {
    const {escaped, formula} = this
    if (formula && this.depth < 0) return this.judge(formula, char) ? 'yes' : 'no'
    if (char === '' || formula?.refuses?.test(char)) return 'no'
    this.body += char
    if (!formula) return this.open(char)

    this.escaped = !escaped && char === '\\'
    // An escaped backslash or dollar must not look like the start of a delimiter.
    const seen = escaped && (char === '\\' || char === '$') ? ' ' : char
    // Each delimiter starts with one of these, so what came before does not matter.
    if (seen === '\\' || seen === '$') this.recent = this.recent.endsWith('$') ? `$${seen}` : seen
    else if (this.recent === '' || this.recent.length > environmentLength) return 'more'
    else this.recent += seen
    if (this.recent.endsWith(formula.closer)) this.depth--
    else if (this.recent.endsWith(formula.opener)) {
      if (formula.opener.length === 2) return 'no'
      this.depth++
    }
    return 'more'
  }

  /** Pushes `text` from this index on until it knows. `end` is the index of the character that told. */
  read(text: string, from: number): {verdict: 'yes' | 'no'; end: number} {
    let end = from
    let verdict
    while ((verdict = this.push(text.charAt(end))) === 'more') end++
    return {verdict, end}
  }

  private open(char: string): 'more' | 'yes' | 'no' {
    const typed = this.body
    const found = ask(this.rules, (rule) => rule.open(typed, this.inLabel))
    if (!found || found === wait) return found ? 'more' : 'no'
    this.formula = found
    this.body = ''
    return typed === found.opener ? 'more' : this.push(char)
  }

  private judge(formula: Formula, after: string): boolean {
    const {opener, closer} = formula
    const body = unfill(this.body.slice(0, -closer.length))
    this.value = opener.length > 2 ? opener + body + closer : body.trim()
    return this.value !== '' && (formula.isMath?.(body, this.before, after) ?? true)
  }
}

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
