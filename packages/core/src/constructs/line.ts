// Headings, and lines that do not start the stock block that they look like.
import {content} from 'micromark-core-commonmark'
import type {Construct, Effects, State} from 'micromark-util-types'
import {skipSpace, sourceLength, trim} from '../base/characters'
import {stopsAt} from '../base/message-end'
import {ask, wait} from '../base/wait'
import {headingIn, headingLength, type Title} from '../readers/block'
import type {Hooks} from '../readers/hooks'
import {restOfLine} from '../upstream/lines'
import {notesOf} from '../upstream/micromark'
import {belongsToOther} from './table'
import {linesBefore, take, takeChunk, takeParagraph, within} from './tools'

/** Consumes `line` as a heading whose title is at `start`. */
export function takeHeading(effects: Effects, line: string, {depth, start}: Title, ok: State) {
  const size = headingLength(line.slice(start))
  const inside = (exit: State) => {
    const rest = take(effects, 'chatData', line.length - start - size, exit)
    const text = (exit: State) => takeChunk(effects, 'text', size, exit)
    const title = size > 0 ? within(effects, 'atxHeadingText', text, rest) : rest
    return take(effects, 'chatData', start, title)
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

/** A heading that ends the line of a paragraph. */
export const gluedHeadingConstruct = (hooks: Hooks): Construct => ({
  tokenize(effects, ok, nok) {
    const line = restOfLine(this)
    const at = ask(hooks.headingAfterText, (rule) => rule(line))
    const heading = at && !belongsToOther(hooks, this) && headingIn(hooks, line.slice(at))
    if (!heading || heading === wait) return nok
    if (this.interrupt) return ok
    return takeParagraph(effects, at, takeHeading(effects, line.slice(at), heading, ok))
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
