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
  // The timer outlives a read, since setting one for each would cost more than the read does.
  private timer: ReturnType<typeof setTimeout> | undefined
  private alarm = Infinity

  constructor(private readonly source: Cursor<unknown>) {}

  /** `undefined` if nothing has come: at the `deadline`, or at that of an earlier call. */
  async take(deadline: number): Promise<Arrival | undefined> {
    if (!this.reading) {
      this.reading = true
      this.source.next().then(
        (step) => this.arrive(step),
        (error: unknown) => this.arrive({error})
      )
    }
    if (!this.arrival) {
      if (deadline < this.alarm) this.setAlarm(deadline)
      await new Promise<void>((resolve) => (this.wake = resolve))
    }
    const {arrival} = this
    if (arrival) this.reading = false
    this.arrival = undefined
    return arrival
  }

  close(cancel: boolean): void {
    clearTimeout(this.timer)
    if (cancel) this.source.cancel()
    this.wake?.()
  }

  private setAlarm(deadline: number): void {
    clearTimeout(this.timer)
    this.alarm = deadline
    const ring = () => {
      this.alarm = Infinity
      this.wake?.()
    }
    this.timer = setTimeout(ring, Math.max(0, Math.ceil(deadline - Date.now())))
  }

  private arrive(arrival: Arrival): void {
    this.arrival = arrival
    this.wake?.()
  }
}
