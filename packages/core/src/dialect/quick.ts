import type {Construct} from 'micromark-util-types'
import type {Hooks} from '../constructs/hooks'
import type {SpanRule} from '../constructs/span'
import type {Grammar} from './options'

/** What the quick reader needs to know of a grammar. */
export interface QuickGrammar {
  /** Finds the next character that may be more than text. */
  marks: RegExp
  /** The span rules that each character starts. */
  spans: Map<string, SpanRule[]>
  /** The texts that start users' spans. */
  foreign: string[] | undefined
  /** A dollar is a rule's business, and one tilde is text. */
  dollars: boolean
  tildes: boolean
}

/** A user's construct may say with which texts it can start. */
type Prefixed = Construct & {prefixes?: readonly string[]}

export const prefixesOf = ({extensions}: Grammar, hook: 'flow' | 'text'): string[] =>
  extensions.flatMap((extension) =>
    Object.entries(extension[hook] ?? {}).flatMap(([code, list = []]) =>
      [list].flat().flatMap((it: Prefixed) => it.prefixes ?? String.fromCharCode(Number(code)))
    )
  )

/** The tokens of the spans that it reads. */
const spanToken = /^(?:character|codeText|emphasis|hardBreak|label|link|resource|strong|whitespace)/

/** Undefined if users' extensions change what those spans mean. `markers` is a character class. */
export function quickGrammar(
  grammar: Grammar,
  hooks: Hooks,
  markers: string
): QuickGrammar | undefined {
  const changesSpans =
    grammar.extensions.some((it) => it.insideSpan ?? it.attentionMarkers ?? it.string) ||
    grammar.mdastExtensions
      .flat()
      .some(({enter, exit}) => Object.keys({...enter, ...exit}).some((it) => spanToken.test(it)))
  if (changesSpans) return undefined
  const foreign = prefixesOf(grammar, 'text')
  const spans = new Map<string, SpanRule[]>()
  for (const rule of hooks.span) {
    for (const char of rule.starts) spans.set(char, [...(spans.get(char) ?? []), rule])
  }
  return {
    spans,
    marks: new RegExp(`[*_\`<&[\\]\\\\\\0\\t\\n\\r${markers}]`, 'g'),
    foreign: foreign.length > 0 ? foreign : undefined,
    dollars: hooks.drops.includes('mathText') || !grammar.gfm,
    tildes: hooks.changes.some(({strikethrough}) => strikethrough) || !grammar.gfm
  }
}
