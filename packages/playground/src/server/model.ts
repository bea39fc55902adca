import {setImmediate} from 'node:timers/promises'
import type {PlacedPart} from '@dripmark/server/client'
import type {Playback, PlaybackChange} from '../api'

/** How far behind its schedule the model may be and still catch up, in milliseconds. */
const slack = 50
/** A tool takes as long as this many characters do. */
const toolTime = 200

/** Stands in for a language model: it writes a given text in chunks, at a speed that can change. */
export class Model {
  private playback: Playback = {speed: 200, chunkSize: 4, paused: false}
  private steps = 0
  private wake: (() => void) | undefined

  constructor(
    private readonly text: string,
    private readonly parts: readonly PlacedPart[]
  ) {}

  change({step, ...playback}: PlaybackChange): void {
    this.playback = {...this.playback, ...playback}
    this.steps = this.playback.paused ? this.steps + (step ? 1 : 0) : 0
    this.wake?.()
  }

  /** Yields the chunks, and tells `onChunk` where each one ends. */
  async *write(
    signal: AbortSignal,
    onChunk: (end: number) => void
  ): AsyncGenerator<string | PlacedPart> {
    signal.addEventListener('abort', () => this.wake?.())
    // `onChunk` writes to the response, which has to begin with the server's own greeting.
    await setImmediate()
    let last = -Infinity
    let sent = 0
    for (let offset = 0; !signal.aborted;) {
      const part = this.parts[sent]
      const limit = Math.min(part?.offset ?? Infinity, this.text.length)
      if (part && offset >= limit) {
        sent++
        yield part
        if (part.type === 'tool' && part.state === 'called')
          await this.sleep((toolTime / this.playback.speed) * 1000)
        continue
      }
      if (offset >= limit) return
      const {speed, chunkSize, paused} = this.playback
      const now = performance.now()
      const due = last + (chunkSize / speed) * 1000
      if (paused ? this.steps === 0 : now < due) {
        await this.sleep(paused ? undefined : due - now)
        continue
      }
      if (paused) this.steps--
      last = paused || now - due > slack ? now : due
      const chunk = this.text.slice(offset, Math.min(offset + chunkSize, limit))
      onChunk((offset += chunk.length))
      yield chunk
      // A model that never has to wait must still let other requests in.
      await setImmediate()
    }
  }

  /** Until the time has passed, the playback changes or the client leaves. */
  private async sleep(milliseconds: number | undefined): Promise<void> {
    let timer: NodeJS.Timeout | undefined
    await new Promise<void>((resolve) => {
      this.wake = resolve
      if (milliseconds !== undefined) timer = setTimeout(resolve, milliseconds)
    })
    clearTimeout(timer)
  }
}
