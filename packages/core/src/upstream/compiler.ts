// All that we use of mdast-util-from-markdown's private parts.
import {fromMarkdown, type CompileContext, type Extension} from 'mdast-util-from-markdown'
import type {Event} from 'micromark-util-types'
import type {Tree} from '../base/tree'

/** Gives the nodes that events make inside a node of the type `parent`, which is in `item`. */
export type Compile = (events: readonly Event[], parent: string, item?: Tree) => Tree[]

/** `fromMarkdown` builds its handlers anew on each call, and shows them only to other handlers. */
export function createCompiler(extensions: readonly Extension[]): Compile {
  const found: CompileContext[] = []
  const capture: Extension = {
    exit: {
      thematicBreakSequence() {
        found.push(this)
      }
    }
  }
  const handlers = extensions.map(({transforms, ...handlers}) => handlers)
  fromMarkdown('***', {mdastExtensions: [...handlers, capture]})
  const [captured] = found as [CompileContext]

  return (events, parent, item) => {
    const inTable = parent === 'tableCell' || undefined
    const node: Tree = {type: inTable ? 'paragraph' : parent, children: []}
    const stack = [item ?? node, node]
    const context = {...captured, stack, tokenStack: [], data: {inTable}} as CompileContext
    for (const [kind, token, tokenizer] of events) {
      const handlers = captured.config[kind]
      if (!Object.hasOwn(handlers, token.type)) continue
      context.sliceSerialize = tokenizer.sliceSerialize.bind(tokenizer)
      handlers[token.type]?.call(context, token)
    }
    return node.children ?? []
  }
}
