// Reading a source's blocks copies the text and the children of the open block. Drawing after every
// chunk would therefore be quadratic, so in a very long block a draw waits until enough text has
// arrived to pay for it, or else for the next frame.
import type {Diff} from '@dripmark/core'

/** Up to this length of the open block, every change is drawn at once. */
const freeLength = 16_000
/** Each character that arrives pays for reading this many. */
const rate = 4000

export class Budget {
  private start = 0
  private end = 0
  private drawn = 0

  note(diffs: readonly Diff[]): void {
    for (const diff of diffs) {
      this.end = diff.end ?? this.end
      if (diff.op === 'add') this.start = diff.start
      if (diff.op === 'commit') this.start = diff.end
    }
  }

  /** Whether a draw is paid for. If so, the next one has to be paid for anew. */
  spend(): boolean {
    const length = this.end - this.start
    if (length > freeLength && (this.end - this.drawn) * rate < length) return false
    this.drawn = this.end
    return true
  }
}
