import type {Cursor} from '../iterate'

type Arrival = IteratorResult<unknown, unknown> | {error: unknown}

/**
 * Reads one item at a time, and can stop waiting without losing it. `Promise.race` would do, but
 * it leaks a reaction for each time that the same slow read is raced.
 */
export class Inbox {
  private reading = false
  private arrival: Arrival | undefined
  private wake: (() => void) | undefined

  constructor(private readonly source: Cursor<unknown>) {}

  /** `undefined` if nothing came in time. */
  async take(milliseconds: number): Promise<Arrival | undefined> {
    if (!this.reading) {
      this.reading = true
      this.source.next().then(
        (step) => this.arrive(step),
        (error: unknown) => this.arrive({error})
      )
    }
    if (!this.arrival) {
      let timer: ReturnType<typeof setTimeout> | undefined
      await new Promise<void>((resolve) => {
        this.wake = resolve
        if (milliseconds < Infinity)
          timer = setTimeout(resolve, Math.max(0, Math.ceil(milliseconds)))
      })
      clearTimeout(timer)
    }
    const {arrival} = this
    if (arrival) this.reading = false
    this.arrival = undefined
    return arrival
  }

  cancel(): void {
    this.source.cancel()
    this.wake?.()
  }

  private arrive(arrival: Arrival): void {
    this.arrival = arrival
    this.wake?.()
  }
}
