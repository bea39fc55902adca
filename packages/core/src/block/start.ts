import {skipSpace, sourceLength} from '../base/characters'
import type {Tree} from '../base/tree'
import type {Context} from '../inline/context'
import {Fixed} from '../draft/draft'
import {fenceMarker} from '../constructs/fence-lines'
import {headingDepth, readLine} from '../constructs/line'
import {isRule} from '../constructs/list-item'
import {MathBlock} from '../constructs/math-block'
import {isTagUndecided, maxTagLevel, openingTag} from '../constructs/tags'
import {Fence} from './fence'
import {Heading} from './heading'
import {Html, htmlKind} from './html'
import {Indented} from './indented'
import {ask, wait, type Wait} from '../base/wait'
import {type Line, type Start} from './leaf'
import {DisplayMath} from './display'
import {Paragraph} from './paragraph'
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
  const {hooks, gfm, htmlBlocks, mathFences} = context.language
  const complete = line.ending !== undefined
  const indent = skipSpace(line.text, 0)
  const text = line.text.slice(indent)
  const start = line.start + indent

  const block = readLine(hooks, text, start, complete, context.end)
  if (block === wait) return wait
  if (block && 'node' in block) return startWhole(block.node, text, start)
  if (block) return startHeading(block.depth, block.size, line)

  if (tagLevel < maxTagLevel && context.language.tagStarts.includes(text.charAt(0))) {
    const tag = openingTag(hooks, text)
    if (!complete && isTagUndecided(hooks, text, tag)) return wait
    if (tag) return (site) => new Tag(site, tag, text, start, indent)
  }

  switch (text[0]) {
    case '#': {
      const depth = headingDepth(text)
      return depth ? startHeading(depth, depth, line) : undefined
    }
    case '*':
    case '-':
    case '_': {
      const rule = isRule(text, complete)
      return rule === true ? startWhole({type: 'thematicBreak'}, text, start) : rule || undefined
    }
    case '`':
    case '~':
      return startFence(text, line, 3)
    case '$':
    case '\\': {
      if (mathFences && text[0] === '$') return startFence(text, line, 2)
      if (!complete) {
        const typing =
          gfm && (/^(?:\$|\\begin\{[a-z*]{0,14})$/i.test(text) || '\\begin'.startsWith(text))
        return typing || MathBlock.mayOpen(text, hooks.display) ? wait : undefined
      }
      const block = MathBlock.open(text, indent, hooks.display, paragraph)
      return block && ((site) => new DisplayMath(site, block, start))
    }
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

function startWhole(node: Tree | undefined, text: string, start: number): Start {
  return ({parent}) =>
    void (node && new Fixed(parent, node, start).close(start + sourceLength(text)))
}

/** `size` is that of its marker. */
function startHeading(depth: number, size: number, line: Line): Start | Wait {
  const from = skipSpace(line.text, skipSpace(line.text, 0) + size)
  if (from === line.text.length && line.ending === undefined) return wait
  return (site) => new Heading(site, depth, line, from)
}

function startFence(text: string, line: Line, minimum: number): Start | Wait | undefined {
  const marker = fenceMarker(text, 1)
  if (!marker) return undefined
  if (line.ending === undefined && (marker === text || marker.length >= minimum)) return wait
  if (marker.length < minimum) return undefined
  const indent = line.text.length - text.length
  return (site) => new Fence(site, marker, text, line.start + indent, indent)
}
