// Formulas inside a line of text.
import {codeAt, unfill} from '../base/characters'
import {ask, wait, type Rules, type Wait} from '../base/wait'

export interface FormulaHooks {
  formula: Rules<FormulaRule>
}

export interface Formula {
  /** One of more than two characters is an environment's, and stays in the TeX with its closer. */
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

/** Reads one formula a character at a time. */
export class MathSpan {
  /** The TeX, once `push` has said yes. */
  value = ''
  private formula: Formula | undefined = undefined
  private body = ''
  /** What may be a delimiter so far: `body` is never read until its end, which keeps this linear. */
  private typed = ''
  private escaped = false
  /** Of environments with one name; -1 after the closer. */
  private depth = 0

  constructor(
    private readonly rules: Rules<FormulaRule>,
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
    const hidden = escaped ? char === '\\' || char === '$' : char === '$' && this.inText(formula)
    const seen = hidden ? ' ' : char
    const {opener, closer} = formula
    const typed = this.typed + seen
    if (typed === closer) this.depth--
    else if (typed === opener) {
      if (opener.length === 2) return 'no'
      this.depth++
    }
    const goesOn = closer.startsWith(typed) || opener.startsWith(typed)
    this.typed = goesOn ? typed : seen === opener[0] || seen === closer[0] ? seen : ''
    return 'more'
  }

  /** Pushes `text` from this index on until it knows. `end` is the index of the character that told. */
  read(text: string, from: number): {verdict: 'yes' | 'no'; end: number} {
    let end = from
    let verdict
    while ((verdict = this.push(text.charAt(end))) === 'more') end = this.skip(text, end + 1)
    return {verdict, end}
  }

  /** Takes, in one piece, the characters from this index on that can decide nothing. */
  private skip(text: string, from: number): number {
    const formula = this.unclosed
    if (!formula || this.typed !== '' || this.escaped) return from
    const [opens, closes] = [codeAt(formula.opener, 0), codeAt(formula.closer, 0)]
    let end = from
    for (const {length} = text; end < length; end++) {
      const code = codeAt(text, end)
      if (code === opens || code === closes || code === 92) break
    }
    const run = text.slice(from, end)
    const refused = formula.refuses ? run.search(formula.refuses) : -1
    this.body += refused < 0 ? run : run.slice(0, refused)
    return refused < 0 ? end : from + refused
  }

  /** The dollar in `\text{for $4}` closes nothing. A long body is not searched, to stay linear. */
  private inText({closer}: Formula): boolean {
    return closer === '$' && this.body.length < 400 && /\\text[a-z]*\{[^}]*$/.test(this.body)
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
