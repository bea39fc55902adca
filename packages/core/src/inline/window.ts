import {isBlank, isBoundary, runStart} from '../base/characters'
import {join, text, type Tree} from '../base/tree'
import {maxWaiting, type OpenEnd} from '../draft/open-end'
import type {Context} from './context'
import {lastCut} from './delimiters'
import {afterRun, Fragment, more, type Lead, type Setting} from './fragment'
import {MarkerCount, slice} from './marker-count'
import {appendTo, dropEnd, editEnd, endsInValue} from './pending'
import {anything} from './preview'
import {readQuickly, type QuickReader} from './quick'
import {showQuickly} from './quick-preview'
import {addSegment, totalSize, type Segment} from './segments'
import {showable} from './showable'
import {address} from './tokenizer'
import {Unmatched} from './unmatched'
import {show, type State} from './window-state'

/** A cut costs a second parse, which less text than this does not repay. */
const minCut = 48
/** A window that is this far past its last sure cut may be cut after open markers… */
const longWindow = 256
/** …if that sheds this much. It is also how much of a runaway span is kept. */
const looseCut = 128
/** With more open markers, or more markers of any kind, a span is taken never to close. */
const runaway = {openers: 50, markers: 400}

/**
 * The text of one paragraph, heading or cell, as it arrives. Only the window is ever parsed.
 *
 *   One **done** span, and **an open on*
 *   |-- settled -----------|-- window -|^ waiting
 */
export class Window {
  source = ''
  /** Nodes that can no longer change. The owner takes them away. */
  settled: Tree[] = []
  /** The nodes of the window. */
  tail: Tree[] = []
  /** If all that happened since the owner reset this is text added to the last node: that text. */
  appended: string | undefined = undefined
  checked: boolean | undefined = undefined
  readonly segments: Segment[] = []
  unmatched: Unmatched | undefined = undefined

  private lead: Lead = {char: '', order: ''}
  private window = ''
  private waiting = ''
  /** That is more than whitespace. */
  private marked = false
  /** The last characters shown, to notice an address that starts across two chunks. */
  private recent = ''
  /** The window's last parse, by micromark or by the quick reader. */
  private fragment: Fragment | undefined = undefined
  private quick: Pick<QuickReader, 'missing' | 'sawRun'> | undefined = undefined
  private state: State = 'plain'
  /** Text without a match needs no parse. */
  private wakesOn: RegExp
  /** The last parse was told that whitespace comes next. */
  private expectsSpace = false
  private readonly markerCount: MarkerCount

  constructor(
    private readonly context: Context,
    private readonly setting: Setting,
    /** It may cut past open markers, and then be wrong: see `Unmatched`. */
    private readonly mayGuess: boolean
  ) {
    this.markerCount = new MarkerCount(context)
    this.wakesOn = context.language.special
  }

  /** Some of its text, whitespace aside, is not shown as it will be. */
  get unfinished(): boolean {
    return this.state === 'pending' || this.state === 'held' || this.marked
  }

  push(piece: string): void {
    this.source += piece
    // As when a pipe that seemed to end a cell is inside a formula after all.
    if (this.expectsSpace && /^[^ \t\n\r]/.test(piece)) {
      if (this.state === 'plain') this.state = 'tentative'
      this.wakesOn = anything
    }
    this.expectsSpace &&= piece === ''
    // Long text is taken in slices, so that it is cut and checked as if it streamed.
    for (let index = 0; index < piece.length; index += slice) {
      const part = piece.length > slice ? piece.slice(index, index + slice) : piece
      this.waiting += part
      this.marked ||= !isBlank(part)
      this.markerCount.add(
        part,
        this.window.length + this.waiting.length,
        () => this.window + this.waiting
      )
      if (this.waiting.length > slice) this.advance(false)
    }
  }

  /** Takes this much whitespace off the end. */
  takeBack(size: number): void {
    this.source = this.source.slice(0, -size)
    this.waiting = this.waiting.slice(0, -size)
  }

  /** Shows what can be shown. Returns whether anything changed. */
  advance(spaceFollows: boolean): boolean {
    const {budget, language} = this.context
    // Whitespace alone never shows, however much of it comes.
    if (!this.marked) return false
    if (!this.markerCount.overdue && !budget.scan(this.waiting.length)) return false
    let size = showable(this.recent, this.waiting, language, spaceFollows)
    if (size === 0) return false

    let plain = this.markerCount.overdue ? 0 : this.plainLength(this.waiting.slice(0, size))
    if (plain < size) plain = showable(this.recent, this.waiting.slice(0, plain), language, false)
    if (plain > 0) this.append(this.take(plain))
    size -= plain
    const tried = this.fragment?.reading.attempts.length ?? 0
    if (size === 0 || !this.markerCount.mayParse(this.window.length + size, tried)) return plain > 0

    const spaced =
      /^[ \t\n\r]/.test(this.waiting.slice(size)) || (spaceFollows && size === this.waiting.length)
    this.window += this.take(size)
    this.expectsSpace = spaced && this.waiting === ''
    if (!this.parseQuickly(spaced ? ' ' : '')) this.parse(spaced ? ' ' : '')
    return true
  }

  /** `afterText`: the last node that has settled is text. */
  openEnd(afterText: boolean): Omit<OpenEnd, 'draft'> | undefined {
    const {state, wakesOn, waiting, recent, tail} = this
    const {special, notProse} = this.context.language
    if (state === 'held' || wakesOn === anything) return undefined
    if (
      waiting.length > maxWaiting ||
      !/^[ a-z:/]*$/.test(waiting) ||
      (this.expectsSpace && state !== 'plain')
    )
      return undefined
    if (!(tail.length > 0 ? endsInValue(tail) : afterText)) return undefined
    return {stops: wakesOn === special ? [notProse] : [notProse, wakesOn], prose: {waiting, recent}}
  }

  /** `piece` is more text, which micromark reads at once. */
  close(piece = ''): void {
    this.source += piece
    const rest = this.take(this.waiting.length) + piece
    const trimmed = rest.slice(0, runStart(rest, ' \t\0'))
    if (!piece && this.state === 'plain' && this.plainLength(trimmed) === trimmed.length) {
      if (trimmed) this.append(trimmed)
    } else {
      const {context, setting, lead} = this
      const window = (this.window += rest)
      const mayBeQuick = !piece && !this.unmatched
      const quick =
        mayBeQuick && readQuickly(context, setting, lead.char + window, lead.char.length)
      if (quick) this.useQuick(quick, quick.nodes)
      else this.use(new Fragment(context, setting, lead, window, true), (it) => it.nodes())
    }
    this.settle(this.tail, this.window.length, '')
    this.tail = []
    this.state = 'plain'
    this.unmatched?.finish(this.source)
  }

  private take(size: number): string {
    const piece = this.waiting.slice(0, size)
    this.waiting = this.waiting.slice(size)
    this.marked = !isBlank(this.waiting)
    return piece
  }

  private plainLength(piece: string): number {
    const {language} = this.context
    const index = piece.search(this.wakesOn)
    const end = index < 0 ? piece.length : index
    if (!language.gfm || this.wakesOn !== language.special) return end
    const found = (this.recent + piece).search(address)
    return found < 0 ? end : Math.min(end, Math.max(0, found - this.recent.length))
  }

  private append(piece: string): void {
    this.recent = (this.recent + piece).slice(-3)
    if (this.state === 'held') return void (this.window += piece)
    let cut = this.state === 'plain' ? piece.length : 0
    while (cut > 0 && !isBoundary(piece.charCodeAt(cut - 1))) cut--

    // An empty tail follows settled text, unless it follows nothing.
    let grows = this.tail.length === 0 && this.state === 'plain' && this.lead.char !== ''
    const head = cut > 0 ? piece.slice(0, cut) : piece
    this.tail = editEnd(this.tail, (list) => void (grows = appendTo(list, head) || grows))
    this.appended = grows && this.appended !== undefined ? this.appended + piece : undefined
    this.window += head
    if (cut === 0) return
    this.settle(this.tail, this.window.length, piece.charAt(cut - 1))
    this.window = piece.slice(cut)
    this.tail = this.window ? [text(this.window)] : []
  }

  /** Returns whether it could. It makes no cut before an open span, so a long window is not its. */
  private parseQuickly(space: string): boolean {
    const {context, setting, window, lead} = this
    if (this.unmatched || window.length > longWindow) return false
    const shown = showQuickly(context, setting, lead.char + window + space, lead.char.length)
    if (!shown) return false
    this.useQuick(shown.reader, shown.nodes)
    this.state = shown.state
    this.wakesOn = shown.wakesOn
    this.recent = shown.recent
    if (shown.cut > 0) this.settlePlain(shown.cut - lead.char.length)
    return true
  }

  /** Cuts the window where only plain text follows. */
  private settlePlain(cut: number): void {
    const rest = this.window.slice(cut)
    dropEnd(this.tail, rest.length)
    this.settle(this.tail, cut, this.window.charAt(cut - 1))
    this.tail = rest ? [text(rest)] : []
  }

  private parse(space: string, mayCut = true): void {
    const {context, setting, window} = this
    const fragment = new Fragment(context, setting, this.lead, window + space)
    const shown = show(context, fragment, (text) => new Fragment(context, setting, this.lead, text))
    const {reading, delimiters, offset} = fragment
    const {special, addressEnd} = context.language
    this.use(fragment, () => shown.nodes)
    this.checked = shown.checked ?? this.checked
    this.state = shown.state
    this.wakesOn = shown.wakesOn ?? anything
    this.recent = shown.recent
    if (!mayCut) return

    const end = offset + window.length
    const after = address.test(window) || /[&\\]/.test(window) ? addressEnd : undefined
    let cut = lastCut(reading, delimiters, Math.min(end, delimiters.openFrom), after) - offset
    const rest = window.slice(cut)
    if (cut > 0 && shown.state === 'plain' && !special.test(rest) && !address.test(rest)) {
      return this.settlePlain(cut)
    }

    // Markers that show as text would keep the window open for the rest of the paragraph.
    // So would a span that never closes: with enough markers after it, it is given up.
    const sure = Math.max(cut, 0)
    if (this.mayGuess && window.length - sure > longWindow) {
      const givenUp =
        delimiters.openers.length > runaway.openers ||
        (this.markerCount.markers ?? 0) > runaway.markers
      const limit = givenUp ? end - looseCut : Math.min(end, shown.styledFrom)
      const loose = lastCut(reading, delimiters, limit, after, true) - offset
      if (loose > sure + looseCut) cut = loose
    }
    if (cut < minCut) return
    const first = new Fragment(context, setting, this.lead, window.slice(0, cut) + more)
    this.use(first, (it) => it.nodes(more.length))
    this.settle(this.tail, cut, window.charAt(cut - 1))
    if (cut > sure) (this.unmatched ??= new Unmatched()).add(first, this.segments.at(-1)?.to ?? 0)
    this.parse(space, false)
  }

  private use(fragment: Fragment, nodes: (fragment: Fragment) => Tree[]): void {
    this.fragment = fragment
    this.quick = undefined
    this.tail = nodes(fragment)
    this.appended = undefined
    if (!this.lead.char) this.checked = fragment.checked
  }

  private useQuick(quick: Window['quick'], nodes: Tree[]): void {
    this.fragment = this.appended = undefined
    this.quick = quick
    this.tail = nodes
    if (!this.lead.char) this.checked = undefined
  }

  /** Moves the first `length` characters of the window, which make `nodes`, out of it. */
  private settle(nodes: Tree[], length: number, char: string): void {
    const {lead, fragment, quick, segments} = this
    const order = fragment?.order ?? (lead.order || (quick?.sawRun ? afterRun : ''))
    const from = segments.at(-1)?.to ?? 0
    const missing = fragment?.reading.missing.size ? fragment.reading.missing : quick?.missing
    addSegment(segments, {lead, order, from, to: from + length, size: totalSize(nodes), missing})
    join(this.settled, nodes)
    this.lead = {char: char === '\t' ? ' ' : char, order}
    this.window = length < this.window.length ? this.window.slice(length) : ''
    this.fragment = this.quick = undefined
    this.markerCount.reset()
    if (fragment) this.unmatched?.check(fragment)
  }
}
