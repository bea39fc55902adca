import {DripmarkError, type Options} from '@dripmark/core'
import {longestDelay, messageOf} from '../check'
import type {ExtraPart} from '../part'
import type {Events, Greeting} from '../protocol'
import {encodeBlocks} from './blocks'
import {encodeDiffs} from './diffs'
import type {Encoder} from './encoder'
import {extendHash, finalId, formatId, origin, type Position} from './position'
import {encodeText} from './text'

const encoders = {diffs: encodeDiffs, blocks: encodeBlocks, text: encodeText}

/** Writes the events of one connection. It is always given the message from its start. */
export class Session {
  private output: string
  /** What the client has once it has read the output. */
  private client: Position
  private encoder: Encoder
  private length = 0
  private hash = 0
  private reasoningLength = 0
  private partCount = 0
  /** Half a character waits: only JavaScript could read it. */
  private surrogate = ''
  /** The message so far, while it is still shorter than what the client has seen. */
  private replay: {text: string; reasoning: string; parts: Events['part'][]} | undefined

  constructor(
    private readonly greeting: Greeting,
    private readonly options: Options,
    client: Position | undefined
  ) {
    // `EventSource` asks again whenever a response ends. Where that would start, and pay for, a new
    // answer, it is told to wait for as long as a timer can: 24 days.
    this.output = `retry: ${greeting.resumable ? 1000 : longestDelay}\n`
    this.client = client ?? origin
    this.encoder = this.createEncoder()
    if (this.client.length > 0) this.replay = {text: '', reasoning: '', parts: []}
    this.write(client ? 'resume' : 'start', greeting)
  }

  /** The events since the last call. */
  take(): string {
    const {output} = this
    this.output = ''
    return output
  }

  text(text: string): void {
    const {replay, client} = this
    if (!replay) return this.feed(text)
    replay.text += text
    if (replay.text.length < client.length) return
    if (extendHash(0, replay.text.slice(0, client.length)) !== client.hash) return this.startOver()
    this.replay = undefined
    this.feed(replay.text)
  }

  reasoning(chunk: string): void {
    if (this.replay) this.replay.reasoning += chunk
    let text = this.surrogate + chunk
    this.surrogate = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : ''
    if (this.surrogate) text = text.slice(0, -1)
    const fresh = text.slice(Math.max(0, this.client.reasoning - this.reasoningLength))
    this.reasoningLength += text.length
    if (!fresh) return
    this.client = {...this.client, reasoning: this.reasoningLength}
    this.write('reasoning', fresh)
  }

  part(part: ExtraPart): void {
    const placed = place(part, this.replay?.text.length ?? this.length)
    this.replay?.parts.push(placed)
    this.sendPart(placed)
  }

  /** The text is complete, or as complete as it gets if the source `failed`. */
  flush(failed: boolean): void {
    // A store that fails during the replay is no reason to take text away from the client.
    if (this.replay && failed) return
    if (this.replay) this.startOver()
    this.encoder.flush()
  }

  end(outcome: Events['end']): void {
    this.write('end', outcome, finalId)
  }

  private feed(text: string): void {
    this.length += text.length
    this.hash = extendHash(this.hash, text)
    this.encoder.feed(text)
  }

  private sendPart(placed: Events['part']): void {
    if (++this.partCount <= this.client.parts) return
    // The part's offset rests on text that no event may have covered yet, so the id vouches for it.
    const {length, hash} = this.replay ? this.client : {length: this.length, hash: this.hash}
    const client = {...this.client, length, hash, parts: this.partCount}
    try {
      this.write('part', placed, formatId(this.greeting.mode, client))
    } catch (cause) {
      const message = `A ${placed.part.type} part cannot be written as JSON: ${messageOf(cause)}`
      throw new DripmarkError('invalid-chunk', message)
    }
    this.client = client
  }

  /** The store's text is not the one that the client saw. The store wins. */
  private startOver(): void {
    const {text = '', reasoning = '', parts = []} = this.replay ?? {}
    this.replay = undefined
    this.client = origin
    this.reasoningLength = this.partCount = 0
    this.surrogate = ''
    this.encoder = this.createEncoder()
    this.write('start', this.greeting)
    this.reasoning(reasoning)
    for (const placed of parts) this.sendPart(placed)
    this.feed(text)
  }

  private createEncoder(): Encoder {
    return encoders[this.greeting.mode](this.options, this.client, (name, data, {count, open}) => {
      const {length, hash} = this
      const {reasoning, parts} = this.client
      this.client = {length, hash, reasoning, parts, count, open}
      this.write(name, data)
    })
  }

  /** As JSON, data is one line, and keeps the line ends and edge spaces that SSE would change. */
  private write<Name extends keyof Events>(
    name: Name,
    data: Events[Name],
    id = formatId(this.greeting.mode, this.client)
  ): void {
    this.output += `event: ${name}\nid: ${id}\ndata: ${JSON.stringify(data)}\n\n`
  }
}

/** A part lies where it came, after `length` characters. A citation may point further back. */
function place(part: ExtraPart, length: number): Events['part'] {
  if (part.type !== 'citation' || typeof part.end !== 'number') return {offset: length, part}
  const {textLength = length, start, ...rest} = part
  const move = (index: number) => Math.max(0, index + length - textLength)
  const end = move(part.end)
  return {offset: end, part: {...rest, ...(typeof start === 'number' && {start: move(start)}), end}}
}
