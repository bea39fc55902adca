// Headings, and lines that do not start the stock block that they look like.
import {content} from 'micromark-core-commonmark'
import type {Construct, Effects, State} from 'micromark-util-types'
import {skipSpace, sourceLength, trim} from '../base/characters'
import {stopsAt} from '../base/message-end'
import {wait} from '../base/wait'
import {headingIn, headingLength, type Title} from '../readers/block'
import type {Hooks} from '../readers/hooks'
import {restOfLine} from '../upstream/lines'
import {notesOf} from '../upstream/micromark'
import {linesBefore, take, takeChunk, within} from './tools'

/** Consumes `line` as a heading whose title is at `start`. */
export function takeHeading(effects: Effects, line: string, {depth, start}: Title, ok: State) {
  const size = headingLength(line.slice(start))
  const inside = (exit: State) => {
    const rest = take(effects, 'chatData', line.length - start - size, exit)
    return take(effects, 'chatData', start, takeChunk(effects, 'text', size, rest))
  }
  return within(effects, 'chatParent', inside, ok, {type: 'heading', depth, children: []})
}

export const headingConstruct = (hooks: Hooks): Construct => ({
  tokenize(effects, ok, nok) {
    const line = restOfLine(this)
    const heading = hooks.heading.some((rule) => rule(line, true)) && headingIn(hooks, line)
    return heading && heading !== wait ? takeHeading(effects, line, heading, ok) : nok
  }
})

export const underlineConstruct = (hooks: Hooks, stock: Construct): Construct => ({
  ...stock,
  tokenize(effects, ok, nok) {
    const line = restOfLine(this)
    if (!/^(?:=+|-+)[ \t\0]*$/.test(line)) return nok
    const lines = linesBefore(this).slice(-2).map(trim)
    const stopped = stopsAt(notesOf(this).end, this.now().offset + sourceLength(line))
    const refused = hooks.notUnderline.some((rule) => rule(trim(line), lines, stopped))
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
