import type {Extension as MdastExtension, Transform} from 'mdast-util-from-markdown'
import type {Construct, Extension} from 'micromark-util-types'
import type {Tree} from '../base/tree'
import type {StockName} from '../upstream/names'
import type {InnerFences} from './fence'
import type {FormulaRule} from './formula'
import type {DisplayRule} from './math-block'
import type {QuoteRule} from './quote'
import type {ContainerRule, OpeningTag} from './tags'

/**
 * One way in which a dialect departs from GFM. Most fields are a decision, a plain function. The
 * engine asks it, and so does the construct that `dialect/syntax.ts` builds for the one-shot parse.
 */
export interface Rule {
  /** What follows the `>` that opens a quote. */
  quote?: QuoteRule
  /** The node that stands for an ordered list of one empty item, given that item's marker. */
  emptyItem?: (marker: string) => Tree
  /** For the opening line of a fence: what keeps lines of its content from closing it. */
  innerFences?: (opening: string) => InnerFences | undefined
  /** A formula that starts its line. */
  display?: DisplayRule
  /** A tag around blocks. */
  container?: ContainerRule
  /** Gives the row with a letter for each `|` that ends no cell. `open` is for an unfinished row. */
  cells?: (row: string, hooks: Hooks, open?: (formula: string) => boolean) => string
  /** A formula inside a line. */
  formula?: FormulaRule
  /** An `html` node that holds the nodes up to its closing tag. */
  inlineTag?: (html: string) => OpeningTag | undefined
  /** The node that stands for an `html` node on its own. */
  voidTag?: (html: string) => Tree | undefined
  /** The characters that end a bare address, as the inside of a character class. */
  addressEnd?: string

  /** Stock constructs that are not used, and changes to the others. */
  drops?: readonly StockName[]
  changes?: Partial<Record<StockName, (stock: Construct) => Construct>>
  changesTransform?: (stock: Transform) => Transform
  /** For what is no mere decision. The engine runs the constructs for text as they are. */
  extensions?: readonly Extension[]
  mdast?: MdastExtension
}

/** What a rule that is a function is told. */
export interface RuleOptions {
  tags: readonly string[]
  /** Whether another rule is switched on. */
  chat: Readonly<Record<string, boolean>>
}

/** For each field, what the rules that are switched on give, in their order. */
export type Hooks = {readonly [Field in keyof Rule]-?: readonly NonNullable<Rule[Field]>[]}

// prettier-ignore
const fields: Record<keyof Rule, 0> = {
  quote: 0, emptyItem: 0, innerFences: 0, display: 0, container: 0, cells: 0, formula: 0,
  inlineTag: 0, voidTag: 0, addressEnd: 0, drops: 0, changes: 0, changesTransform: 0,
  extensions: 0, mdast: 0
}

export function collect(rules: readonly Rule[]): Hooks {
  const given = (field: string) => rules.map((rule) => rule[field as keyof Rule]).filter(Boolean)
  return Object.fromEntries(Object.keys(fields).map((field) => [field, given(field)])) as never
}
