// Which tags mean something.
import {skipSpace, unfill} from '../base/characters'
import {lastEnding} from '../base/message-end'
import type {Tree} from '../base/tree'
import {ask, type Rules} from '../base/wait'
import type {FenceHooks} from './fence'
import {withoutHalfCloser} from './tex'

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
  /** Its content is text, up to the first closing tag. */
  raw?: boolean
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

/** After a tag's name. A quoted value may hold angle brackets. */
const inside = /[ \t\0](?:="[^"]*"|=(?!")|[^<>=])*?/.source
const wholeTag = new RegExp(`^<([a-z][\\w:-]*)(${inside})?(/?)>`, 'i')
const halfTag = new RegExp(`^<([\\w:-]*)(${inside}(?:="[^"]*)?|/)?$`)

/** The tag with one of these names, in lower case, that `line` starts with. */
export function readTag(line: string, names: readonly string[], selfClosing = false) {
  const [all, typed = '', list = '', slash] = wholeTag.exec(line.slice(0, maxTagLength)) ?? []
  const name = typed.toLowerCase()
  if (!all || !names.includes(name) || !!slash !== selfClosing) return undefined
  const pairs = unfill(list).matchAll(/([a-z][\w:.-]*)(?:=("[^"]*"|'[^']*'|\S*))?/gi)
  const attributes = Object.fromEntries(
    Array.from(pairs, ([, key = '', value = '']) => [key, value.replace(/^(["'])(.*)\1$/, '$2')])
  )
  return {name, attributes, size: skipSpace(line, all.length)}
}

/** The rule for tags with these names, in lower case. */
export const namedTags = (
  names: readonly string[],
  reasoning: readonly string[],
  raw: readonly string[] = []
): ContainerRule => ({
  starts: '<',
  open(line) {
    const tag = readTag(line, names)
    return tag && {...tag, reasoning: reasoning.includes(tag.name), raw: raw.includes(tag.name)}
  },
  mayOpen(text) {
    const match = text.length < maxTagLength ? halfTag.exec(text) : null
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

/** A raw tag is code to tools that know nothing of it. Like a fence, it drops the line endings at its edges. */
export function rawNode({name, attributes}: OpeningTag, source: string, closed: boolean): Tree {
  const content = unfill(closed ? source : withoutHalfCloser(source, `</${name}>`))
  const value = content.slice(0, lastEnding(content)).replace(/^(?:\r?\n|\r)/, '')
  return {
    type: 'code',
    lang: null,
    meta: null,
    value,
    data: {tag: {name, attributes, closed}}
  } as Tree
}
