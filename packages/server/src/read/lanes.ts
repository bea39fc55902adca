import type {Answer} from './answer'

interface Lane {
  held: string
  ended: boolean
}

/**
 * Texts that stream at the same time, each under an id, as merged agents' do. The oldest that is
 * open passes; the others wait for their turn, since mixed they could not be read.
 */
export class Lanes {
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
    lane = {held: '', ended: false}
    this.open.set(id, lane)
    if (this.queue.push(lane) === 1 && apart) this.answer.boundary(this.type)
    return lane
  }

  add(id: unknown, text: string): void {
    const lane = this.start(id, false)
    if (lane === this.queue[0]) this.answer.add(this.type, text)
    else lane.held += text
  }

  end(id: unknown): void {
    const lane = this.open.get(id)
    if (lane) lane.ended = true
    this.open.delete(id)
    while (this.queue[0]?.ended) {
      this.queue.shift()
      const [next] = this.queue
      if (next) this.answer.boundary(this.type)
      this.answer.add(this.type, next?.held)
    }
  }

  endAll(): void {
    for (const id of [...this.open.keys()]) this.end(id)
  }
}
