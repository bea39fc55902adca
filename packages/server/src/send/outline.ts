import type {Diff} from '@dripmark/core'

export interface Entry {
  key: string
  type: string
  start: number
  /** Set by the commit. */
  end?: number
}

/**
 * Follows which blocks are open, from the diffs alone. Reading `stream.blocks` for this would make
 * the engine copy the open block's path on every chunk.
 */
export class Outline {
  /** How many blocks lie before the first open one. */
  count = 0
  /** Where the last of those ends. */
  end = 0
  open: Entry[] = []

  /** Returns the blocks that became final, in order. */
  follow(diffs: readonly Diff[]): Entry[] {
    const final: Entry[] = []
    for (const diff of diffs) {
      const {key} = diff
      if (diff.op === 'add') this.open.push({key, type: diff.node.type, start: diff.start})
      else if (diff.op === 'remove') this.open = this.open.filter((entry) => entry.key !== key)
      else if (diff.op === 'replace' || diff.op === 'commit') {
        const entry = this.open.find((entry) => entry.key === key)
        if (entry && diff.op === 'replace') entry.type = diff.node.type
        else if (entry) entry.end = diff.end
        while (this.open[0]?.end !== undefined) final.push(this.open.shift() as Entry)
      }
    }
    this.count += final.length
    this.end = final.at(-1)?.end ?? this.end
    return final
  }
}
