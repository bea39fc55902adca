import {DripmarkError} from '@dripmark/core'
import {describe, messageOf, stalled} from '../check'
import type {Cursor} from '../iterate'
import {isExtraPart, isPart} from '../part'
import type {Events} from '../protocol'
import {Inbox} from './inbox'
import type {Session} from './session'

interface Settings {
  coalesce: number
  keepAlive: number
  idleTimeout: number
  onError: (error: unknown) => void
}

/** Characters that coalescing may gather, so that a fast source still feels backpressure. */
const batchLimit = 16_384

/** Moves parts from the source into the session, only when asked, and decides when to write. */
export class Pump {
  done = false
  private readonly inbox: Inbox
  private readonly outcome: Events['end'] = {reason: null, truncated: false}
  private batch = {reasoning: '', text: ''}
  private lastBatch = -Infinity
  /** When the read that is under way counts as stalled. */
  private stalledAt: number | undefined

  constructor(
    source: Cursor<unknown>,
    private readonly session: Session,
    private readonly settings: Settings
  ) {
    this.inbox = new Inbox(source)
  }

  /** The next bytes to write, as text. */
  async next(): Promise<string> {
    const {coalesce, keepAlive, idleTimeout} = this.settings
    const quietUntil = keepAlive > 0 ? Date.now() + keepAlive : Infinity
    for (;;) {
      const output = this.session.take()
      if (output || this.done) return output
      if (Date.now() >= quietUntil) return ': keep-alive\n\n'

      const due = Math.min(quietUntil, this.batchSize() > 0 ? this.lastBatch + coalesce : Infinity)
      const stalledAt = (this.stalledAt ??= idleTimeout > 0 ? Date.now() + idleTimeout : Infinity)
      const arrival = await this.inbox.take(Math.min(due, stalledAt))
      if (this.done) return ''
      if (arrival) this.stalledAt = undefined
      try {
        if (arrival && 'error' in arrival) throw arrival.error
        if (arrival?.done) this.end(true)
        else if (arrival) this.accept(arrival.value)
        else if (Date.now() >= stalledAt)
          this.accept({type: 'error', message: stalled(idleTimeout)})
        const size = this.batchSize()
        const ripe = coalesce === 0 || Date.now() >= this.lastBatch + coalesce
        if (size >= batchLimit || (size > 0 && ripe)) this.release()
      } catch (error) {
        this.fail(error)
        this.end()
      }
    }
  }

  /** A source that is `exhausted` is left alone: its SDK may still be asked for the result. */
  close(exhausted = false): void {
    if (this.done) return
    this.done = true
    this.inbox.close(!exhausted)
  }

  private accept(part: unknown): void {
    if (typeof part === 'string') this.batch.text += part
    else if (!isPart(part)) this.acceptExtra(part)
    else if (part.type === 'finish') {
      this.outcome.reason = part.reason ?? null
      this.outcome.truncated = part.truncated === true
    } else if (part.type === 'error') {
      this.outcome.error = part.message
      this.end()
    } else this.batch[part.type] += part.text
  }

  private acceptExtra(part: unknown): void {
    if (!isExtraPart(part)) {
      throw new DripmarkError(
        'invalid-chunk',
        `toSseResponse takes strings and parts, but got ${describe(part)}. ` +
          "Pass a provider's stream through readModelStream first."
      )
    }
    // The text before it gives it its offset.
    if (this.batchSize() > 0) this.release()
    this.session.part(part)
  }

  private batchSize(): number {
    return this.batch.text.length + this.batch.reasoning.length
  }

  private release(): void {
    const {reasoning, text} = this.batch
    this.batch = {reasoning: '', text: ''}
    this.lastBatch = Date.now()
    if (reasoning) this.session.reasoning(reasoning)
    if (text) this.session.text(text)
  }

  private fail(error: unknown): void {
    this.outcome.error ??= messageOf(error)
    this.settings.onError(error)
  }

  private end(exhausted = false): void {
    const {outcome, session} = this
    for (const step of [() => this.release(), () => session.flush('error' in outcome)]) {
      try {
        step()
      } catch (error) {
        this.fail(error)
      }
    }
    session.end({...outcome, truncated: outcome.truncated || 'error' in outcome})
    this.close(exhausted)
  }
}
