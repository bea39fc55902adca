import type {Extension as MdastExtension, Transform} from 'mdast-util-from-markdown'
import type {Construct} from 'micromark-util-types'
import type {Rules} from '../base/wait'
import type {StockName} from '../upstream/names'
import type {BlockHooks} from './block'
import type {ListHooks} from './list'
import type {QuoteHooks} from './quote'
import type {SpanHooks} from './span'
import type {TableHooks} from './table'

/**
 * The questions that rules answer. Each is declared beside the reader that asks it, and both the
 * engine and the constructs for the one-shot parse go through that reader.
 */
export interface Hooks extends BlockHooks, ListHooks, QuoteHooks, SpanHooks, TableHooks {
  /** The characters that end a bare address, as the inside of a character class. */
  addressEnd: Rules<string>
  /** Stock constructs that are not used, and changes to the others. */
  drops: Rules<StockName>
  changes: Rules<Partial<Record<StockName, (stock: Construct) => Construct>>>
  changesTransform: Rules<(stock: Transform) => Transform>
  mdast: Rules<MdastExtension>
}

/** One way in which a dialect departs from GFM. It may have several answers of a kind. */
export type Rule = {[Field in keyof Hooks]?: Hooks[Field] | Hooks[Field][number]}

/** What a rule that is a function is told. */
export interface RuleOptions {
  tags: readonly string[]
  rawTags: readonly string[]
  reasoningTags: readonly string[]
  startsInReasoning: boolean
  /** Whether another rule is switched on. */
  chat: Readonly<Record<string, boolean>>
}

export function collect(rules: readonly Rule[]): Hooks {
  // prettier-ignore
  const hooks: Record<keyof Hooks, unknown[]> = {
    block: [], heading: [], headingAfterText: [], notUnderline: [], notCode: [], item: [], notItem: [], stays: [], itemData: [],
    emptyItem: [], quote: [], notQuote: [], innerFences: [], fenceAfterText: [], fenceCloser: [],
    fenceInfo: [], container: [], begins: [], inlineTag: [], voidTag: [], cells: [], surplus: [],
    delimiter: [], notRow: [], span: [], end: [], formula: [], spaceless: [], addressEnd: [],
    url: [], mendTitle: [], drops: [], changes: [], changesTransform: [], mdast: []
  }
  for (const [field, answers] of rules.flatMap((rule) => Object.entries(rule))) {
    hooks[field as keyof Hooks].push(...[answers].flat())
  }
  return hooks as Hooks
}
