import type {
  BlockContent,
  Data,
  DefinitionContent,
  Parent,
  PhrasingContent,
  RootContent
} from 'mdast'

/** One top-level node of a message. */
export interface Block {
  /** Depends on the text alone: the same for any chunking, on any machine. */
  readonly key: string
  /** Plain mdast without `position`. Treat it as frozen. */
  readonly node: RootContent
  /** No further text can change it, except a late link or footnote definition. */
  readonly committed: boolean
  /** UTF-16 offset into the text. */
  readonly start: number
  /** UTF-16 offset into the text; final once committed. */
  readonly end: number
}

/** Child indexes from a block's node down to one of its descendants. `[]` is the node itself. */
export type Path = readonly number[]

/** A place among children: the index of a child, and an offset into it if it is a text node. */
export type Place = readonly [index: number, offset: number]

/** One change to a list of blocks. Plain JSON; format version 1. `end` moves the block's end. */
export type Diff = Operation & {end?: number}

type Operation =
  /** Adds a block after the last one. */
  | {op: 'add'; key: string; node: RootContent; start: number; end: number}
  | {op: 'remove'; key: string}
  | {op: 'commit'; key: string; end: number}
  /** Takes a commit back. Only an edit through `setText` does this. */
  | {op: 'reopen'; key: string}
  /** Swaps a block's node for one of another type. */
  | {op: 'replace'; key: string; node: RootContent}
  /** Appends to a node's `value`, after cutting it to the length `at` if that is given. */
  | {op: 'text'; key: string; path: Path; text: string; at?: number}
  /** Sets and deletes fields other than `type` and `children`. */
  | {op: 'set'; key: string; path: Path; fields: Record<string, unknown>; unset?: string[]}
  /** `Array.prototype.splice` on a node's children. */
  | {op: 'splice'; key: string; path: Path; index: number; remove: number; nodes: RootContent[]}
  /** Replaces a range of children that may start and end inside text. Text joins at both seams. */
  | {op: 'patch'; key: string; path: Path; from: Place; to: Place; nodes: RootContent[]}

/** What adapters render: a local stream, a paced stream, or one that is parsed on a server. */
export interface Source {
  /** An immutable snapshot: the same array until something changes. */
  readonly blocks: readonly Block[]
  readonly done: boolean
  /**
   * Calls the listener after each change of `blocks` or `done` (so the list may be empty).
   * Returns a function that unsubscribes.
   */
  subscribe(listener: (diffs: readonly Diff[]) => void): () => void
}

/** `<think>`, `<thinking>`, `<details>`, `<summary>` or one of the user's `tags`, around blocks. */
export interface ContainerTag extends Parent {
  type: 'containerTag'
  name: string
  /** As the model wrote them, so untrusted. */
  attributes: Record<string, string>
  children: (BlockContent | DefinitionContent)[]
  data?: Data
}

/** `<sub>`, `<sup>`, `<kbd>`, `<mark>`, `<u>`, `<b>`, `<i>`, or a container tag inside a line. */
export interface InlineTag extends Parent {
  type: 'inlineTag'
  name: string
  /** As the model wrote them, so untrusted. */
  attributes: Record<string, string>
  children: PhrasingContent[]
  data?: Data
}

/** One of the user's `rawTags`. */
interface RawTag {
  /** In lower case. */
  name: string
  /** As the model wrote them, so untrusted. */
  attributes: Record<string, string>
  /** Its closing tag has arrived. */
  closed: boolean
}

declare module 'mdast' {
  interface CodeData {
    tag?: RawTag
  }
  interface InlineCodeData {
    tag?: RawTag
  }
  interface Data {
    /** The node's closing syntax has not arrived. Never set after `flush()`. */
    pending?: true
  }
  interface BlockquoteData {
    callout?: 'note' | 'tip' | 'important' | 'warning' | 'caution'
  }
  interface BlockContentMap {
    containerTag: ContainerTag
  }
  interface PhrasingContentMap {
    inlineTag: InlineTag
  }
  interface RootContentMap {
    containerTag: ContainerTag
    inlineTag: InlineTag
  }
}
