// Blocks of one line, and lines that do not start the stock block that they look like.
import {content} from 'micromark-core-commonmark'
import type {Construct, Effects, State} from 'micromark-util-types'
import {isSpace, runStart, skipSpace, sourceLength, trim} from '../base/characters'
import {stopsAt, type MessageEnd} from '../base/message-end'
import type {Tree} from '../base/tree'
import {ask, wait, type Wait} from '../base/wait'
import {restOfLine} from '../upstream/lines'
import {notesOf} from '../upstream/micromark'
import type {Hooks} from './hooks'
import {paragraphBefore, take, takeChunk, within} from './tools'

/** A heading whose marker is this long, or a whole line that is this node or nothing. */
export type LineBlock = {depth: number; size: number} | {node: Tree | undefined}

export interface LineRule {
  starts: string
  /** `stopped`: the message ends in this line, which is not its first. */
  read(text: string, complete: boolean, stopped: boolean): LineBlock | Wait | undefined
}

/** Whether a line of `-` or `=` makes no heading of a paragraph that ends in the line `above`. */
export type NotUnderlineRule = (
  underline: string,
  paragraph: {above: string; lines: 'one' | 'more'},
  stopped: boolean
) => boolean

export function readLine(
  hooks: Hooks,
  text: string,
  start: number,
  complete: boolean,
  end: MessageEnd | undefined
): LineBlock | Wait | undefined {
  return ask(hooks.line, (rule) => {
    if (!rule.starts.includes(text.charAt(0))) return undefined
    const stopped = start > (end?.start ?? 0) && stopsAt(end, start + sourceLength(text))
    return rule.read(text, complete, stopped)
  })
}

/** The length of a heading's text, without the closing sequence and the whitespace around that. */
export function headingLength(text: string, empty = true): number {
  const trimmed = runStart(text, ' \t\0')
  const closing = runStart(text, '#', trimmed)
  const closes = closing > 0 ? isSpace(text[closing - 1]) : empty
  return closes ? runStart(text, ' \t\0', closing) : trimmed
}

/** The depth of the stock heading that this text starts. */
export const headingDepth = (text: string): number | undefined =>
  /^#{1,6}(?![^ \t\0])/.exec(text)?.[0].length

/** The depth of the heading that a whole line is, and the index of its text. */
export function headingIn(hooks: Hooks, line: string) {
  const block = readLine(hooks, line, 0, true, undefined)
  const depth = headingDepth(line)
  const found = block && block !== wait && 'depth' in block ? block : depth && {depth, size: depth}
  return found ? {depth: found.depth, start: skipSpace(line, found.size)} : undefined
}

/** Consumes `line` as a heading whose text is at `start`. */
export function takeHeading(
  effects: Effects,
  line: string,
  depth: number,
  start: number,
  ok: State
): State {
  const size = headingLength(line.slice(start))
  const inside = (exit: State) => {
    const rest = take(effects, 'chatData', line.length - start - size, exit)
    return take(effects, 'chatData', start, takeChunk(effects, 'text', size, rest))
  }
  return within(effects, 'chatParent', inside, ok, {type: 'heading', depth, children: []})
}

export const lineConstruct = (hooks: Hooks): Construct => ({
  name: 'chatLine',
  tokenize(effects, ok, nok) {
    const line = restOfLine(this)
    const block = readLine(hooks, line, this.now().offset, true, notesOf(this).end)
    if (!block || block === wait) return nok
    if ('node' in block) {
      return take(effects, block.node ? 'chatWhole' : 'chatData', line.length, ok, block.node)
    }
    return takeHeading(effects, line, block.depth, skipSpace(line, block.size), ok)
  }
})

export const underlineConstruct = (hooks: Hooks, stock: Construct): Construct => ({
  ...stock,
  tokenize(effects, ok, nok) {
    const line = restOfLine(this)
    if (!/^(?:=+|-+)[ \t\0]*$/.test(line)) return nok
    const all = paragraphBefore(this).split(/[\n\r]+/)
    const paragraph = {
      above: trim(all.at(-1) ?? ''),
      lines: all.length > 1 ? 'more' : 'one'
    } as const
    const stopped = stopsAt(notesOf(this).end, this.now().offset + sourceLength(line))
    const refused = hooks.notUnderline.some((rule) => rule(trim(line), paragraph, stopped))
    return refused ? nok : stock.tokenize.call(this, effects, ok, nok)
  }
})

/** It is tried before indented code. */
export const notCodeConstruct = (hooks: Hooks): Construct => ({
  tokenize(effects, ok, nok) {
    const line = restOfLine(this)
    const indent = skipSpace(line, 0)
    if (indent < 4 || !hooks.notCode.some((rule) => rule(line.slice(indent), true))) return nok
    return take(effects, 'linePrefix', indent, effects.attempt(content, ok))
  }
})
