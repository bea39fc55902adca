// The events between `toSseResponse` and its clients. docs/sse-format.md describes them.
import type {Diff} from '@dripmark/core/diffs'
import {describe} from './check'
import type {ExtraPart, Finish} from './part'

export const version = 1

export const modes = ['diffs', 'blocks', 'text'] as const
export type Mode = (typeof modes)[number]

export interface Greeting {
  version: number
  mode: Mode
  /** The most milliseconds between two writes; 0 if there is no such promise. */
  keepAlive: number
  /** The server reads `Last-Event-ID`, so asking again does not make a second answer. */
  resumable: boolean
}

/** No event is named `open` or `error`: `EventSource` has those for its own use. */
export interface Events {
  /** The message begins: a client drops whatever it has. */
  start: Greeting
  /** The message goes on from `Last-Event-ID`. */
  resume: Greeting
  diffs: readonly Diff[]
  /**
   * Diffs to apply only if the message breaks off before the next `diffs` event. They replace the
   * earlier ones, or with `more` they follow them.
   */
  held: {diffs: readonly Diff[]; more?: true}
  block: {key: string; type: string; markdown: string}
  text: string
  reasoning: string
  /** Wrapped, since readers take a top-level `error` field for the stream's own failure. */
  part: {offset: number; part: ExtraPart}
  end: Finish & {error?: string}
}

export const unknownVersion = (found: unknown): string =>
  `The stream has format version ${describe(found)}, but this reader knows only version ${version}. ` +
  'Update @dripmark/server.'
