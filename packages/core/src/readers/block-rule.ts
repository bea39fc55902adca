// A block that a rule adds: it opens, continues, closes and gives a node.
import type {Tree} from '../base/tree'
import type {Wait} from '../base/wait'

export interface BlockRule {
  starts: string
  /**
   * Only later lines tell where its blocks start and end: see `lookahead.ts`. It is not asked in a
   * quote, or on the line of an item's marker.
   */
  looksAhead?: true
  /** `text` is the first line so far, without its indent. */
  open(text: string, start: BlockStart): OpenBlock | Wait | undefined
  /** What stands for the block while `open` waits. */
  shows?(text: string): Tree | undefined
}

export interface BlockStart {
  complete: boolean
  indent: number
  /** The message ends in this line, which is not its first. */
  stopped: boolean
  /** Gives the text of the paragraph that the block would interrupt. */
  paragraph: (() => string) | undefined
  /** Only where a rule may look ahead. */
  outside: Outside | undefined
}

/** What is known of a line that has no marker of a list or quote before it. */
export interface Outside {
  /** The last line before it that is not blank; empty at the start of a message or container tag. */
  previous: string
  /** It is right under a line of a paragraph. */
  underText: boolean
  /** Gives a later line, counted from the one that the driver is at; undefined past its container. */
  ahead: (distance: number) => {text: string; complete: boolean} | undefined
}

/** A block of one line needs only `node`. Further lines lack the indent that the first one had. */
export interface OpenBlock {
  /** Whether a further line is part of it. A lazy line lacks the prefix of a container. */
  continues?(line: string, complete: boolean, lazy: boolean): boolean | 'maybe' | Wait
  /** Reads each whole line. Returns the index after a closer; what follows that is a paragraph. */
  close?(line: string): number | undefined
  /** `source` is its lines up to the closer. `atEnd`: the message ends with them. */
  node(source: string, atEnd: boolean): Tree | undefined
  /** What stands for it while it is open. If that has no `value`, it gets the source as one. */
  pending?: (() => Tree) | undefined
  /** Whether the lines in doubt are part of it, when its container ends with them. */
  keepsRest?(): boolean
  /** Set by `withSureAnswers`. */
  ahead?: true
}
