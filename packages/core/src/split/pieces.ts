import {Engine} from '../engine/engine'
import {Input} from '../stream/input'
import type {Settings} from '../dialect/options'

export interface TextSplitter {
  feedChunk(text: string): string[]
  flush(): string[]
  readonly draft?: string
}

/** Changes each safe piece, with what an engine of its own has found out about the text. */
interface Editor {
  engine: Engine
  filter(piece: string): string
}

/** Cuts text only where a renderer that parses all of it again would show nothing half-typed. */
export function createPieceSplitter(settings: Settings, editor?: Editor): TextSplitter {
  // Past a limit nothing is syntax, so the splitter never has a reason to throw.
  const engine = editor?.engine ?? new Engine({...settings, hold: true})
  const input = new Input()
  let waiting = ''
  let tracked = true

  function release(): string {
    const piece = waiting
    waiting = ''
    return editor ? editor.filter(piece) : piece
  }

  /** Only an editor needs to know what the last characters come to. */
  function finish(last = ''): void {
    tracked = false
    editor?.engine.finish(last)
  }

  return {
    feedChunk(chunk: string): string[] {
      let safe = ''
      // Word by word, so that a chunk which ends inside a span still gives what comes before that.
      for (const part of input.whole(chunk).match(/[^ \n]+[ \n]?|[ \n]/g) ?? []) {
        if (tracked && engine.text.length >= settings.limits.maxLength) finish()
        if (tracked) engine.feed(part)
        waiting += part
        if (!tracked || !engine.unfinished) safe += release()
      }
      if (!editor) engine.forget()
      return safe ? [safe] : []
    },
    flush(): string[] {
      const last = input.end()
      waiting += last
      if (tracked) finish(last)
      const rest = release()
      return rest ? [rest] : []
    }
  }
}
