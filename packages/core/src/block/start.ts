import {skipSpace, sourceLength} from '../base/characters'
import type {Context} from '../inline/context'
import {Fixed} from '../draft/draft'
import {MathBlock} from '../constructs/math-block'
import {isTagUndecided, maxTagLevel, openingTag} from '../constructs/tags'
import {Fence} from './fence'
import {Heading} from './heading'
import {Html, htmlKind} from './html'
import {Indented} from './indented'
import {wait, type Wait} from '../base/wait'
import {type Line, type Start} from './leaf'
import {DisplayMath} from './display'
import {Paragraph} from './paragraph'
import {isRule} from './prefix'
import {Tag} from './tag'

/** The leaf that a line starts, if it is part of no other. */
export function startLeaf(context: Context, line: Line, tagLevel: number): Start | Wait {
  if (skipSpace(line.text, 0) > 3) return (site) => new Indented(site, line)
  return startOther(context, line, tagLevel) ?? ((site) => new Paragraph(site, line))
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

  switch (text[0]) {
    case '#': {
      const marker = /^(#{1,6})(?:[ \t\0]+|$)/.exec(text)
      if (!marker) return undefined
      if (!complete && marker[0] === text) return wait
      return (site) =>
        new Heading(site, marker[1]?.length ?? 1, text.slice(marker[0].length), start)
    }
    case '*':
    case '-':
    case '_': {
      const rule = isRule(text, complete)
      if (rule !== true) return rule || undefined
      const end = start + sourceLength(text)
      return ({parent}) => void new Fixed(parent, {type: 'thematicBreak'}, start).close(end)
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
      if (tagLevel < maxTagLevel) {
        const tag = openingTag(hooks, text)
        if (!complete && isTagUndecided(hooks, text, tag)) return wait
        if (tag) return (site) => new Tag(site, tag, text, start, indent)
      }
      const kind = htmlBlocks ? htmlKind(context, text, complete) : undefined
      if (kind === undefined || kind === wait) return kind
      return kind === 'tag' && paragraph ? undefined : (site) => new Html(site, kind, line)
    }
  }
  return undefined
}

function startFence(text: string, line: Line, minimum: number): Start | Wait | undefined {
  const marker = /^(?:`+|~+|\$+)/.exec(text)?.[0] ?? ''
  if (text[0] !== '~' && text.includes(text.charAt(0), marker.length)) return undefined
  if (line.ending === undefined && (marker === text || marker.length >= minimum)) return wait
  return marker.length >= minimum ? (site) => new Fence(site, marker, line) : undefined
}
