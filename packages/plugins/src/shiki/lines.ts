import type {Element, ElementContent} from 'hast'
import type {GrammarState} from 'shiki/core'
import {h, named} from '../shared/hast'
import type {Tokenize} from './load'

/** Lines sit in groups, so that an update compares and lays out one group, not every line. */
const groupSize = 32
/** A longer open line waits for its end, or else each chunk would pay for all of it. */
const maxOpenLength = 200

/** One growing fence. A whole line is tokenised once; only the open one is done again. */
export class Lines {
  /** The whole lines that are done, each with its newline. */
  private source = ''
  /** The state after the first `known` characters, by `grammar`. */
  private state: GrammarState | undefined
  private known = 0
  private grammar?: object
  private groups: Element[] = []
  private lines: Element[] = []
  private waiting = new Map<string, Element>()
  private open?: {text: string; element: Element; state: GrammarState | undefined}

  constructor(private readonly tokenize: Tokenize) {}

  get started(): boolean {
    return !!(this.source || this.open)
  }

  /** Stops at `deadline`, or at once if there is none, with the rest as plain text. */
  update(
    code: string,
    closed: boolean,
    deadline: number | undefined
  ): {nodes: ElementContent[]; complete: boolean} {
    if (code.slice(0, this.source.length) !== this.source) {
      Object.assign(this, {source: '', groups: [], lines: []})
      this.forget()
    }
    const caughtUp =
      deadline !== undefined && this.catchUp(deadline) && this.advance(code, deadline)
    const rest = code.slice(this.source.length)
    const waits = !closed && rest.length > maxOpenLength
    const last = caughtUp && !waits ? this.line(rest, deadline) : undefined
    const tail = last ? [group([...this.lines, last.element])] : this.plain(rest)
    return {nodes: [...this.groups, ...tail], complete: caughtUp && (waits || !!last)}
  }

  /** Does whole lines, and tells whether none is left. */
  private advance(code: string, deadline: number): boolean {
    let at = this.source.length
    let end = code.indexOf('\n', at)
    for (let line; end >= 0 && (line = this.line(code.slice(at, end), deadline));) {
      this.state = line.state
      this.open = undefined
      if (this.lines.push(line.element) === groupSize) this.groups.push(group(this.lines.splice(0)))
      at = end + 1
      end = code.indexOf('\n', at)
      if (performance.now() > deadline) break
    }
    this.source = code.slice(0, (this.known = at))
    return end < 0
  }

  /** Text that waits for its colours is in the groups that it will have then, so those stay laid out. */
  private plain(text: string): Element[] {
    const lines = text.split('\n')
    const first = this.extend(lines.splice(0, groupSize - this.lines.length).join('\n'))
    const result = [group([...this.lines, first])]
    const known = this.waiting
    this.waiting = new Map()
    for (let at = 0; at < lines.length; at += groupSize) {
      const value = `${lines.slice(at, at + groupSize).join('\n')}\n`
      const element = known.get(value) ?? h('span', named('lines'), [value])
      this.waiting.set(value, element)
      result.push(element)
    }
    return result
  }

  private forget() {
    Object.assign(this, {state: undefined, known: 0, open: undefined})
  }

  /** With a new grammar, reads the done lines again for their state. What they show stays. */
  private catchUp(deadline: number): boolean {
    const grammar = this.tokenize.grammar?.()
    if (grammar !== this.grammar) this.forget()
    this.grammar = grammar
    while (this.known < this.source.length) {
      const end = this.source.indexOf('\n', this.known)
      const line = this.tokenize(this.source.slice(this.known, end), this.state, deadline)
      if (!line) break
      this.state = line.state
      this.known = end + 1
      if (performance.now() > deadline) break
    }
    return this.known === this.source.length
  }

  /** The open line as it was last tokenised, and the rest plain. */
  private extend(text: string): Element {
    const known = this.open && text.startsWith(this.open.text) ? this.open : undefined
    const head = known?.element.children.slice(0, -1) ?? []
    return h('span', {}, [...head, `${text.slice(known?.text.length)}\n`])
  }

  private line(text: string, deadline: number) {
    if (this.open?.text !== text) {
      const line = this.tokenize(text, this.state, deadline)
      if (!line) return
      this.open = {text, element: h('span', {}, [...line.nodes, '\n']), state: line.state}
    }
    return this.open
  }
}

const group = (lines: Element[]) => h('span', named('lines'), lines)
