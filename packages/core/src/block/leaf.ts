import type {Wait} from '../base/wait'
import type {Branch} from '../draft/draft'
import type {OpenEnd} from '../draft/open-end'
import type {Context} from '../inline/context'
import type {Outside} from '../readers/block-rule'

/** A line after the prefixes of its containers. It may still be arriving. */
export interface Line {
  text: string
  /** The offsets of `text` in the message. */
  start: number
  end: number
  /** Its line ending: '' at the end of the message, undefined while more may come. */
  ending: string | undefined
  /** The ending of the line before. */
  previousEnding: string
  /** It lacks the prefix of some open container. */
  lazy: boolean
  /** A rule says that it does not continue a paragraph all the same. */
  notLazy?: boolean
  /** The line before was the row of a table. */
  afterTable: boolean
  outside?: Outside | undefined
}

/** An open block that holds lines, not other blocks. */
export interface Leaf {
  /** No container can start on its lines, as in a fence. */
  readonly concrete?: boolean
  /** It is known to end before the line that it refuses, so a container can start on that. */
  readonly looksAhead?: boolean
  /** A list can interrupt it only if it starts at 1 and has content. */
  readonly guardsAgainstLists?: boolean
  /** Some of its text, whitespace aside, is not shown as it will be. */
  readonly unfinished: boolean

  /**
   * Takes the start of the next line, if that is part of this block. `'gap'`: a blank line, which
   * is part of it only if more follows. A leaf: the line turned this block into that one.
   */
  accept(line: Line): boolean | 'gap' | Leaf | Wait
  /** Takes more of the line, up to the offset `end`. */
  write(piece: string, end: number): void
  /**
   * Returns whether the block ends with this line, or the leaf that the line turned out to start.
   * `end` is the offset before `ending`.
   */
  endLine(ending: string, end: number): boolean | Leaf
  /** After a preview, in the middle of a line. */
  openEnd?(): OpenEnd | undefined
  /** Brings the drafts up to date for subscribers. */
  preview(): void
  /**
   * `ending` is that of the last line, if the block's container went on past it. Returns whether
   * the block took that as its own, as an unclosed fence does.
   */
  close(end: number, ending: string): boolean | void
}

/** What lies around a document or a leaf. */
export interface Surroundings {
  /** How many containers, and how many of those are tags. */
  depth: number
  tagLevel: number
  inFootnote: boolean
}

/** A document inside a leaf. */
export interface Nested {
  readonly unfinished: boolean
  write(piece: string, end: number): void
  endLine(ending: string, end: number): void
  preview(): void
  openEnd(): OpenEnd | undefined
  /** `outerEnd` is the offset after the closing tag, if the tag is `closed`. */
  finish(end: number, outerEnd?: number, closed?: boolean): void
}

export type Start = (site: Site) => Leaf | undefined

/** Where a new leaf goes. */
export interface Site extends Surroundings {
  context: Context
  parent: Branch
  /** It is in no container of its own document, so that no later line can be lazy. */
  top: boolean
  /** It is the first thing in a list item, where a checkbox can be. */
  first: boolean
  /** The leaf other than a paragraph that a line starts here. See `start.ts`. */
  startOther(line: Line, paragraph?: () => string): Start | Wait | undefined
  nest(root: Branch, around: Surroundings): Nested
}

/** Thrown at a line that a user's extension may claim. The engine then asks micromark. */
export class Handoff extends Error {}
