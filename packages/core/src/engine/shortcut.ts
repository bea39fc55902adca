// Most chunks are a few more letters of a sentence or of a line of code. They are written straight
// to the node that shows it, and the machine is given them in one piece when something else comes.
import type {Tree} from '../base/tree'
import type {Path} from '../base/types'
import type {Language} from '../dialect/language'
import type {Writer} from '../diffs/writer'
import {maxWaiting, type OpenEnd} from '../draft/open-end'
import {locate} from '../draft/publish'
import {showable} from '../inline/showable'
import {address} from '../inline/tokenizer'

/** So that the machine is never far behind, and takes what it missed in one step. */
const maxSkipped = 500

export class Shortcut {
  /** The text that the machine has not been given. */
  skipped = ''
  /** The part of the text that is written. */
  private written = ''
  private waiting: string
  private recent: string

  private constructor(
    private readonly language: Language,
    private readonly end: OpenEnd,
    private readonly key: string,
    private readonly path: Path,
    /** The length of the value before it. */
    private readonly at: number
  ) {
    this.waiting = end.prose?.waiting ?? ''
    this.recent = end.prose?.recent ?? ''
  }

  static open(language: Language, end: OpenEnd, writer: Writer): Shortcut | undefined {
    const found = locate(end.draft, writer)
    if (!found) return undefined
    const path = [...found.path]
    let node: Tree | undefined = found.node
    while (node?.children) node = node.children[path[path.push(node.children.length - 1) - 1] ?? 0]
    if (node?.value === undefined) return undefined
    return new Shortcut(language, end, writer.key, path, node.value.length)
  }

  /** Returns whether the chunk is plain. `offset` is that after it. */
  take(chunk: string, offset: number, writer: Writer): boolean {
    const {stops, prose} = this.end
    if (this.skipped.length + chunk.length > maxSkipped || this.waiting.length > maxWaiting)
      return false
    for (const stop of stops) if (stop.test(chunk)) return false
    let text = chunk
    if (prose) {
      text = this.waiting + chunk
      if (/[./]/.test(chunk) && address.test(text)) return false
      const size = showable(this.recent, text, this.language, false)
      this.waiting = size < text.length ? text.slice(size) : ''
      if (size < text.length) text = text.slice(0, size)
      if (size > 0) this.recent = text.charAt(size - 1)
    }
    this.skipped += chunk
    this.written += text
    if (text) writer.extend({op: 'text', key: this.key, path: this.path, text, end: offset})
    return true
  }

  /** Has the writer leave out, of what `publish` writes for the skipped text, what is written. */
  close(writer: Writer, publish: () => void): void {
    const {key, path, written, at} = this
    writer.repeat(written ? {key, path, text: written, at} : undefined, publish)
  }
}
