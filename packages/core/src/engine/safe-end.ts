import {Budget} from '../base/budget'
import {asClass, lastLineStart} from '../base/characters'
import {Machine} from '../block/machine'
import type {Grammar} from '../dialect/options'
import {Branch} from '../draft/draft'
import {createContext, type Context} from '../inline/context'
import {Lines} from './lines'

const bare = new WeakMap<Grammar, Grammar>()

/** An extension's syntax is taken to be whole once this much has followed its first character. */
const maxUnknown = 200

/**
 * Tells the wide window how much of the text it can show without any half-typed syntax. For the
 * built-in syntax, it asks a machine that knows no extensions.
 */
export class SafeEnd {
  /** The offset up to which the text can be shown. */
  offset: number
  private readonly budget = new Budget()
  private readonly root = new Branch(undefined, {type: 'root'})
  private readonly context: Context
  private readonly machine: Machine
  private readonly lines: Lines
  private readonly triggers: RegExp
  /** After a space, and before a trigger. */
  private readonly cuts: RegExp
  /** The end of the open line. */
  private recent = ''

  constructor(
    private readonly outer: Context,
    start: number,
    previous: string
  ) {
    const {language, limits} = outer
    const {grammar, blockTriggers, containerTriggers, textTriggers} = language
    const own = bare.get(grammar) ?? {...grammar, extensions: [], mdastExtensions: []}
    bare.set(grammar, own)
    this.context = createContext({grammar: own, hold: true, limits}, this.budget)
    this.machine = new Machine(this.context, this.root, undefined, previous)
    this.lines = new Lines(this.machine, (this.offset = start))
    this.triggers = new RegExp(`[${asClass(blockTriggers + containerTriggers + textTriggers)}]`)
    this.cuts = new RegExp(`(?<= )|(?=${this.triggers.source})`)
  }

  /** The open line goes word by word, so that what comes before an unfinished span still shows. */
  push(text: string): void {
    this.context.sawMath = this.outer.sawMath
    const start = lastLineStart(text)
    for (const part of [text.slice(0, start), ...text.slice(start).split(this.cuts)])
      this.take(part)
  }

  private take(text: string): void {
    const {machine, lines} = this
    this.budget.earn(text.length)
    lines.push(text)
    machine.preview()
    this.root.markClean()
    const recent = (this.recent + text).slice(-maxUnknown)
    this.recent = recent.slice(lastLineStart(recent))
    const known = this.recent.search(this.triggers)
    const end = lines.offset - (known < 0 ? 0 : this.recent.length - known)
    // Near the start of a line, the text before a trigger may read as another block by itself.
    const waits = machine.unfinished || (known >= 0 && end - lines.start < maxUnknown)
    this.offset = Math.max(this.offset, lines.start, waits ? 0 : end)
  }
}
