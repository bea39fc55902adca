import {createStream, type Diff, type Options, type Source} from '@dripmark/core'
import type {Events} from '../protocol'
import {edgeOf, graft, nodesOf, type Node} from './graft'
import {lastLeaf, type Leaf} from './last-leaf'
import {lastLines} from './last-lines'

/** Anything but white space and markers. Losing those alone loses no word. */
const word = /[^\s*_~`|#>+=:.!$<\\[\]()-]/
/** An item's number, a fence's language, or what may start a URL. They are soon let go. */
const trifle = /^[\s.:*|\\\]]*(?:\n\s*\d\d?[.)]?[\s*]*|\n\s*```[\w+#-]*\s*|[a-z]{1,2})$/i
/** Text that can only make a value longer, so that nothing needs to be parsed for it. */
const extensions = {
  text: (fresh: string) => /^[\p{L}\p{N} ,.]*$/u.test(fresh),
  math: (fresh: string, recent: string) =>
    !/[\r\n$`]/.test(fresh) && !/\\(?:[\])]|end)/.test(recent + ' ' + fresh)
}

const halfCharacter = /[\ud800-\udbff]$/

const none = {shape: '[]', value: ''}

/** For each character of the message, this many may be parsed again. That keeps the work linear. */
const allowance = 24

/**
 * The engine holds text back while its meaning is in doubt: a price, a formula, half a table. This
 * works out the diffs that would show it if the message broke off here. It knows no rule. It asks
 * a second stream to end the last few lines, and only when the diffs have fallen behind the text.
 */
export class Held {
  private length = 0
  /** The text from `offset` on, which holds all open blocks. It is a rope, so it is seldom read. */
  private rest = ''
  private offset = 0
  /** The last few characters. */
  private recent = ''
  /** About where the text that is shown stops. */
  private shown = 0
  /** What has come since the client was last told all of the text. */
  private fresh = ''
  private hasWord = false
  /** The last chunk was more than white space, or it brought diffs. */
  private grew = false
  /** The client's held diffs: their last text, and the JSON of all else. */
  private sent = none
  /** The value that those diffs end in, if it ends as the text does. */
  private leaf: (Leaf & {isMath: boolean}) | undefined
  private credit = 4096
  /** Chunks to wait. It doubles while parsing changes nothing, as in a long URL. */
  private pause = {left: 0, next: 0}

  constructor(
    private readonly stream: Source,
    private readonly options: Options
  ) {}

  /** Takes each chunk with its diffs. The blocks before `committed` are final. */
  follow(chunk: string, diffs: readonly Diff[], committed: number): void {
    this.length += chunk.length
    this.credit += chunk.length * allowance
    this.rest += chunk
    if (committed > this.offset) {
      this.rest = this.rest.slice(committed - this.offset)
      this.offset = committed
    }
    const recent = this.recent + chunk
    this.recent = recent.slice(-12)
    this.grew = diffs.length > 0 || /\S/.test(chunk)
    if (diffs.length > 0) this.forget()
    const last = diffs.length > 0 ? lastLeaf(diffs)?.value.trimEnd() : undefined
    if (!last) {
      this.fresh += chunk
      this.hasWord ||= word.test(chunk)
      return
    }
    const end = last.slice(Math.max(last.length - 12, last.lastIndexOf('\n') + 1))
    const index = recent.lastIndexOf(end)
    this.fresh = index < 0 ? chunk : recent.slice(index + end.length)
    this.hasWord = this.fresh !== '' && word.test(this.fresh)
    if (index >= 0) this.shown = this.length - this.fresh.length
  }

  /** A `diffs` event voids what the client holds. */
  private forget(): void {
    this.hasWord ||= this.sent !== none
    this.sent = none
    this.leaf = undefined
    this.pause.left = this.pause.next = 0
  }

  /** The event that the client needs after the last chunk, if any. */
  take(): Events['held'] | undefined {
    const {fresh, leaf, pause} = this
    if (this.sent === none && !this.hasWord) return undefined
    if (fresh.length < 40 && this.sent === none && trifle.test(fresh)) return undefined
    if (!this.grew) return undefined
    const isMore = leaf && extensions[leaf.isMath ? 'math' : 'text'](fresh, this.recent)
    if (!isMore && this.credit > 0 && pause.left-- <= 0) {
      const ending = this.parse()
      if (ending) return this.replace(ending.diffs, ending.edge)
    }
    if (!leaf) return undefined
    const text = settled(fresh)
    this.fresh = fresh.slice(text.length)
    return this.extend(leaf, text)
  }

  private extend({key, path}: Leaf, text: string): Events['held'] {
    this.sent = {shape: this.sent.shape, value: this.sent.value + text}
    const end = this.length - this.fresh.length
    return {diffs: [{op: 'text', key, path, text, end}], more: true}
  }

  private replace(all: Diff[], edge: readonly Node[]): Events['held'] | undefined {
    const {pause, sent} = this
    const leaf = lastLeaf(all)
    const value = leaf?.value ?? ''
    // The client can end what it shows. It only needs to be told of more text.
    const diffs = leaf ? all : []
    const shape = JSON.stringify(diffs, (name, field: unknown) =>
      name === 'end' || ((name === 'value' || name === 'text') && field === value) ? 0 : field
    )
    const text = settled(this.recent)
    const follows = text.endsWith(value) || value.endsWith(text.slice(-3))
    // A bare URL is its own label, and more text would change both.
    const isLink = edge.at(-2)?.type === 'link'
    const isMath = /math/i.test(edge.at(-1)?.type ?? '')
    this.leaf = leaf && follows && !isLink ? {...leaf, isMath} : undefined
    this.fresh = this.recent.slice(text.length)
    this.hasWord = false

    const isLonger = shape === sent.shape && value.startsWith(sent.value)
    const isSame = isLonger && value === sent.value
    pause.left = isSame ? pause.next : 0
    pause.next = isSame ? pause.next * 2 + 1 : 0
    if (isSame) return undefined
    if (leaf && isLonger) return this.extend(leaf, value.slice(sent.value.length))
    this.sent = leaf ? {shape, value} : none
    const last = diffs.at(-1)
    if (last && last.op !== 'add') last.end = this.length
    return {diffs}
  }

  /** Tries the last lines, and then all that is open. */
  private parse(): {diffs: Diff[]; edge: Node[]} | undefined {
    const {blocks} = this.stream
    const open = blocks.slice(blocks.findLastIndex(({committed}) => committed) + 1)
    const edge = edgeOf(nodesOf(open))
    const whole = this.rest.replace(halfCharacter, '')
    // Copying is much cheaper than parsing, but it counts.
    const copied = edge.reduce((sum, {children}) => sum + (children?.length ?? 0), blocks.length)
    this.credit -= (copied + whole.length) / 512

    const attempt = (text: string, unshown = 0) => {
      this.credit -= text.length + 32
      const isStart = text === whole && this.offset === 0
      const stream = createStream({...this.options, ...(!isStart && {startsInReasoning: false})})
      const cut = Math.max(0, text.length - unshown)
      stream.feedChunk(text.slice(0, cut))
      const before = stream.blocks
      if (cut < text.length) stream.feedChunk(text.slice(cut))
      stream.flush()
      const shift = this.offset + whole.length - text.length
      const diffs =
        graft(open, before, stream.blocks, shift) ??
        (text === whole ? graft(open, open, stream.blocks, shift) : undefined)
      return diffs && {diffs, edge: edgeOf(nodesOf(stream.blocks))}
    }
    const shown = this.shown - this.offset
    const short = open.length > 0 ? lastLines(whole, shown, edge) : whole
    // The second stream may show what the first holds: only the first knows all of the message. So
    // it is compared where the shown text stops, unless a placeholder stands for what follows.
    const unshown = whole.length - shown
    const [first, second] = edge.at(-1)?.value === '' ? [0, unshown] : [unshown, 0]
    return (
      attempt(short, first) ??
      attempt(short, second) ??
      (whole.length <= this.credit ? attempt(whole, first) : undefined)
    )
  }
}

/** Without the space or the half character at its end, which wait for what follows. */
const settled = (text: string) => text.replace(halfCharacter, '').trimEnd()
