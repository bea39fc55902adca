import {Branch, Verbatim} from '../draft/draft'

/** A paragraph of text that passed a limit, as it was written. */
export class Plain {
  private readonly draft: Verbatim

  constructor(
    root: Branch,
    start: number,
    /** It ends at the first line ending from this offset on. */
    readonly until: number
  ) {
    this.draft = new Verbatim(new Branch(root, {type: 'paragraph'}, start), {type: 'text'})
  }

  /** Takes text that goes up to the offset `end`. If it ends there, returns the next line's offset. */
  write(text: string, end: number): number | undefined {
    const start = end - text.length
    const endings = /\r\n|[\n\r]/g
    endings.lastIndex = Math.min(Math.max(0, this.until - start), text.length)
    const ending = endings.exec(text)
    this.draft.append(text.slice(0, ending?.index))
    if (this.draft.value) this.draft.show()
    if (!ending) return undefined
    this.close(start + ending.index)
    return start + endings.lastIndex
  }

  close(end: number): void {
    if (this.draft.value) this.draft.parent?.close(end)
  }
}
