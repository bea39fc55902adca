import type {Construct} from 'micromark-util-types'
import type {ConstructStarts} from '../base/starts'
import {startsOf} from '../base/wait'
import type {Hooks} from '../readers/hooks'
import type {Grammar} from './options'

/** What the quick reader needs to know of a grammar. */
export interface QuickGrammar {
  /** Finds the next character that may be more than text. */
  marks: RegExp
  /** The characters that start a formula. */
  formulas: string
  /** Whether a user's span may start at this index. */
  foreign: ((source: string, at: number) => boolean) | undefined
  /** A dollar is a rule's business, and one tilde is text. */
  dollars: boolean
  tildes: boolean
}

const prefixesOf = ({extensions}: Grammar, hook: 'flow' | 'text') =>
  extensions.flatMap((extension) =>
    Object.entries(extension[hook] ?? {}).flatMap(([code, list = []]) =>
      [list]
        .flat()
        .flatMap(({prefixes, startsAt}: Construct & ConstructStarts) =>
          (prefixes ?? [String.fromCharCode(Number(code))]).map((prefix) => ({prefix, startsAt}))
        )
    )
  )

export const blockPrefixesOf = (grammar: Grammar): string[] =>
  prefixesOf(grammar, 'flow').map(({prefix}) => prefix)

function foreignTest(grammar: Grammar): QuickGrammar['foreign'] {
  const starts = prefixesOf(grammar, 'text')
  if (starts.length === 0) return undefined
  const first = starts.map(({prefix}) => prefix.charAt(0)).join('')
  return (source, at) =>
    first.includes(source.charAt(at)) &&
    starts.some(({prefix, startsAt}) => {
      if (!source.startsWith(prefix.slice(0, source.length - at), at)) return false
      if (startsAt) startsAt.lastIndex = at
      return startsAt?.test(source) ?? true
    })
}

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
  return {
    formulas: startsOf(hooks.formula),
    marks: new RegExp(`[\\0\\t\\n\\r${markers}]${grammar.gfm ? '|:(?=//)' : ''}`, 'g'),
    foreign: foreignTest(grammar),
    dollars: hooks.drops.includes('mathText') || !grammar.gfm,
    tildes: hooks.changes.some(({strikethrough}) => strikethrough) || !grammar.gfm
  }
}
