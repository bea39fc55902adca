import {isBlank, skipSpace, sourceLength} from '../base/characters'
import {ask, wait} from '../base/wait'
import {Fixed, type Branch} from '../draft/draft'
import type {OpenEnd} from '../draft/open-end'
import type {Context} from '../inline/context'
import type {Outside} from '../readers/block-rule'
import {inItem} from '../readers/lookahead'
import {Backlog} from './backlog'
import {Containers, mark} from './containers'
import {Handoff, type Leaf, type Line, type Site, type Start, type Surroundings} from './leaf'
import {Paragraph} from './paragraph'
import {noPrefix, scanPrefix, type Prefix} from './prefix'
import {startBeginning, startLeaf, startOther} from './start'
import {Table} from './table'

const isAtEnd = ({text, ending}: Line) => ending === '' && text === ''

/** Throws if a user's extension may claim the line. Returns whether it is too early to say. */
function mayBeClaimed({language}: Context, {text, ending}: Line): boolean {
  const {blockTriggers, blockPrefixes} = language
  const rest = blockTriggers ? text.slice(skipSpace(text, 0)) : ''
  if (!rest || !blockTriggers.includes(rest.charAt(0))) return false
  if (blockPrefixes.some((prefix) => rest.startsWith(prefix))) throw new Handoff()
  return ending === undefined && blockPrefixes.some((prefix) => prefix.startsWith(rest))
}

function startAt(this: Site, line: Line, paragraph?: () => string) {
  return startOther(this.context, line, this.tagLevel, paragraph)
}

function nest(this: Site, root: Branch, around: Surroundings): Machine {
  return new Machine(this.context, root, around)
}

/**
 * Sorts the lines of one document into containers and leaves. It waits until the start of a line
 * can mean only one thing, acts on that once, and then passes the rest of the line straight on.
 * Nothing is ever undone, so a line costs the same in a block of any size.
 */
export class Machine {
  private readonly containers: Containers
  private leaf: Leaf | undefined = undefined
  /** The length of the prefixes before the leaf's first line. */
  private margin = 0
  /** The line so far, with its prefixes. */
  private line = ''
  private decided = false
  /** Its ending, if that has come and the line is undecided all the same. */
  private ending: string | undefined = undefined
  private readonly backlog = new Backlog()
  /** The line holds more than whitespace; and more than container markers. */
  private marked = false
  private filled = false
  private previousEnding = ''
  /** The offsets after the last character, and after the last line that was not blank. */
  private offset = 0
  private contentEnd = 0
  /** How many lines an item that has just opened can still be empty for and have a checkbox. */
  private first = 0
  /** Stands for a formula whose first line is undecided. */
  private ghost: Fixed | undefined = undefined
  /** The next line that is not blank is inside a tag that the message does not open. */
  private beginning: boolean

  constructor(
    private readonly context: Context,
    root: Branch,
    private readonly around: Surroundings = {depth: 0, tagLevel: 0, inFootnote: false},
    /** The last line before the text that was not blank. */
    previous = ''
  ) {
    this.containers = new Containers(context, root, around.inFootnote)
    this.containers.previous = previous
    this.beginning = !previous && around.tagLevel === 0 && context.language.hooks.begins.length > 0
  }

  /** What follows means the same as it would at the start of a message. */
  get idle(): boolean {
    return !this.leaf && this.containers.stack.length === 0 && this.ending === undefined
  }

  /** Some of its text, whitespace aside, is not shown as it will be. */
  get unfinished(): boolean {
    return (!this.decided && (this.line !== '' || !!this.ending)) || !!this.leaf?.unfinished
  }

  /** Takes part of a line. `end` is the offset after it. */
  write(piece: string, end: number): void {
    if (this.ending !== undefined) return this.backlog.add(piece, end)
    this.offset = end
    this.line += piece
    if (this.decided) this.leaf?.write(piece, end)
  }

  /** `end` is the offset before the line ending. */
  endLine(ending: string, end: number): void {
    this.backlog.ended = ending === ''
    if (this.ending !== undefined) this.backlog.add('', end, ending)
    else {
      this.ending = ending
      this.offset = end
    }
    this.takeLines()
  }

  /** Acts on the lines that have ended, up to one that only later lines can decide. */
  private takeLines(): void {
    while (this.ending !== undefined) {
      if (!this.decided) this.decide(this.ending)
      if (!this.decided) return
      this.leaveLine(this.ending, this.offset)
      const {lines} = this.backlog
      const next = lines.length > 0 ? lines.shift() : undefined
      this.line = next?.text ?? ''
      this.offset = next?.end ?? this.offset
      this.ending = next?.ending
    }
  }

  private leaveLine(ending: string, end: number): void {
    if (this.marked) this.contentEnd = end
    if (this.filled) {
      const next = this.leaf?.endLine(ending, end)
      if (next === true) this.closeLeaf('')
      else if (next) this.leaf = next
      if (ending) this.containers.marks += mark.ending
    }
    this.containers.endLine(this.line)
    this.previousEnding = ending
    this.decided = this.marked = this.filled = false
  }

  finish(end: number): void {
    // A tag ends with its last content, which may be before a blank line that it has passed on.
    this.endLine('', Math.max(end, this.offset))
    this.closeLeaf('')
    this.containers.closeFrom(0, this.contentEnd)
  }

  preview(): void {
    const {budget} = this.context
    if (this.ending && budget.scan(this.line.length + this.backlog.size)) this.takeLines()
    const open = !this.decided && !this.ending && this.line
    if (open && budget.scan(this.line.length)) this.decide(undefined)
    else if (!this.decided && this.ghost) return
    if (!this.ghost) this.leaf?.preview()
  }

  openEnd(): OpenEnd | undefined {
    return this.decided ? this.leaf?.openEnd?.() : undefined
  }

  /** Acts on the start of the line, unless more of it could still change what it means. */
  private decide(ending: string | undefined): void {
    const {context, containers, leaf, previousEnding, around} = this
    const {stack} = containers
    this.ghost?.drop()
    this.ghost = undefined
    const complete = ending !== undefined
    if (!complete && this.beginning && isBlank(this.line)) return
    const previous = () => containers.previous
    const place = {line: this.line, from: 0, complete, interrupts: false, previous}
    const prefix = this.beginning
      ? noPrefix(0)
      : scanPrefix(context, stack, leaf, place, around.depth)
    if (prefix === wait) return

    const text = this.line.slice(prefix.end)
    const opens = !!prefix.item || prefix.opened.length > 0
    const blank = isBlank(text)
    const lazy = !opens && prefix.matched < stack.length
    const start = this.offsetOf(prefix.end)
    const line: Line = {
      text,
      start,
      end: this.offset,
      ending,
      previousEnding,
      lazy,
      notLazy: lazy && prefix.notLazy,
      afterTable: leaf instanceof Table,
      outside: opens || blank ? undefined : this.outside(prefix)
    }
    if ((opens || lazy || !leaf?.concrete) && mayBeClaimed(context, line)) return

    const leaves = leaf?.looksAhead && prefix.end < this.margin && !blank
    const taken = leaf && !opens && !leaves && !isAtEnd(line) ? leaf.accept(line) : false
    if (!taken && leaf?.looksAhead) {
      this.closeLeaf('')
      return this.decide(ending)
    }
    const next =
      taken || blank
        ? undefined
        : this.beginning
          ? startBeginning(context, line)
          : startLeaf(context, line, around.tagLevel)
    if (taken === wait || next === wait) return this.showGhost(prefix, line, opens)

    containers.advance(prefix)
    if (taken && taken !== 'gap') this.continueLeaf(taken)
    else {
      if (taken) containers.notePrefix(prefix)
      else this.enterContainers(prefix, line)
      this.startLeaf(prefix, line, next)
    }
    this.decided = true
    this.marked = !blank || !isBlank(this.line)
    this.beginning &&= !this.marked
  }

  private outside({matched, end}: Prefix): Outside | undefined {
    const {containers, leaf, backlog} = this
    if (matched > 0 && (end === 0 || skipSpace(this.line, 0, end) < end)) return undefined
    const ahead = end ? inItem(backlog.ahead, end) : backlog.ahead
    return {previous: containers.previous, underText: leaf instanceof Paragraph, ahead}
  }

  private continueLeaf(taken: true | Leaf): void {
    if (taken !== true) this.leaf = taken
    this.containers.marks = ''
    this.filled = true
  }

  private enterContainers(prefix: Prefix, line: Line): void {
    this.closeLeaf(line.lazy ? '' : line.previousEnding)
    this.containers.enter(prefix, isAtEnd(line), this.contentEnd, (index) => this.offsetOf(index))
  }

  /** Without `start`, the rest of the line is blank. */
  private startLeaf(prefix: Prefix, {text, ending}: Line, start: Start | undefined): void {
    const last = prefix.opened.at(-1) ?? prefix.item
    const opensItem = last?.kind === 'list'
    const first = (last ? (opensItem ? 2 : 0) : this.first) - (skipSpace(text, 0, 1) > 0 ? 2 : 0)
    this.first = start ? 0 : first - 1
    if (start) {
      this.containers.content()
      this.filled = true
      this.margin = prefix.end
      this.leaf = start(this.site(first > 0))
    } else if (ending) this.containers.marks += opensItem ? mark.ending : mark.blank
  }

  private offsetOf(index: number): number {
    return this.offset - sourceLength(this.line.slice(index))
  }

  private site(first: boolean): Site {
    const {context, containers, around} = this
    const {stack} = containers
    return {
      context,
      parent: containers.parent(),
      depth: around.depth + stack.length,
      tagLevel: around.tagLevel,
      top: stack.length === 0,
      inFootnote: around.inFootnote || stack.some(({kind}) => kind === 'footnote'),
      first,
      startOther: startAt,
      nest
    }
  }

  private showGhost({matched}: Prefix, line: Line, opens: boolean): void {
    const parent = this.containers.parent(matched)
    const indent = skipSpace(line.text, 0)
    const hidden =
      opens || (parent.parent && parent.index < 0) || (this.leaf?.concrete && !line.lazy)
    if (hidden || this.context.hold) return
    const node = ask(this.context.language.hooks.block, (it) => it.shows?.(line.text.slice(indent)))
    if (!node) return
    this.leaf?.preview()
    this.ghost = new Fixed(parent, node, line.start + indent).show()
  }

  private closeLeaf(ending: string): void {
    if (this.leaf?.close(this.contentEnd, ending) && ending) this.containers.marks = ''
    this.leaf = undefined
  }
}
