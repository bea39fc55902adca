import type {Diff} from '@dripmark/core/diffs'

/** What `createStream` returns. The app passes it in, so that other apps do not load it. */
export interface Parser {
  feedChunk(text: string): readonly Diff[]
  setText(text: string): readonly Diff[]
  flush(): readonly Diff[]
}

/** A key that lies further than this past the block before it is not an offset. */
const widestGap = 1000

/** Turns the events of the modes `text` and `blocks` into diffs, for one message. */
export class Markdown {
  text = ''
  /** Where the last block ended in the server's text, if any has come. */
  private blockEnd: number | undefined

  constructor(private readonly parser: Parser) {}

  add(text: string): readonly Diff[] {
    this.text += text
    return this.parser.feedChunk(text)
  }

  /**
   * A key is where the block starts. With as many line ends between the blocks as the server's text
   * has characters there, the keys and the offsets of parts fit. Without a key, a blank line does.
   */
  addBlock(key: unknown, markdown: string): readonly Diff[] {
    const {blockEnd} = this
    const start = Number(key ?? NaN) - markdown.search(/[^ \t]|$/)
    const gap = start - (blockEnd ?? 0)
    const fits = Number.isInteger(gap) && gap >= 0 && gap <= widestGap
    this.blockEnd = (fits ? start : Infinity) + markdown.length
    // Each block brings one line end along, which lets the parser show all of it.
    const lineEnds = blockEnd === undefined ? (fits ? gap : 0) : fits ? Math.max(0, gap - 1) : 1
    return this.add(`${'\n'.repeat(lineEnds)}${markdown}\n`)
  }

  end(): readonly Diff[] {
    const {parser, text, blockEnd} = this
    // The last block may have been cut off in the middle of its line.
    const undone = blockEnd === undefined ? [] : parser.setText(text.slice(0, -1))
    return [...undone, ...parser.flush()]
  }
}
