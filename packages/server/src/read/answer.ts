import {compact, number, string, type Fields} from '../json'
import type {ExtraPart, Finish, Part} from '../part'
import {Citations} from './citations'
import {Seam} from './seam'
import {Tools} from './tools'

/** Collects what a format finds, and makes sure that the parts end exactly once. */
export class Answer {
  /** Nothing more is read. */
  over = false
  /** The format's last word came, so the body may end here. */
  whole = false
  /** Nothing is half said, so an end on purpose is whole: `[DONE]`, or the last of an SDK's objects. */
  atRest = false
  /** The events are an SDK's objects. Such a stream may span several requests. */
  ofObjects = false
  /** Lets a format hand over what it holds back. */
  beforeEnd: (() => void) | undefined
  /** The last parts, once it is over. */
  readonly ending: Part[] = []
  readonly tools = new Tools(this)
  readonly citations = new Citations(this)
  private finish: Finish | undefined
  private parts: (Part | ExtraPart)[] = []
  private readonly seams = {text: new Seam(), reasoning: new Seam()}
  /** One entry for each request. */
  private readonly usages: {input: number; output: number}[] = []
  private turn = 0

  constructor(private readonly include: readonly ExtraPart['type'][]) {}

  add(type: 'text' | 'reasoning', text: unknown): void {
    if (typeof text !== 'string' || !text || this.over) return
    const gap = this.seams[type].before(text)
    if (type === 'text') {
      this.citations.follow(gap, text)
      this.tools.awaited = false
    }
    this.parts.push({type, text: gap + text})
  }

  /** What comes next is a text of its own, and not the rest of a sentence. */
  boundary(type?: 'text' | 'reasoning'): void {
    if (type !== 'text') this.seams.reasoning.due = true
    if (type !== 'reasoning') this.seams.text.due = true
  }

  /** What comes next is the rest of a sentence, whatever has passed meanwhile. */
  join(type: 'text' | 'reasoning'): void {
    this.seams[type].due = false
  }

  wants(kind: ExtraPart['type']): boolean {
    return this.include.includes(kind)
  }

  put(part: ExtraPart): void {
    if (this.wants(part.type) && !this.over) this.parts.push(compact(part))
  }

  /** A file has an address, or else its bytes in base64. */
  file(type: unknown, {url, base64}: {url?: unknown; base64?: unknown}): void {
    this.boundary('text')
    const mediaType = string(type) || 'application/octet-stream'
    const address = string(url) || (string(base64) && `data:${mediaType};base64,${string(base64)}`)
    if (address) this.put({type: 'file', mediaType, url: address})
  }

  /** The tokens of the present request so far. A count that is left out stays as it was. */
  usage(input: unknown, output: unknown): void {
    if (typeof input !== 'number' && typeof output !== 'number') return
    const usage = (this.usages[this.turn] ??= {input: 0, output: 0})
    usage.input = number(input) || usage.input
    usage.output = number(output) || usage.output
  }

  /** Notes why the model stopped. The last reason wins: some providers give several. */
  stop(reason: string | null, truncated: boolean): void {
    this.finish = {reason, truncated}
  }

  /** The answer to one more request begins. */
  startTurn(): void {
    this.whole = false
    this.turn = this.usages.length
    this.boundary()
    this.citations.anchor()
  }

  /** The answer to a request is complete. A body holds no more than that. */
  endTurn(): void {
    this.whole = true
    if (!this.ofObjects) this.end()
  }

  end(): void {
    if (!this.finish?.truncated) this.tools.complete()
    this.close({type: 'finish', reason: null, truncated: false, ...this.finish})
  }

  fail(message: string): void {
    const finish: Part[] = this.finish ? [{type: 'finish', ...this.finish, truncated: true}] : []
    this.close(...finish, {type: 'error', message})
  }

  /** The parts since the last call, without the `ending`. */
  takeNew(): (Part | ExtraPart)[] {
    const {parts} = this
    this.parts = []
    return parts
  }

  /** The `ending`, once. */
  take(): Part[] {
    return this.ending.splice(0)
  }

  private close(...ending: Part[]): void {
    if (this.over) return
    this.beforeEnd?.()
    this.citations.anchor()
    const sum = (key: 'input' | 'output') => this.usages.reduce((sum, turn) => sum + turn[key], 0)
    if (this.usages.length > 0)
      this.put({type: 'usage', input: sum('input'), output: sum('output')})
    this.ending.push(...ending)
    this.over = true
  }
}

export interface Format {
  /** For messages. */
  endSignal: string
  /** `data: [DONE]` means success. */
  endsAtDone?: boolean
  /** Only the end of the input tells that nothing follows, so the wait for it has no bound. */
  endsWithInput?: boolean
  detect(payload: Fields, event: string | undefined): boolean
  /** Returns a function for the payloads of one stream. */
  open(answer: Answer): (payload: Fields, event: string | undefined, value: unknown) => void
}
