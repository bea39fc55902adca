import type {Extension as MdastExtension} from 'mdast-util-from-markdown'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {mathFromMarkdown} from 'mdast-util-math'
import type {Tree} from '../base/tree'
import {chatFromMarkdown} from '../constructs/from-markdown'
import type {Syntax} from '../constructs/syntax'
import {collect, type Hooks} from '../readers/hooks'
import {InlineTags} from '../readers/inline-tags'
import {rules} from '../rules/index'
import {constructsFor} from './constructs'
import {resolveOptions, type Departures, type Grammar, type Options} from './options'

/** The dialect as extensions, for `fromMarkdown` or remark. Streams give what these give. */
export function syntax(options?: Options): Syntax {
  const {grammar} = resolveOptions(options)
  return extensionsFor(grammar, hooksFor(grammar))
}

export function hooksFor(grammar: Grammar): Hooks {
  const on = Object.entries(rules).filter(([name]) => grammar.chat[name as keyof Departures])
  return collect(on.map(([, rule]) => (typeof rule === 'function' ? rule(grammar) : rule)))
}

export function extensionsFor(grammar: Grammar, hooks: Hooks): Syntax {
  const {gfm, extensions, mdastExtensions} = grammar
  const disabled = extensions.flatMap(({disable}) => disable?.null ?? [])
  return {
    extensions: [...(gfm ? constructsFor(hooks, disabled) : []), ...extensions],
    mdastExtensions: [...(gfm ? handlersFor(hooks) : []), ...mdastExtensions.flat()]
  }
}

function handlersFor(hooks: Hooks): MdastExtension[] {
  const stock = [...gfmFromMarkdown(), mathFromMarkdown()].map((stock) => ({
    ...stock,
    transforms: stock.transforms?.map((it) => hooks.changesTransform.reduce((it, to) => to(it), it))
  }))
  const tags = new InlineTags(hooks)
  const pairs = hooks.container.length + hooks.inlineTag.length > 0
  const own = {...chatFromMarkdown, transforms: pairs ? [(tree: Tree) => tags.pair(tree)] : []}
  return [...stock, ...hooks.mdast, own]
}
