// Blocks that rules add, and lines that do not start the stock block that they look like.
import {codeAt, isSpace, runStart, skipSpace} from '../base/characters'
import {stopsAt, type MessageEnd} from '../base/message-end'
import {ask, startingWith, wait, type Rules, type Wait} from '../base/wait'
import type {BlockRule, BlockStart, OpenBlock} from './block-rule'
import {withSureAnswers} from './lookahead'

export interface BlockHooks {
  /** Is asked before any stock block but a list, a quote and indented code. */
  block: Rules<BlockRule>
  /** A heading that CommonMark does not know, and the length of its marker. */
  heading: Rules<
    (text: string, complete: boolean) => {depth: number; size: number} | Wait | undefined
  >
  /** The index of a heading's marker in a line of text. */
  headingAfterText: Rules<(line: string) => number | undefined>
  /** Whether a line of `-` or `=` makes no heading of the paragraph that ends in these lines. */
  notUnderline: Rules<(underline: string, lines: readonly string[], stopped: boolean) => boolean>
  /** Whether this text, after four or more columns of indent, starts a paragraph and no code. */
  notCode: Rules<(text: string, complete: boolean) => true | Wait | undefined>
}

export const thematicBreak: OpenBlock = {node: () => ({type: 'thematicBreak'})}

/** The block that a rule opens with this text. */
export function openBlock(
  hooks: BlockHooks,
  text: string,
  known: BlockStart
): OpenBlock | Wait | undefined {
  for (const rule of startingWith(hooks.block, codeAt(text, 0))) {
    if (rule.looksAhead && !known.outside) continue
    const block = rule.open(text, known)
    if (!block) continue
    const sure = rule.looksAhead && block !== wait ? withSureAnswers(block, text, known) : block
    if (sure) return sure
  }
  return undefined
}

/** For a block's first line, which lies between these offsets. See `BlockStart`. */
export const isStopped = (end: MessageEnd | undefined, from: number, to: number): boolean =>
  stopsAt(end, to) && from > (end?.start ?? 0)

/** The depth of a heading, and the index of its text. */
export type Title = {depth: number; start: number}

export function headingIn(hooks: BlockHooks, text: string, complete = true) {
  const stock = /^#{1,6}(?![^ \t\0])/.exec(text)?.[0].length
  const found = ask(hooks.heading, (rule) => rule(text, complete))
  if (found === wait) return wait
  const {depth, size = 0} = found ?? {depth: stock, size: stock}
  const start = skipSpace(text, size)
  return !depth ? undefined : start === text.length && !complete ? wait : {depth, start}
}

/** The length of a heading's text, without the closing sequence and the whitespace around that. */
export function headingLength(text: string, empty = true): number {
  const trimmed = runStart(text, ' \t\0')
  const closing = runStart(text, '#', trimmed)
  const closes = closing > 0 ? isSpace(text[closing - 1]) : empty
  return closes ? runStart(text, ' \t\0', closing) : trimmed
}
