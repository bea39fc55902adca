import {DripmarkError, type Diff} from '@dripmark/core/diffs'
import type {EventSourceMessage} from 'eventsource-parser'
import {check, describe} from '../check'
import {fields, parseJson, string} from '../json'
import type {PlacedPart} from '../part'
import {unknownVersion, version, type Greeting} from '../protocol'
import type {State} from './connection'
import {Markdown, type Parser} from './markdown'

const known = ['start', 'resume', 'diffs', 'held', 'text', 'block', 'reasoning', 'part', 'end']

/** Applies events to the state. It throws what asking again would not mend. */
export class Receiver {
  lastEventId = ''
  /** The server's latest. */
  greeting: Greeting | undefined
  /** The present response has begun as it should. */
  greeted = false
  // The events of one read are applied together, since each snapshot copies the list of blocks.
  private diffs: Diff[] = []
  private reasoning = ''
  private parts: PlacedPart[] = []
  private held: Diff[] = []
  /** Set in the modes that carry markdown. */
  private markdown: Markdown | undefined

  constructor(
    private readonly state: State,
    private readonly createParser: (() => Parser) | undefined
  ) {}

  /** The diffs that end the message where it has got to. */
  ending(): readonly Diff[] {
    return this.markdown?.end() ?? this.held
  }

  receive(events: readonly EventSourceMessage[]): void {
    try {
      for (const event of events) this.event(event)
    } finally {
      this.publish()
    }
  }

  private event({event = 'message', id, data}: EventSourceMessage): void {
    const value = parseJson(data)
    const {markdown} = this
    const object = fields(value)
    if (event === 'start' || event === 'resume') this.greet(event, object)
    else if (!this.greeted) throw foreign(`it begins with ${describe(data)}`)
    else if (event === 'diffs' && Array.isArray(value) && !markdown) {
      this.held = []
      append(this.diffs, value)
    } else if (event === 'held' && Array.isArray(object.diffs)) {
      if (!object.more) this.held = []
      append(this.held, object.diffs)
    } else if (event === 'text' && typeof value === 'string' && markdown) {
      append(this.diffs, markdown.add(value))
    } else if (event === 'block' && typeof object.markdown === 'string' && markdown) {
      append(this.diffs, markdown.addBlock(object.key, object.markdown))
    } else if (event === 'reasoning' && typeof value === 'string') this.reasoning += value
    else if (event === 'part' && object.part) {
      const offset = object.offset ?? markdown?.text.length
      this.parts.push({...fields(object.part), offset} as PlacedPart)
    } else if (event === 'end' && value) this.end(object)
    else if (known.includes(event)) throw foreign(`its ${event} event holds ${describe(data)}`)
    this.lastEventId = id ?? this.lastEventId
  }

  private greet(event: 'start' | 'resume', greeting: Record<string, unknown>): void {
    if (!('version' in greeting)) throw foreign(`its ${event} event has no version`)
    if (greeting.version !== version) {
      throw new DripmarkError('unknown-version', unknownVersion(greeting.version))
    }
    const {mode} = greeting
    const isMarkdown = mode === 'text' || mode === 'blocks'
    if (isMarkdown ? !this.createParser : mode !== 'diffs') {
      throw new DripmarkError(
        'wrong-mode',
        `connect() reads the mode 'diffs', but the server sends ${describe(mode)}. ` +
          "To read 'text' or 'blocks', pass createStream as the option `parser`."
      )
    }
    if (event === 'resume' && this.greeting && mode !== this.greeting.mode) {
      throw new DripmarkError(
        'wrong-mode',
        `The server resumed in another mode: ${describe(mode)}.`
      )
    }
    this.publish()
    if (event === 'start' || !this.greeting) {
      this.held = []
      this.markdown = isMarkdown ? new Markdown(this.newParser()) : undefined
    }
    this.greeting = greeting as unknown as Greeting
    this.greeted = true
    const {state} = this
    if (event === 'resume') return state.update({status: 'streaming'})
    const removals = state.connection.blocks.map(({key}): Diff => ({op: 'remove', key}))
    const emptied = state.connection.parts.length > 0 && {parts: []}
    state.update({status: 'streaming', reasoning: '', ...emptied}, removals.reverse())
  }

  private newParser(): Parser {
    const parser = this.createParser?.()
    const isNew = typeof parser?.feedChunk === 'function' && !fields(parser).done
    check(isNew, 'parser()', parser, 'a new stream from createStream')
    return parser as Parser
  }

  private end({reason, truncated, error}: Record<string, unknown>): void {
    this.publish()
    const finish = {reason: string(reason) || null, truncated: truncated === true}
    if (typeof error !== 'string') {
      this.held = []
      return this.state.update({status: 'done', finish})
    }
    this.state.update({status: 'error', finish, error: new DripmarkError('upstream', error)})
  }

  private publish(): void {
    const {connection} = this.state
    const touched = new Set<string>()
    // After a resume the server sends the blocks that it cannot be sure of. Most have not changed,
    // and keeping their identity spares the renderer.
    const diffs = this.diffs.filter((diff) => {
      if (diff?.op === 'replace' && diff.end === undefined && !touched.has(diff.key)) {
        const block = connection.blocks.findLast(({key}) => key === diff.key)
        if (JSON.stringify(block?.node) === JSON.stringify(diff.node)) return false
      }
      return touched.add(diff?.key)
    })
    const reasoning = connection.reasoning + this.reasoning
    const grown = this.parts.length > 0 && {parts: [...connection.parts, ...this.parts]}
    this.diffs = []
    this.parts = []
    this.reasoning = ''
    this.state.update({reasoning, ...grown}, diffs)
  }
}

/** Spreading a long list would overflow the stack. */
function append(list: Diff[], diffs: readonly Diff[]): void {
  for (const diff of diffs) list.push(diff)
}

export function foreign(reason: string): DripmarkError {
  return new DripmarkError(
    'invalid-stream',
    `This is not a stream from toSseResponse: ${reason}. Check the URL.`
  )
}
