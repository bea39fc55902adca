import {isText, type Tree} from '../base/tree'
import type {Lead} from './fragment'

/** Settled text, between two places where it can be cut. */
export interface Segment {
  readonly lead: Lead
  /** The order that it passes on. */
  order: string
  /** Indexes into the source. */
  readonly from: number
  to: number
  /** The size of its nodes, by `sizeOf`. */
  size: number
  /** The undefined labels that it mentions. */
  readonly missing: Set<string> | undefined
}

/** A measure that does not change when text nodes are joined or split. */
export const sizeOf = (node: Tree): number => (isText(node) ? node.value.length : 1)

export const totalSize = (nodes: readonly Tree[]): number =>
  nodes.reduce((size, node) => size + sizeOf(node), 0)

/** Only segments with labels are ever read again, so the others merge. */
export function addSegment(segments: Segment[], segment: Segment): void {
  const last = segments.at(-1)
  if (!last || last.missing || segment.missing) segments.push(segment)
  else {
    last.to = segment.to
    last.size += segment.size
  }
}
