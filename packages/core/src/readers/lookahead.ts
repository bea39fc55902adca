// A block with no markers around it is known only by the lines that follow. Its `continues` is asked
// about its first line too, and may answer `'maybe'`: that line is part of it only if a later one is
// for sure. It is given each whole line once, so it may change its state then.
//
//   import csv      maybe
//   import sys      true
//                   maybe
//   # Next steps    maybe
//   Check the sum.  false, so the block has two lines
import {isBlank, outdent, skipSpace} from '../base/characters'
import {wait, type Wait} from '../base/wait'
import type {BlockStart, OpenBlock, Outside} from './block-rule'

/** Nothing shows while lines are in doubt, so a block ends before more than this many. */
const maxDoubtful = 100

/** Such a line may belong to the paragraph above it, as an underline or a delimiter row. */
const underline = /^[|:=-][|: \t\0+=–—-]*$/

/** The later lines of a list item whose content starts at the column `margin`. */
export const inItem =
  (ahead: Outside['ahead'], margin: number): Outside['ahead'] =>
  (distance) => {
    const line = ahead(distance)
    if (!line || (skipSpace(line.text, 0, margin) < margin && !isBlank(line.text))) return undefined
    return {...line, text: outdent(line.text, margin)}
  }

/** The same block with sure answers, if its first line is sure. */
export function withSureAnswers(
  block: OpenBlock,
  first: string,
  {complete, indent, outside}: BlockStart
): OpenBlock | Wait | undefined {
  if (outside?.underText && underline.test(first)) return complete ? undefined : wait
  /** From the driver's line on: how many the block has been given whole, and how many it has. */
  let [given, taken] = [0, 0]
  /** How many of those reach up to the last one that is not blank. */
  let filled = 0
  let ended = false

  function continues(text: string, complete: boolean): boolean | Wait {
    while (taken === 0 && !ended) {
      const line = given === 0 ? {text, complete} : outside?.ahead(given)
      if (!line && block.keepsRest?.()) taken = filled
      if (!line || given > maxDoubtful) break
      if (!line.complete && isBlank(line.text)) return wait
      const own = given === 0 ? text : outdent(line.text, indent)
      const answer = block.continues?.(own, line.complete, false)
      if (answer === true) taken = given + 1
      else if (answer !== 'maybe' && (answer !== wait || line.complete)) ended = true
      else if (!line.complete) return wait
      if (line.complete) given++
      if (line.complete && !isBlank(own)) filled = given
    }
    return taken > 0
  }

  function close(line: string): undefined {
    if (given > 0) given--
    else block.continues?.(line, true, false)
    taken--
    if (filled > 0) filled--
  }

  const sure = continues(first, complete)
  if (sure !== true) return sure || undefined
  const pending = block.pending?.bind(block)
  return {continues, close, node: block.node.bind(block), pending, ahead: true}
}
