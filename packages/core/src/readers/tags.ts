// Which tags mean something.
import {skipSpace, unfill} from '../base/characters'
import type {Tree} from '../base/tree'
import {ask, type Rules} from '../base/wait'
import type {FenceHooks} from './fence'

export interface TagHooks extends FenceHooks {
  /** A tag around blocks. */
  container: Rules<ContainerRule>
  /** The tag that the message starts inside of, given its first line. */
  begins: Rules<(line: string) => OpeningTag>
  /** An `html` node that holds the nodes up to its closing tag. */
  inlineTag: Rules<(html: string, inCell: boolean) => OpeningTag | undefined>
  /** The node that stands for an `html` node on its own. */
  voidTag: Rules<(html: string) => Tree | undefined>
}

/** Containers nest no deeper; further opening tags are text. Each level reads its content again. */
export const maxTagLevel = 16
export const maxTagLength = 500

export interface OpeningTag {
  name: string
  attributes: Record<string, string>
  /** The length of the tag and of the whitespace after it. */
  size: number
  /** Reasoning often mentions its own tag, and never nests. */
  reasoning?: boolean
  /** In lower case. By default `</name>`. */
  closers?: readonly string[]
  /** It opens nothing, and only does not show. */
  hidden?: true
}

export interface ContainerRule {
  starts: string
  /** The opening tag that `line` starts with. */
  open(line: string): OpeningTag | undefined
  /** Whether more characters could make this unfinished text start with such a tag. */
  mayOpen(text: string): boolean
}

/** The rule for tags with these names, in lower case. */
export const namedTags = (
  names: readonly string[],
  reasoning: readonly string[]
): ContainerRule => ({
  starts: '<',
  open(line) {
    const match = /^<([a-z][\w:-]*)([ \t\0][^<>]*)?(?<!\/)>/i.exec(line.slice(0, maxTagLength))
    const name = match?.[1]?.toLowerCase()
    if (!match || !name || !names.includes(name)) return undefined
    const pairs = unfill(match[2] ?? '').matchAll(/([a-z][\w:.-]*)(?:=("[^"]*"|'[^']*'|\S*))?/gi)
    const attributes = Object.fromEntries(
      Array.from(pairs, ([, key = '', value = '']) => [key, value.replace(/^(["'])(.*)\1$/, '$2')])
    )
    const size = skipSpace(line, match[0].length)
    return {name, attributes, size, reasoning: reasoning.includes(name)}
  },
  mayOpen(text) {
    const match = text.length < maxTagLength ? /^<([\w:-]*)([ \t\0][^<>]*)?$/.exec(text) : null
    const typed = match?.[1]?.toLowerCase() ?? ''
    return !!match && names.some((name) => (match[2] ? name === typed : name.startsWith(typed)))
  }
})

export const openingTag = (hooks: TagHooks, line: string): OpeningTag | undefined =>
  ask(hooks.container, (rule) => rule.open(line))

/** Whether more characters could change the tag that this unfinished text starts with, if any. */
export const isTagUndecided = (hooks: TagHooks, text: string, tag?: OpeningTag): boolean =>
  tag ? tag.size === text.length : hooks.container.some((rule) => rule.mayOpen(text))

/** `data.hName` gives tools that know no such node a harmless element. */
export function tagNode(type: string, tag: OpeningTag, fallback: string): Tree {
  const {name, attributes} = tag
  const known =
    /^(?:details|summary|sub|sup|kbd|mark|u|b|i|strong|em|code|s|small|hr|ul|ol|li)$/.test(name)
  const hName = tag.reasoning ? 'details' : known ? name : fallback
  // Tools know these two by their names.
  const note = tag.reasoning && !/^think(?:ing)?$/.test(name) && {reasoning: true}
  return {type, name, attributes, data: {hName, ...note}, children: []} as Tree
}
