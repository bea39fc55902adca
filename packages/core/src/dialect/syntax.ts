import type {Extension as MdastExtension} from 'mdast-util-from-markdown'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {mathFromMarkdown} from 'mdast-util-math'
import {gfmAutolinkLiteral} from 'micromark-extension-gfm-autolink-literal'
import {gfmFootnote} from 'micromark-extension-gfm-footnote'
import {gfmStrikethrough} from 'micromark-extension-gfm-strikethrough'
import {gfmTable} from 'micromark-extension-gfm-table'
import {gfmTaskListItem} from 'micromark-extension-gfm-task-list-item'
import {math} from 'micromark-extension-math'
import type {Construct, ConstructRecord, Extension} from 'micromark-util-types'
import {containerConstruct} from '../constructs/container-tag'
import {displayConstruct} from '../constructs/display'
import {fenceConstruct} from '../constructs/fence'
import {formulaConstruct} from '../constructs/formula'
import {chatFromMarkdown} from '../constructs/from-markdown'
import {collect, type Hooks} from '../constructs/hooks'
import {InlineTags} from '../constructs/inline-tags'
import {quoteConstruct} from '../constructs/quote'
import {tableConstruct} from '../constructs/table'
import {mapConstructs} from '../constructs/tools'
import {rules} from '../rules/index'
import {coreNames, type StockName} from '../upstream/names'
import {resolveOptions, type Departures, type Grammar, type Options} from './options'

export interface Syntax {
  extensions: Extension[]
  mdastExtensions: MdastExtension[]
}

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
  const base = grammar.gfm ? dialect(hooks) : {extensions: [], mdastExtensions: []}
  return {
    extensions: [...base.extensions, ...grammar.extensions],
    mdastExtensions: [...base.mdastExtensions, ...grammar.mdastExtensions.flat()]
  }
}

function dialect(hooks: Hooks): Syntax {
  const dropped = hooks.drops.flat()
  const change = (stock: Construct): Construct | undefined => {
    const name = stock.name as StockName
    if (dropped.includes(name)) return undefined
    if (name === 'table' && hooks.cells.length > 0) return tableConstruct(hooks, stock)
    return hooks.changes.reduce((construct, rule) => rule[name]?.(construct) ?? construct, stock)
  }
  // The parts of `gfm()`, so that each has the version that we tested.
  const gfm = [gfmAutolinkLiteral, gfmFootnote, gfmStrikethrough, gfmTable, gfmTaskListItem]
  const extensions = [...gfm, math].map((stock) => mapConstructs(stock(), change))
  const mdastExtensions = [...gfmFromMarkdown(), mathFromMarkdown()].map((stock) => ({
    ...stock,
    transforms: stock.transforms?.map((it) => hooks.changesTransform.reduce((it, to) => to(it), it))
  }))

  /** Adds the construct that asks these rules, if there are any, at each of the characters. */
  const add = (to: keyof Extension, asked: readonly unknown[], at: string, it: Construct) => {
    const record: ConstructRecord = at ? {} : {null: it}
    for (const char of at) record[char.charCodeAt(0)] = it
    if (asked.length > 0) extensions.push({[to]: record})
  }
  const starts = (asked: readonly {starts: string}[]) => asked.map((it) => it.starts).join('')
  add('document', hooks.quote, '>', quoteConstruct(hooks.quote))
  add('flow', hooks.innerFences, '`~', fenceConstruct(hooks))
  add('flow', hooks.display, starts(hooks.display), displayConstruct(hooks.display))
  add('flow', hooks.container, '<', containerConstruct(hooks, false))
  add('flow', hooks.container, '', containerConstruct(hooks, true))
  add('text', hooks.formula, starts(hooks.formula), formulaConstruct(hooks.formula))

  const disable = {null: coreNames.filter((name) => dropped.includes(name))}
  const tags = new InlineTags(hooks)
  const pairs = hooks.container.length + hooks.inlineTag.length > 0
  return {
    extensions: [...extensions, ...hooks.extensions.flat(), {disable}],
    mdastExtensions: [
      ...mdastExtensions,
      ...hooks.mdast,
      {...chatFromMarkdown, transforms: pairs ? [(tree) => tags.pair(tree)] : []}
    ]
  }
}
