// A block that starts in the middle of a paragraph's line.
import {skipSpace, sourceLength} from '../base/characters'
import {ask, wait} from '../base/wait'
import {headingIn} from '../readers/block'
import {fenceMarker} from '../readers/fence'
import {tagAfterText} from '../readers/tag-scanner'
import {maxTagLevel, openingTag} from '../readers/tags'
import {Fence} from './fence'
import {Heading} from './heading'
import type {Leaf, Site} from './leaf'
import {addParagraph} from './line-part'
import {Tag} from './tag'

/** For a whole line of a paragraph that ends at `end`: what starts the block that it opens. */
export function startAfterText(site: Site, line: string, indent: number, end: number) {
  const {context, tagLevel} = site
  const {hooks} = context.language
  const text = line.slice(skipSpace(line, 0))
  const tagAt = tagLevel < maxTagLevel ? tagAfterText(hooks, text) : undefined
  const find = (rule: (line: string) => number | undefined) => rule(text)
  const at = tagAt ?? ask(hooks.fenceAfterText, find) ?? ask(hooks.headingAfterText, find)
  if (at === undefined) return undefined

  return (ending: string): Leaf => {
    const rest = text.slice(at)
    const start = end - sourceLength(rest)
    addParagraph(site, text.slice(0, at), end - sourceLength(text), start)
    const tag = openingTag(hooks, rest)
    const title = headingIn(hooks, rest)
    const leaf = tag
      ? new Tag(site, tag, rest, start, indent)
      : title && title !== wait
        ? new Heading(site, title, {text: rest, start})
        : new Fence(site, fenceMarker(rest) ?? '', rest, start, indent)
    leaf.endLine(ending, end)
    return leaf
  }
}
