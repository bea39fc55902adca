import type {Answer} from './answer'

interface Lane {
  held: string
  ended: boolean
  /** Some of its text has been passed on. */
  begun: boolean
  onPassed?: () => void
}

/**
 * Texts that stream at the same time, each under an id, as merged agents' do. The oldest that is
 * open passes; the others wait for their turn, since mixed they could not be read.
 */
export class Lanes {
  /** Agents work side by side, so a tool call or an end may be another's, and must not part a text. */
  shared = false
  private readonly queue: Lane[] = []
  private readonly open = new Map<unknown, Lane>()

  constructor(
    private readonly answer: Answer,
    private readonly type: 'text' | 'reasoning'
  ) {}

  get busy(): boolean {
    return this.queue.length > 0
  }

  /** `apart` says that it is a text of its own, and not the rest of the one before. */
  start(id: unknown, apart: boolean): Lane {
    let lane = this.open.get(id)
    if (lane) return lane
    lane = {held: '', ended: false, begun: false}
    this.open.set(id, lane)
    if (this.queue.push(lane) > 1) this.shared = true
    else if (apart) this.answer.boundary(this.type)
    return lane
  }

  add(id: unknown, text: string): void {
    const lane = this.start(id, false)
    if (lane === this.queue[0]) this.pass(lane, text)
    else lane.held += text
  }

  /** `onPassed` runs once all of this text is in the answer, as the passage that citations count in. */
  end(id: unknown, onPassed?: () => void): void {
    const lane = this.open.get(id)
    if (lane) Object.assign(lane, {ended: true, onPassed})
    this.open.delete(id)
    while (this.queue[0]?.ended) {
      this.queue.shift()?.onPassed?.()
      if (this.type === 'text') this.answer.citations.anchor()
      const [next] = this.queue
      if (!next) return
      this.answer.boundary(this.type)
      this.pass(next, next.held)
    }
  }

  endAll(): void {
    for (const id of [...this.open.keys()]) this.end(id)
    this.shared = false
  }

  private pass(lane: Lane, text: string): void {
    if (lane.begun && this.shared) this.answer.join(this.type)
    lane.begun ||= /\S/.test(text)
    this.answer.add(this.type, text)
  }
}
