import type {Code, Nodes, Table} from 'mdast'
import type {Line, Span} from '../text/line'
import type {Style} from '../text/style'

export interface Size {
  /** Where we wrap text. */
  width: number
  /** Where the screen wraps code. */
  columns: number
}

export type Content =
  | {kind: 'prose'; children: readonly Nodes[]}
  | {kind: 'code'; node: Code}
  | {kind: 'table'; node: Table}

/** A part of the message that has lines of its own, and what its containers give it. */
export interface Leaf<Kind = Content> {
  content: Kind
  /** The index of its block, and then of each child on the way down. */
  path: readonly number[]
  style: Style
  /** What is left beside the indent. */
  width: number
  /** The indent of its first line, with any bullet, and that of the others. */
  first: readonly Span[]
  rest: readonly Span[]
  /** The empty line above it. */
  gap: Line | undefined
  /** More text may be added to it. */
  open: boolean
}

export type LeafOf<Kind extends Content['kind']> = Leaf<Extract<Content, {kind: Kind}>>

/** Lays out one leaf as it grows, and knows how much of it was written for good. */
export interface Piece {
  /** The lines that are not settled. */
  draw(leaf: Leaf): readonly Line[]
  /** How many of them can be settled. */
  sure(open: boolean): number
  settle(count: number): void
}
