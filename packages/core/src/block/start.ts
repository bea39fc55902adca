import {skipSpace} from '../base/characters'
import {ask, wait, type Wait} from '../base/wait'
import type {Context} from '../inline/context'
import {headingIn, isStopped, openBlock, thematicBreak} from '../readers/block'
import type {OpenBlock} from '../readers/block-rule'
import {fenceMarker} from '../readers/fence'
import {isRule} from '../readers/list'
import {isTagUndecided, maxTagLevel, openingTag} from '../readers/tags'
import {Fence} from './fence'
import {Heading} from './heading'
import {Html, htmlKind} from './html'
import {Indented} from './indented'
import type {Line, Start} from './leaf'
import {Paragraph} from './paragraph'
import {RuleBlock} from './rule-block'
import {Tag} from './tag'

/** The leaf that a line starts, if it is part of no other. */
export function startLeaf(context: Context, line: Line, tagLevel: number): Start | Wait {
  const indent = skipSpace(line.text, 0)
  const paragraph: Start = (site) => new Paragraph(site, line)
  if (indent < 4) return startOther(context, line, tagLevel) ?? paragraph
  const {notCode} = context.language.hooks
  const prose = ask(notCode, (rule) => rule(line.text.slice(indent), line.ending !== undefined))
  return prose === wait ? wait : prose ? paragraph : (site) => new Indented(site, line)
}

/**
 * The leaf other than a paragraph that a line with less than four columns of indent starts.
 * `paragraph` gives the text of the paragraph that it would interrupt.
 */
export function startOther(
  context: Context,
  line: Line,
  tagLevel: number,
  paragraph?: () => string
): Start | Wait | undefined {
  const {hooks, htmlBlocks, mathFences} = context.language
  const {outside} = line
  const complete = line.ending !== undefined
  const indent = skipSpace(line.text, 0)
  const text = line.text.slice(indent)
  const start = line.start + indent

  const startBlock =
    (block: OpenBlock): Start =>
    (site) =>
      new RuleBlock(site, block, text, start, indent)

  const stopped = isStopped(context.end, start, line.end)
  const block = openBlock(hooks, text, {complete, indent, stopped, paragraph, outside})
  if (block) return block === wait ? wait : startBlock(block)

  if (tagLevel < maxTagLevel && context.language.tagStarts.includes(text.charAt(0))) {
    const tag = openingTag(hooks, text)
    if (!complete && isTagUndecided(hooks, text, tag)) return wait
    if (tag) return (site) => new Tag(site, tag, text, start, indent)
  }

  switch (text[0]) {
    case '#': {
      const title = headingIn(hooks, text, complete)
      return title && title !== wait ? (site) => new Heading(site, title, line) : title
    }
    case '*':
    case '-':
    case '_': {
      const rule = isRule(text, complete)
      return rule === true ? startBlock(thematicBreak) : rule || undefined
    }
    case '`':
    case '~':
      return startFence(text, line, 3)
    case '$':
      return mathFences ? startFence(text, line, 2) : undefined
    case '<': {
      const kind = htmlBlocks ? htmlKind(context, text, complete) : undefined
      if (kind === undefined || kind === wait) return kind
      return kind === 'tag' && paragraph ? undefined : (site) => new Html(site, kind, line)
    }
  }
  return undefined
}

/** What starts the tag that the message is inside of from its first line on. */
export function startBeginning(
  {language}: Context,
  {text, start, ending}: Line
): Start | Wait | undefined {
  const {hooks} = language
  const rest = text.slice(skipSpace(text, 0))
  if (ending === undefined && isTagUndecided(hooks, rest, openingTag(hooks, rest))) return wait
  const tag = hooks.begins[0]?.(text)
  return tag && ((site) => new Tag(site, tag, text, start, 0))
}

function startFence(text: string, line: Line, minimum: number): Start | Wait | undefined {
  const marker = fenceMarker(text, 1)
  if (!marker) return undefined
  if (line.ending === undefined && (marker === text || marker.length >= minimum)) return wait
  if (marker.length < minimum) return undefined
  const indent = line.text.length - text.length
  return (site) => new Fence(site, marker, text, line.start + indent, indent)
}
