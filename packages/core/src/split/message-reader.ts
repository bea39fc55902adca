import {fromMarkdown} from 'mdast-util-from-markdown'
import {withEntities} from '../constructs/entities'
import {languageFor} from '../dialect/language'
import {resolveOptions, type Options} from '../dialect/options'
import {syntax} from '../dialect/syntax'
import {maxTagLength, openingTag, type OpeningTag, type TagHooks} from '../readers/tags'
import {endOf, startOf, type Node} from './message-place'

// Micromark is quadratic in open spans and overflows the stack on deep nesting. The engine has
// limits for that, but keeps no positions below its blocks, so a runaway text is caught here.
const mostOpeners = 500
const openers = /[[*_~`$<]|\\\(/g
const deepNesting = /(?:(?:>|[-+*][ \t]|\d{1,9}[.)][ \t]|\[\^[^\s[\]]+\]:)[ \t]*){100}/g

/** Each container tag has its content parsed once more. */
const deepestTag = 2

const spanConstructs =
  'attention autolink codeText hardBreakEscape htmlText labelEnd labelStartImage labelStartLink'

export interface Reader {
  /** The tree down to its leaf blocks, with positions. Most cuts need no more. */
  blocks(text: string): Node
  /** The spans of a paragraph or heading that is the first leaf block of the text. */
  spans(text: string, leaf: Node): Node[]
  /** The tags inside the lines of a text, outside its code spans. */
  tags(text: string): Node[]
}

export function createReader(options: Options): Reader {
  // It reads a window of the text, which is neither its start nor its end.
  const dialect = syntax({
    ...options,
    chat: {...options.chat, cutOff: false},
    startsInReasoning: false
  })
  const whole = withEntities(dialect)
  const withoutSpans = {
    extensions: [
      ...whole.extensions.map((extension) => ({...extension, text: undefined})),
      {disable: {null: spanConstructs.split(' ')}}
    ],
    mdastExtensions: whole.mdastExtensions.map((extension) => ({...extension, transforms: []}))
  }
  const {hooks} = languageFor(resolveOptions(options).grammar)
  const flatten = (text: string) =>
    flattenTags(
      hooks,
      text.replace(deepNesting, (run) => 'x'.repeat(run.length))
    )
  const countOpeners = (text: string) => text.match(openers)?.length ?? 0

  return {
    blocks: (text) => fromMarkdown(flatten(text), withoutSpans),
    tags(text) {
      if (countOpeners(text) > mostOpeners) return []
      const visit = (node: Node): Node[] =>
        node.type === 'html' ? [node] : (node.children ?? []).flatMap(visit)
      return visit(fromMarkdown(flatten(text), {...withoutSpans, extensions: whole.extensions}))
    },
    spans(text, leaf) {
      const count = countOpeners(text.slice(startOf(leaf), endOf(leaf)))
      if (count === 0 || count > mostOpeners) return []
      let node: Node | undefined = fromMarkdown(flatten(text.slice(0, endOf(leaf))), whole)
      while (node && node.type !== leaf.type) node = node.children?.[0]
      const children = node?.children ?? []
      return children.filter(({type, position}) => position && type !== 'text' && type !== 'break')
    }
  }
}

/** Makes plain text of the tags that open too deep, or that open reasoning inside reasoning. */
function flattenTags(hooks: TagHooks, text: string): string {
  const open: OpeningTag[] = []
  return text.replace(/[^\p{L}\p{N}\s]/gu, (character, index: number) => {
    if (!hooks.container.some(({starts}) => starts.includes(character))) return character
    const closed = open.findIndex(({name, closers = [`</${name}>`]}) =>
      closers.some((closer) => text.slice(index, index + closer.length).toLowerCase() === closer)
    )
    if (closed >= 0) open.length = closed
    const tag = openingTag(hooks, text.slice(index, index + maxTagLength))
    if (!tag || tag.hidden) return character
    if (open.length >= deepestTag || (tag.reasoning && open.some(({reasoning}) => reasoning))) {
      return 'x'.repeat(character.length)
    }
    open.push(tag)
    return character
  })
}
