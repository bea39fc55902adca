import {subtokenize} from 'micromark-util-subtokenize'
import type {Context} from '../inline/context'
import {plainNode} from '../inline/tokenizer'
import type {Tree} from '../base/tree'

/** How the start of a paragraph stands to being a definition. `'label'`: it is too early to say. */
export function definitionStage(text: string): 'label' | 'likely' | 'no' {
  if (text[0] !== '[') return 'no'
  const label = /^\[(?:\\[^]?|[^\\[\]])*/.exec(text.slice(0, 4000))?.[0].length ?? 0
  const after = text.slice(label, label + 2)
  if (label === 4000 || after === ']:') return 'likely'
  return after === '' || after === ']' ? 'label' : 'no'
}

export interface Definitions {
  /** With indexes into the text. */
  found: {node: Tree & {identifier: string}; start: number; end: number}[]
  /** The index at which the rest starts. */
  rest: number
  /** The rest is a paragraph whatever follows. */
  paragraph: boolean
}

/** The definitions that a paragraph starts with. Unless it is `complete`, only the sure ones. */
export function readDefinitions(
  {tokenizer, language}: Context,
  text: string,
  complete: boolean
): Definitions {
  const {events, attempts, index} = tokenizer.read(text, 'content')
  const open = complete ? undefined : attempts.find(({sawEnd}) => sawEnd)
  const found: Definitions['found'] = []
  let from = 0

  for (const [at, [kind, token]] of events.entries()) {
    if (token.type !== 'definition' && token.type !== 'paragraph') continue
    const start = index(token.start.offset)
    if (kind === 'enter') {
      if (token.type === 'paragraph' || start === open?.start)
        return {found, rest: start, paragraph: !open}
      from = at
    } else {
      const own = events.slice(from, at + 1)
      subtokenize(own)
      for (const node of language.compile(own, 'root')) {
        const definition = plainNode(node, 1) as Tree & {identifier: string}
        found.push({node: definition, start, end: index(token.end.offset)})
      }
    }
  }
  return {found, rest: text.length, paragraph: false}
}
