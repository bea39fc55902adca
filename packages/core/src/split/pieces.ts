import {Engine} from '../engine/engine'
import {Input} from '../stream/input'
import type {Settings} from '../dialect/options'

/** Cuts text only where a renderer that parses all of it again would show nothing half-typed. */
export function createPieceSplitter(settings: Settings) {
  // Past a limit nothing is syntax, so the splitter never has a reason to throw.
  const engine = new Engine({...settings, hold: true})
  const input = new Input()
  let waiting = ''

  return {
    feedChunk(chunk: string): string[] {
      let safe = ''
      // Word by word, so that a chunk which ends inside a span still gives what comes before that.
      for (const part of input.whole(chunk).match(/[^ \n]+[ \n]?|[ \n]/g) ?? []) {
        const tracked = engine.text.length < settings.limits.maxLength
        if (tracked) engine.feed(part)
        waiting += part
        if (tracked && engine.unfinished) continue
        safe += waiting
        waiting = ''
      }
      engine.forget()
      return safe ? [safe] : []
    },
    flush(): string[] {
      const rest = waiting + input.end()
      return rest ? [rest] : []
    }
  }
}
