import type {Writer} from '../diffs/writer'
import type {Budget} from '../base/budget'

/** Text that mentions a label which was not defined when it was read. */
export interface Mention {
  /** How many characters a revision reads. */
  readonly size: number
  revise(writer: Writer): void
}

/** Links and footnotes have separate labels. No normalised label starts with a space. */
export const footnoteLabel = (identifier: string): string => ` ${identifier}`

/** The labels that are defined, and an index from those that are not to who waits for them. */
export class References {
  /** The offset of the last definition. */
  lastAt = -1
  private readonly defined = new Set<string>()
  private readonly waiting = new Map<string, Mention[]>()
  private readonly due = new Set<Mention>()

  get isEmpty(): boolean {
    return this.defined.size === 0
  }

  /** Some text waits to be read again. */
  get isDue(): boolean {
    return this.due.size > 0
  }

  define(label: string, offset: number): void {
    this.lastAt = Math.max(this.lastAt, offset)
    this.defined.add(label)
    for (const mention of this.waiting.get(label) ?? []) this.due.add(mention)
    this.waiting.delete(label)
  }

  wait(labels: Iterable<string>, mention: Mention): void {
    for (const label of labels) {
      const mentions = this.waiting.get(label)
      if (this.defined.has(label)) this.due.add(mention)
      else if (mentions) mentions.push(mention)
      else this.waiting.set(label, [mention])
    }
  }

  /** Without a budget, leaves nothing for later. */
  revise(writer: Writer, budget?: Budget): void {
    if (this.due.size === 0) return
    for (const mention of this.due) {
      if (budget && !budget.parse(mention.size)) return
      this.due.delete(mention)
      mention.revise(writer)
    }
  }

  /**
   * Stands in for one of micromark's lists of labels, which it only ever searches with `includes`
   * and adds to with `push`. Labels that are not found are noted in `missing`.
   */
  list(missing: Set<string>, footnotes: boolean, own: readonly string[] = []): string[] {
    const list = [...own]
    const includes = (identifier: string) => {
      const label = footnotes ? footnoteLabel(identifier) : identifier
      const found = this.defined.has(label) || list.indexOf(identifier) >= 0
      if (!found) missing.add(label)
      return found
    }
    return Object.assign(list, {includes})
  }
}
