// One message as lines. The first of them can be settled, which means that they are written for
// good. From then on only the rest is laid out, at whatever width the screen has by then.
import type {MdastBlock} from '@dripmark/render/view'
import {textOf, trimSpans, type Line} from '../text/line'
import {lettersOf} from '../text/relocate'
import {CodePiece} from './code'
import {Context, type Settings} from './context'
import {Flow} from './flow'
import type {Leaf, LeafOf, Piece, Size} from './piece'
import {TablePiece} from './table'
import {Walk} from './walk'

interface Slot {
  leaf: Leaf
  piece: Piece
  /** Of its block. */
  key: string
  /** Its own lines, and whether an empty one stands above them. */
  lines: readonly Line[]
  hasGap: boolean
  /** Some of its lines are settled, with this many letters in them. */
  begun: boolean
  letters: number
}

function createPiece({content}: Leaf, context: Context): Piece {
  if (content.kind === 'code') return new CodePiece(context)
  if (content.kind === 'table') return new TablePiece(context)
  const flow = new Flow(context)
  return {
    draw: ({content, style, width}: LeafOf<'prose'>) => flow.draw(content.children, style, width),
    sure: (open) => flow.sure(open),
    settle: (count) => flow.settle(count)
  }
}

const isWithin = (path: readonly number[], start: readonly number[]) =>
  start.every((index, depth) => path[depth] === index)

const countLetters = (line: Line) => lettersOf(textOf(line)).length

export class Layout {
  /** Those that are not settled. */
  lines: Line[] = []
  /** How many of them no further text is likely to change, late definitions aside. */
  sure = 0
  /** Resolves when a grammar has loaded that some of the code is waiting for. */
  loading: Promise<void> | undefined
  private readonly context: Context
  /** From the one that holds the last settled line. */
  private slots: Slot[] = []
  private from: readonly number[] = []
  private written = false

  constructor(settings: Settings) {
    this.context = new Context(settings)
  }

  /** If `patient`, the lines end before code whose grammar is loading. */
  draw(blocks: readonly MdastBlock[], size: Size, done: boolean, patient = false): Line[] {
    this.followEdit(blocks)
    this.context.blocks = blocks
    const old = this.slots
    this.slots = []
    this.lines = []
    this.sure = 0
    this.loading = undefined
    for (const leaf of new Walk(this.context, size, this.from, done).leaves) {
      const slot = this.slotFor(leaf, old[this.slots.length])
      const {piece} = slot
      if (piece instanceof CodePiece) {
        piece.prepare(leaf as LeafOf<'code'>)
        this.loading ??= piece.loading
        if (patient && piece.loading && !slot.begun) break
      }
      this.slots.push(slot)
      this.add(slot)
    }
    return this.lines
  }

  /** Settles the first lines, and returns them. It may take a few more, to end in a good place. */
  settle(count: number): Line[] {
    if (count <= 0) return []
    const {lines} = this
    // A line of code is cut between two of its rows only if nothing follows it.
    const end = lines.findIndex(({wraps}, at) => at >= count - 1 && !wraps)
    if (end < lines.length - 1) count = end + 1
    let taken = 0
    let last = 0
    for (const [index, slot] of this.slots.entries()) {
      if (taken >= count) break
      if (slot.lines.length === 0) continue
      if (slot.hasGap) taken++
      const own = slot.lines.slice(0, Math.max(1, count - taken))
      for (const line of own) {
        if (line.bracket) this.context.noteBrackets(line)
        slot.letters += countLetters(line)
      }
      slot.piece.settle(own.length)
      Object.assign(slot, {lines: slot.lines.slice(own.length), hasGap: false, begun: true})
      taken += own.length
      last = index
    }
    this.slots.splice(0, last)
    this.from = this.slots[0]!.leaf.path
    this.written = true
    this.sure = Math.max(0, this.sure - taken)
    this.lines = lines.slice(taken)
    return lines.slice(0, taken)
  }

  private slotFor(leaf: Leaf, old: Slot | undefined): Slot {
    const {key} = this.context.blocks[leaf.path[0]!]!
    const same = old && isWithin(leaf.path, old.leaf.path) ? old : undefined
    if (same?.leaf.content.kind === leaf.content.kind) return Object.assign(same, {leaf, key})
    const piece = createPiece(leaf, this.context)
    const slot = {leaf, piece, key, lines: [], hasGap: false, begun: false, letters: 0}
    if (!same?.begun) return slot
    // It was partly written as something else, as when a paragraph turns out to be code.
    let left = same.letters
    const lines = piece.draw(leaf)
    const next = lines.findIndex((line) => (left -= countLetters(line)) < 0)
    if (next !== 0) piece.settle(next < 0 ? lines.length : next)
    return {...slot, begun: true, letters: same.letters}
  }

  private add(slot: Slot): void {
    const {leaf, piece, begun} = slot
    const {lines} = this
    slot.lines = piece.draw(leaf)
    const allSure = this.sure === lines.length
    const follows = this.written || lines.length > 0
    slot.hasGap = !!leaf.gap && follows && !begun && slot.lines.length > 0
    if (slot.hasGap) lines.push(leaf.gap!)
    const sure = Math.min(piece.sure(leaf.open), slot.lines.length)
    if (allSure && sure > 0) this.sure = lines.length + sure
    for (const [index, line] of slot.lines.entries()) {
      const indent = index === 0 && !begun ? leaf.first : leaf.rest
      if (indent.length === 0) lines.push(line)
      else {
        const spans = line.spans.length > 0 ? [...indent, ...line.spans] : trimSpans(indent)
        lines.push({spans, bracket: line.bracket})
      }
    }
  }

  /** If an edit has removed the block that was being written, all that changed is written anew. */
  private followEdit(blocks: readonly MdastBlock[]): void {
    const first = this.slots[0]
    if (!first?.begun || blocks[first.leaf.path[0]!]?.key === first.key) return
    this.from = [this.context.blocks.findIndex(({node}, index) => blocks[index]?.node !== node)]
    this.slots = []
  }
}
