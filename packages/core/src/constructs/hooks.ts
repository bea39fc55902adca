import type {Extension as MdastExtension, Transform} from 'mdast-util-from-markdown'
import type {Construct, Extension} from 'micromark-util-types'
import type {Tree} from '../base/tree'
import type {Wait} from '../base/wait'
import type {StockName} from '../upstream/names'
import type {InnerFences} from './fence-lines'
import type {FormulaRule} from './formula'
import type {LineRule, NotUnderlineRule} from './line'
import type {ItemRule, StayRule} from './list-item'
import type {DisplayRule} from './math-block'
import type {NotQuoteRule, QuoteRule} from './quote'
import type {LastSpanRule, SpanRule} from './span'
import type {Divided, OpenFormula, OpenTable} from './table-row'
import type {ContainerRule, OpeningTag} from './tags'

/**
 * One way in which a dialect departs from GFM. Most fields are a decision, a plain function. The
 * engine asks it, and so does the construct that `dialect/syntax.ts` builds for the one-shot parse.
 * A rule may have several of a kind, in an array.
 */
interface Decisions {
  /** Where a list item starts. */
  item: ItemRule
  /** Which lines an item holds. It is called once for each list, so the rule can keep state. */
  stays: () => StayRule
  /** The `data` of a numbered item, given its number and the one before it. */
  itemData: (number: number, previous: number) => object | undefined
  /** The node that stands for an ordered list of one empty item, given that item's marker. */
  emptyItem: (marker: string) => Tree
  quote: QuoteRule
  notQuote: NotQuoteRule

  /** A block of one line. */
  line: LineRule
  notUnderline: NotUnderlineRule
  /** Whether this text, after four or more columns of indent, starts a paragraph and no code. */
  notCode: (text: string, complete: boolean) => true | Wait | undefined
  /** A formula that starts its line. */
  display: DisplayRule
  /** A tag around blocks. */
  container: ContainerRule
  /** The tag that the message starts inside of, given its first line. */
  begins: (line: string) => OpeningTag

  /** For the opening line of a fence: what keeps lines of its content from closing it. */
  innerFences: (opening: string) => InnerFences | undefined
  /** The index of a fence's opener at the end of a line of text. */
  fenceAfterText: (line: string) => number | undefined
  /** The index of a fence's closer at the end of a line of code. */
  fenceCloser: (line: string, marker: string, opening: string) => number | undefined
  /** Splits the first word after a fence's opener. */
  fenceInfo: (word: string) => {lang: string | null; file: string} | undefined

  /** Gives the row with a letter for each `|` that ends no cell. */
  cells: (row: string, hooks: Hooks, open?: OpenFormula) => string
  /** Divides a row that has text after `pipes[last]`, the pipe that ends its last column. */
  surplus: (row: string, pipes: readonly number[], last: number) => Divided | undefined
  /** Whether a row that GFM refuses is the delimiter row for this header. */
  delimiter: (header: string, columns: number, row: string) => boolean
  /** Whether a line under a table is no row of it. */
  notRow: (line: string, complete: boolean, table: OpenTable) => true | Wait | undefined
  /** Whether a line that the message ends after is a header. `above` is its paragraph's last. */
  lastHeader: (line: string, above: string) => boolean

  span: SpanRule
  lastSpan: LastSpanRule
  /** The characters of scripts without spaces, next to which a marker counts as it does at one. */
  spaceless: RegExp
  /** A formula inside a line. */
  formula: FormulaRule
  /** An `html` node that holds the nodes up to its closing tag. */
  inlineTag: (html: string, inCell: boolean) => OpeningTag | undefined
  /** The node that stands for an `html` node on its own. */
  voidTag: (html: string) => Tree | undefined
  /** The characters that end a bare address, as the inside of a character class. */
  addressEnd: string
  /** Rules are told where the message ends, and a fence or formula that it cut off is marked. */
  seesEnd: true

  /** Stock constructs that are not used, and changes to the others. */
  drops: StockName
  changes: Partial<Record<StockName, (stock: Construct) => Construct>>
  changesTransform: (stock: Transform) => Transform
  /** For what is no mere decision. The engine runs the constructs for text as they are. */
  extensions: Extension
  mdast: MdastExtension
}

export type Rule = {[Field in keyof Decisions]?: Decisions[Field] | Decisions[Field][]}

/** What a rule that is a function is told. */
export interface RuleOptions {
  tags: readonly string[]
  reasoningTags: readonly string[]
  startsInReasoning: boolean
  /** Whether another rule is switched on. */
  chat: Readonly<Record<string, boolean>>
}

/** For each field, what the rules that are switched on give, in their order. */
export type Hooks = {readonly [Field in keyof Decisions]: readonly Decisions[Field][]}

export function collect(rules: readonly Rule[]): Hooks {
  const of = <Field extends keyof Decisions>(field: Field) =>
    rules.flatMap<unknown>((rule) => rule[field] ?? []) as Decisions[Field][]
  // prettier-ignore
  return {
    item: of('item'), stays: of('stays'), itemData: of('itemData'), emptyItem: of('emptyItem'),
    quote: of('quote'), notQuote: of('notQuote'), line: of('line'), notCode: of('notCode'),
    notUnderline: of('notUnderline'), display: of('display'), container: of('container'),
    begins: of('begins'), innerFences: of('innerFences'), fenceAfterText: of('fenceAfterText'),
    fenceCloser: of('fenceCloser'), fenceInfo: of('fenceInfo'), cells: of('cells'),
    surplus: of('surplus'), delimiter: of('delimiter'), notRow: of('notRow'),
    lastHeader: of('lastHeader'), span: of('span'), lastSpan: of('lastSpan'),
    spaceless: of('spaceless'), formula: of('formula'), inlineTag: of('inlineTag'), voidTag: of('voidTag'),
    addressEnd: of('addressEnd'), seesEnd: of('seesEnd'), drops: of('drops'),
    changes: of('changes'), changesTransform: of('changesTransform'),
    extensions: of('extensions'), mdast: of('mdast')
  }
}
