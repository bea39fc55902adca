import type {RootContent} from 'mdast'
import {Budget} from '../base/budget'
import {lastLineStart, runStart} from '../base/characters'
import {LimitError} from '../base/limits'
import {findEnd} from '../base/message-end'
import type {Block} from '../base/types'
import {Handoff} from '../block/leaf'
import {Machine} from '../block/machine'
import type {Settings} from '../dialect/options'
import type {Writer} from '../diffs/writer'
import {Branch} from '../draft/draft'
import {publish} from '../draft/publish'
import {createContext, type Context} from '../inline/context'
import {signOfMath} from '../readers/guess'
import {lastLine, Lines} from './lines'
import {Plain} from './plain'
import {Shortcut} from './shortcut'
import {Wide} from './wide'

/** The start of a line at which nothing is open, and how many blocks come before it. */
interface Checkpoint {
  offset: number
  blocks: number
}

/** After so many limits, all the rest is plain: each makes the engine read some text again. */
const maxOverflows = 20

/**
 * Turns the text of one message into drafts. Normally the state machine does that; the wide window
 * takes over for users' block syntax, and past a limit the text is plain.
 */
export class Engine {
  /** It is a rope: reading it copies it, so only a restart does. */
  text = ''
  /** The limit that was passed. */
  error: LimitError | undefined = undefined
  private context: Context
  private readonly root = new Branch(undefined, {type: 'root'})
  private readonly checkpoints: Checkpoint[] = []
  private machine!: Machine
  private lines!: Lines
  private wide: Wide | undefined = undefined
  private shortcut: Shortcut | undefined = undefined
  private usedWide = false
  private plain: Plain | undefined = undefined
  /** How many limits it has passed. */
  private overflows = 0
  private finished = false
  private lastCharacter = ''

  constructor(private readonly settings: Settings) {
    this.context = createContext(this.settings, new Budget())
    this.restart({offset: 0, blocks: 0})
  }

  /** Some of its text, whitespace aside, is not shown as it will be. */
  get unfinished(): boolean {
    return !this.plain && (this.wide ?? this.machine).unfinished
  }

  /** All further text is plain. */
  get stopped(): boolean {
    return this.plain?.until === Infinity
  }

  /** The text must not end inside a CRLF or a surrogate pair. */
  feed(text: string): void {
    this.text += text
    this.context.budget.earn(text.length)
    this.guard(text, false)
  }

  /** After a `publish`: takes and writes a chunk if it only extends the last value. */
  extend(chunk: string, writer: Writer): boolean {
    if (!this.shortcut) {
      const end = this.wide || this.plain ? undefined : this.machine.openEnd()
      if (!end || end.stops.some((stop) => stop.test(chunk))) return false
      this.shortcut = Shortcut.open(this.context.language, end, writer)
    }
    if (!this.shortcut?.take(chunk, this.text.length + chunk.length, writer)) return false
    this.text += chunk
    return true
  }

  /** Must follow `extend` before anything else does. */
  catchUp(writer: Writer): void {
    const {shortcut} = this
    this.shortcut = undefined
    if (!shortcut?.skipped) return
    this.context.budget.earn(shortcut.skipped.length)
    this.guard(shortcut.skipped, false)
    shortcut.close(writer, () => publish(this.root, writer))
  }

  /** Goes back to before `index`. Returns the offset from which the text is to be fed again. */
  rewind(index: number): number {
    let checkpoint = this.checkpoints.findLast(({offset}) => offset < index)
    // A definition that goes away takes links with it, in blocks that are not indexed for that.
    if (!checkpoint || this.context.references.lastAt >= checkpoint.offset) {
      this.context = createContext(this.settings, this.context.budget)
      checkpoint = {offset: 0, blocks: 0}
    }
    this.text = this.text.slice(0, checkpoint.offset)
    this.error = this.plain = undefined
    this.restart(checkpoint)
    return checkpoint.offset
  }

  /** `text` is the rest of the message, of which no preview is made. */
  finish(text = ''): void {
    this.text += text
    this.finished = true
    this.context.budget.earn(text.length)
    this.guard(text, true)
    this.plain?.close(this.text.length)
  }

  /** The blocks of a finished message, unless a late definition has yet to change some. */
  blocks(): Block[] | undefined {
    if (this.context.references.isDue) return undefined
    return this.root.children.map((draft) => {
      const {start, end} = draft
      return {
        key: String(start),
        node: draft.snapshot() as RootContent,
        committed: true,
        start,
        end
      }
    })
  }

  publish(writer: Writer): void {
    const {references, budget} = this.context
    publish(this.root, writer)
    writer.grow(this.text.length)
    references.revise(writer, this.finished ? undefined : budget)
  }

  /** For an owner that never publishes: lets go of the blocks that have ended. */
  forget(): void {
    this.root.markClean()
  }

  /** Ends the markdown here. Whatever is fed from now on is plain text. */
  stop(error: LimitError): void {
    this.guard(this.giveUp(error, this.text.length, false), false)
  }

  /** Makes the text plain from the line at `at` on, or from before it. Returns that text. */
  private giveUp(error: LimitError, at: number, resumes: boolean): string {
    const {text} = this
    const above = runStart(text, ' \t\n\r', at)
    // If the text before that line is over a limit too, the line above is given up, and then the block.
    for (let end = at; ;) {
      this.text = text
      const from = this.rewind(end + 1)
      this.text = text.slice(0, end)
      try {
        this.run(text.slice(from, end), true, false)
      } catch (error) {
        if (!(error instanceof LimitError)) throw error
        const block = this.checkpoints.findLast(({offset}) => offset < end)?.offset ?? 0
        end = Math.max(block, end === at ? lastLineStart(text.slice(0, above)) : 0)
        continue
      }
      this.text = text
      this.error = error
      this.plain = new Plain(this.root, end, !resumes ? Infinity : end < at ? above : at)
      return text.slice(end)
    }
  }

  private guard(text: string, last: boolean): void {
    for (;;) {
      if (this.plain) {
        const offset = this.plain.write(text, this.text.length)
        if (offset === undefined) return
        text = text.slice(text.length - (this.text.length - offset))
        this.plain = undefined
        this.restart({offset, blocks: this.root.children.length})
      }
      try {
        return this.run(text, last)
      } catch (error) {
        if (!(error instanceof LimitError)) throw error
        // After the wide window, the end of the message would meet the limit again.
        const resumes = this.settings.limits.overflow === 'block' && !this.usedWide
        text = this.giveUp(error, this.lines.start, resumes && ++this.overflows < maxOverflows)
      }
    }
  }

  /** Takes text that is at the end of `this.text`. At a limit, the markdown ends and the message not. */
  private run(text: string, last: boolean, endsMessage = last): void {
    for (;;) {
      try {
        if (!last && !this.context.sawMath) this.watchForMath(text)
        if (!this.wide) {
          this.context.tokenizer.sawNul ||= text.includes('\0')
          this.lines.push(text)
          if (endsMessage && this.context.language.hooks.end[0])
            this.context.end = findEnd(this.text)
          if (last) this.machine.finish(this.text.length)
          else this.machine.preview()
          break
        }
        if (last) break
        this.wide.push(text)
        const offset = this.wide.preview()
        if (offset === undefined) return
        this.restart({offset, blocks: this.root.children.length})
        text = this.text.slice(offset)
      } catch (error) {
        if (!(error instanceof Handoff)) throw error
        text = this.text.slice(this.widen())
      }
    }
    if (!last || !this.usedWide) return
    this.context = createContext(this.settings, this.context.budget)
    Wide.finish(this.context, this.root, this.text, endsMessage)
  }

  private watchForMath(text: string): void {
    this.context.sawMath = signOfMath.test(this.lastCharacter + text)
    this.lastCharacter = text.slice(-1)
  }

  /** Hands the open block to the wide window. Returns the offset at which that starts. */
  private widen(): number {
    const {root} = this
    const {offset, blocks} = this.checkpoints.at(-1) ?? {offset: 0, blocks: 0}
    const committed = root.children.findLast(({closed}) => closed)?.end ?? 0
    root.truncate(blocks)
    const previous = lastLine(this.text, offset)
    this.wide = new Wide(this.context, root, offset, committed, this.lines.start, previous)
    this.usedWide = true
    return offset
  }

  private restart(checkpoint: Checkpoint): void {
    const {checkpoints, root} = this
    while ((checkpoints.at(-1)?.offset ?? -1) >= checkpoint.offset) checkpoints.pop()
    checkpoints.push(checkpoint)
    root.truncate(checkpoint.blocks)
    this.context.end = undefined
    const previous = lastLine(this.text, checkpoint.offset)
    const machine = (this.machine = new Machine(this.context, root, undefined, previous))
    const lines: Lines = (this.lines = new Lines(
      {
        write: (piece, end) => machine.write(piece, end),
        endLine(ending, end) {
          machine.endLine(ending, end)
          const blocks = root.children.length
          if (!machine.idle) return
          if (blocks === checkpoints.at(-1)?.blocks) checkpoints.pop()
          checkpoints.push({offset: lines.offset, blocks})
        }
      },
      checkpoint.offset
    ))
    this.wide = undefined
    if (this.context.language.opaque) this.widen()
  }
}
