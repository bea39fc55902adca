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
  private open?: {text: string; element: Element; state: GrammarState | undefined}

  constructor(private readonly tokenize: Tokenize) {}

  /** Stops at `deadline`, with the rest as plain text and `complete` false. */
  update(
    code: string,
    closed: boolean,
    deadline: number
  ): {nodes: ElementContent[]; complete: boolean} {
    if (code.slice(0, this.source.length) !== this.source) {
      Object.assign(this, {source: '', groups: [], lines: []})
      this.forget()
    }
    let at = this.source.length
    if (!this.catchUp(deadline))
      return {nodes: this.nodes(this.extend(code.slice(at))), complete: false}
    let end = code.indexOf('\n', at)
    while (end >= 0) {
      const {element, state} = this.line(code.slice(at, end))
      this.state = state
      this.open = undefined
      if (this.lines.push(element) === groupSize) this.groups.push(group(this.lines.splice(0)))
      at = end + 1
      end = code.indexOf('\n', at)
      if (performance.now() > deadline) break
    }
    this.source = code.slice(0, (this.known = at))
    const rest = code.slice(at)
    const last =
      end < 0 && (closed || rest.length <= maxOpenLength)
        ? this.line(rest).element
        : this.extend(rest)
    return {nodes: this.nodes(last), complete: end < 0}
  }

  private nodes(last: Element) {
    return [...this.groups, group([...this.lines, last])]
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
      this.state = this.tokenize(this.source.slice(this.known, end), this.state).state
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

  private line(text: string) {
    if (this.open?.text !== text) {
      const {nodes, state} = this.tokenize(text, this.state)
      this.open = {text, element: h('span', {}, [...nodes, '\n']), state}
    }
    return this.open
  }
}

const group = (lines: Element[]) => h('span', named('lines'), lines)
