import {isBlank, skipSpace, unfill} from '../base/characters'
import {text, type Tree} from '../base/tree'
import {ask} from '../base/wait'
import {looksLikeProse, looksLikeTex, mathNode, withoutHalfCloser} from './tex'

interface Display {
  opener: string
  closer: string
  /** Whether this body, closed on its first line, is no formula. */
  isText?: (body: string) => boolean
  /** Whether the opener rather closes a formula of the paragraph that it would interrupt. */
  closesIn?: ((paragraph: string) => boolean) | undefined
}

export interface DisplayRule {
  starts: string
  open(line: string): Display | undefined
}

type Rules = readonly DisplayRule[]

/** Reads one display formula, a line at a time. The tokenizer and the engine share it. */
export class MathBlock {
  closed = false
  private source = ''
  private depth = 0
  private afterBlank = false
  private hugging = false
  private readonly opener: string
  private readonly closer: string

  private constructor(
    {opener, closer}: Display,
    private readonly indent: number
  ) {
    this.opener = opener
    this.closer = closer
  }

  /** Whether more characters could make this unfinished line the start of a formula. */
  static mayOpen(line: string, rules: Rules): boolean {
    const display = ask(rules, (rule) => rule.open(line))
    const block = display && new MathBlock(display, 0)
    const end = block?.findCloser(line, block.opener.length) ?? 0
    return block !== undefined && (end < 0 || isBlank(line.slice(end)))
  }

  /** Reads a first line. `paragraph` gives the text of the paragraph that it would interrupt. */
  static open(
    line: string,
    indent: number,
    rules: Rules,
    paragraph?: () => string
  ): MathBlock | undefined {
    const display = ask(rules, (rule) => rule.open(line))
    if (!display) return undefined
    const block = new MathBlock(display, indent)
    const {opener, closer} = block
    const end = block.findCloser(line, opener.length)
    const body = unfill(line.slice(opener.length, end < 0 ? undefined : end - closer.length))
    block.source = end < 0 ? line : line.slice(0, end)
    block.closed = end >= 0
    block.hugging = !block.isEnvironment && !isBlank(body)

    if (block.closed) {
      const empty = isBlank(body) && !block.isEnvironment
      return isBlank(line.slice(end)) && !display.isText?.(body) && !empty ? block : undefined
    }
    if (block.hugging && looksLikeProse(body)) return undefined
    if (paragraph && display.closesIn?.(paragraph())) return undefined
    return block
  }

  /** So that a stray opener swallows little, a formula gives up at what cannot be part of it. */
  continues(line: string, lazy: boolean): boolean {
    if (isBlank(line)) return !lazy && !this.hugging
    if (lazy && this.afterBlank) return false
    if (this.isFence) return true
    return !/^[ \t\0]*(?:#{1,6} |```)/.test(line) && !(this.afterBlank && looksLikeProse(line))
  }

  /** Reads a further line. Returns the index after the closer, or the line's length. */
  push(lineEnding: string, line: string): number {
    const start = skipSpace(line, 0, this.indent)
    const end = this.findCloser(line, start)
    this.closed = end >= 0
    this.afterBlank = isBlank(line)
    this.source += lineEnding + line.slice(start, this.closed ? end : undefined)
    return this.closed ? end : line.length
  }

  /**
   * Unclosed, a formula is literal text, unless the message ends in it. Only a `$$` fence ends by
   * itself, as it does in GFM.
   */
  node(atEnd: boolean): Tree {
    const source = unfill(this.source)
    const cutOff = atEnd && !this.closed && !this.mayBeText(source.slice(this.opener.length))
    if (!this.closed && !this.isFence && !cutOff) {
      return {type: 'paragraph', children: [text(source.trimEnd())]}
    }
    const body = source.slice(this.opener.length, this.closed ? -this.closer.length : undefined)
    const value = this.isEnvironment ? source : body
    return mathNode((cutOff ? withoutHalfCloser(value, this.closer) : value).trim(), true, cutOff)
  }

  /** As are `$$$ (expensive)` and `\[1`. */
  private mayBeText(body: string): boolean {
    return this.hugging && !looksLikeTex(body) && !/^ ?[A-Za-z\\](?![a-z]{2})/.test(body)
  }

  private get isFence(): boolean {
    return this.opener.startsWith('$') && !this.hugging
  }

  private get isEnvironment(): boolean {
    return this.opener.endsWith('}')
  }

  private findCloser(line: string, from: number): number {
    for (let index = from; index < line.length; index++) {
      const char = line[index]
      if (char !== '\\' && char !== '$') continue
      if (line.startsWith(this.closer, index)) {
        if (this.depth-- === 0) return index + this.closer.length
      } else if (this.isEnvironment && line.startsWith(this.opener, index)) this.depth++
      if (char === '\\') index++
    }
    return -1
  }
}
