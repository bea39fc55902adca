import type {Grammar, HighlighterCore} from 'shiki/core'
import type {Span} from '../text/line'
import type {Look, Style} from '../text/style'

export type {Grammar}
export type GrammarState = Parameters<Grammar['tokenizeLine']>[1]

/** By a token's scope. The innermost scope that has an entry decides. */
const looks: [RegExp, Look | undefined][] = [
  [
    /^(keyword\.operator(?!\.(new|expression|word|logical\.python))|meta\.(embedded|template\.expression)|string\.unquoted\.argument)/,
    undefined
  ],
  [/^(comment|markup\.quote)/, 'dim'],
  [/^(string|markup\.inserted)/, 'green'],
  [/^(keyword|storage|markup\.heading)/, 'magenta'],
  [/^(constant|variable\.language|markup\.deleted)/, 'red'],
  [/^(entity|support\.(function|type|class)|meta\.diff)/, 'cyan']
]
/** Grammars take more than linear time in the length of a line. */
const maxLineLength = 1000
const maxMilliseconds = 500
const maxCpuMilliseconds = 2000

/** A grammar, the promise of one, or `null` if there is none. They are shared by all messages. */
const grammars = new Map<string, Grammar | Promise<void> | null>()
let shiki: ReturnType<typeof loadShiki> | undefined

async function loadShiki() {
  try {
    const {bundledLanguages} = await import('shiki/langs')
    let highlighter: Promise<HighlighterCore> | undefined
    const create = async () => {
      const {createHighlighterCore} = await import('shiki/core')
      const {createOnigurumaEngine} = await import('shiki/engine/oniguruma')
      return createHighlighterCore({engine: createOnigurumaEngine(import('shiki/wasm'))})
    }
    return {
      languages: new Map(Object.entries(bundledLanguages)),
      get: () => (highlighter ??= create())
    }
  } catch {
    // Shiki is optional.
  }
}

async function load(language: string): Promise<Grammar | null> {
  const library = await (shiki ??= loadShiki())
  const source = library?.languages.get(language)
  if (!library || !source) return null
  const highlighter = await library.get()
  await highlighter.loadLanguage(source)
  return highlighter.getLanguage(language)
}

/** A promise means that it is loading: ask again when that resolves. */
export function grammarFor(name: string, onError: (error: unknown) => void) {
  const language = name.toLowerCase()
  if (!/^[\w#+-]{1,24}$/.test(language)) return null
  if (!grammars.has(language)) {
    const loading = load(language).catch((error) => (onError(error), null))
    grammars.set(
      language,
      loading.then((grammar) => void grammars.set(language, grammar))
    )
  }
  return grammars.get(language)!
}

function lookOf(scopes: readonly string[]): Look | undefined {
  for (let at = scopes.length; at--;) {
    const found = looks.find(([pattern]) => pattern.test(scopes[at]!))
    if (found) return found[1]
  }
}

/** Colours one line, given the state after the line before. Nothing, if that took too long. */
export function highlight(
  grammar: Grammar,
  text: string,
  state: GrammarState,
  style: Style
): {spans: Span[]; state: GrammarState} | undefined {
  if (text.length > maxLineLength) return {spans: [{text, style}], state}
  const start = process.cpuUsage()
  let result
  // Shiki's limit is by the clock, which a busy machine can use up just in compiling the patterns.
  while ((result = grammar.tokenizeLine(text, state, maxMilliseconds)).stoppedEarly) {
    if (process.cpuUsage(start).user > maxCpuMilliseconds * 1000) return
  }
  const spans = result.tokens.map(({startIndex, endIndex, scopes}) => {
    const look = lookOf(scopes)
    return {text: text.slice(startIndex, endIndex), style: look ? style.with(look) : style}
  })
  return {spans, state: result.ruleStack}
}
