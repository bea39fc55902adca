import {fromMarkdown} from 'mdast-util-from-markdown'
import {withEntities} from '../constructs/entities'
import type {Options} from '../dialect/options'
import {syntax} from '../dialect/syntax'
import {endOf, startOf, type Node} from './message-place'

// Micromark is quadratic in open spans and overflows the stack on deep nesting. The engine has
// limits for that, but keeps no positions below its blocks, so a runaway text is caught here.
const mostOpeners = 500
const openers = /[[*_~`$<]|\\\(/g
const deepNesting = /(?:(?:>|[-+*][ \t]|\d{1,9}[.)][ \t]|\[\^[^\s[\]]+\]:)[ \t]*){100}/g

const spanConstructs =
  'attention autolink codeText hardBreakEscape htmlText labelEnd labelStartImage labelStartLink'

export interface Reader {
  /** The tree down to its leaf blocks, with positions. Most cuts need no more. */
  blocks(text: string): Node
  /** The spans of a paragraph or heading that is the first leaf block of the text. */
  spans(text: string, leaf: Node): Node[]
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
  const flatten = (text: string) => text.replace(deepNesting, (run) => 'x'.repeat(run.length))

  return {
    blocks: (text) => fromMarkdown(flatten(text), withoutSpans),
    spans(text, leaf) {
      const count = text.slice(startOf(leaf), endOf(leaf)).match(openers)?.length ?? 0
      if (count === 0 || count > mostOpeners) return []
      let node: Node | undefined = fromMarkdown(flatten(text.slice(0, endOf(leaf))), whole)
      while (node && node.type !== leaf.type) node = node.children?.[0]
      const children = node?.children ?? []
      return children.filter(({type, position}) => position && type !== 'text' && type !== 'break')
    }
  }
}
