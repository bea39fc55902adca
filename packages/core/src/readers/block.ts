// Blocks that rules add, and lines that do not start the stock block that they look like.
import {isSpace, runStart, skipSpace, sourceLength} from '../base/characters'
import {stopsAt, type MessageEnd} from '../base/message-end'
import type {Tree} from '../base/tree'
import {ask, wait, type Rules, type Wait} from '../base/wait'

export interface BlockHooks {
  /** Is asked before any stock block but a list, a quote and indented code. */
  block: Rules<BlockRule>
  /** A heading that CommonMark does not know, and the length of its marker. */
  heading: Rules<
    (text: string, complete: boolean) => {depth: number; size: number} | Wait | undefined
  >
  /** Whether a line of `-` or `=` makes no heading of the paragraph that ends in these lines. */
  notUnderline: Rules<(underline: string, lines: readonly string[], stopped: boolean) => boolean>
  /** Whether this text, after four or more columns of indent, starts a paragraph and no code. */
  notCode: Rules<(text: string, complete: boolean) => true | Wait | undefined>
}

export interface BlockRule {
  starts: string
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
}

/** A block of one line needs only `node`. */
export interface OpenBlock {
  /** Whether a further line is part of it. A lazy line lacks the prefix of a container. */
  continues?(line: string, complete: boolean, lazy: boolean): boolean | Wait
  /** Reads each whole line. Returns the index after a closer; what follows that is a paragraph. */
  close?(line: string): number | undefined
  /** `source` is its lines up to the closer. `atEnd`: the message ends with them. */
  node(source: string, atEnd: boolean): Tree | undefined
  /** What stands for it while it is open. */
  pending?: Tree
}

export const thematicBreak: OpenBlock = {node: () => ({type: 'thematicBreak'})}

/** The block that a rule opens with this text, which is at the offset `start`. */
export function openBlock(
  hooks: BlockHooks,
  text: string,
  start: number,
  end: MessageEnd | undefined,
  {complete, indent, paragraph}: Omit<BlockStart, 'stopped'>
): OpenBlock | Wait | undefined {
  return ask(hooks.block, (rule) => {
    if (!rule.starts.includes(text.charAt(0))) return undefined
    const stopped = start > (end?.start ?? 0) && stopsAt(end, start + sourceLength(text))
    return rule.open(text, {complete, indent, stopped, paragraph})
  })
}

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
