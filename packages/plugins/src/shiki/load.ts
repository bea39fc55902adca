import {DripmarkError} from '@dripmark/core/diffs'
import type {ElementContent, Properties} from 'hast'
import type {GrammarState, ThemedToken, ThemeRegistration} from 'shiki/core'
import {h} from '../shared/hast'
import {peer, unsupported} from '../shared/peer'
import {attempt, pausable, type Progress} from './engine'
import {buildRules} from './rules'
import {kindOf, kindTheme, themed} from './theme'
import {nextTurn} from './turns'

export interface Themes {
  light: string
  dark: string
}

export interface Tokenize {
  /** Highlights one line, given the state after the line before. Gives nothing if it has not
   * finished by the deadline: then ask again. */
  (
    line: string,
    state: GrammarState | undefined,
    deadline: number
  ): {nodes: ElementContent[]; state: GrammarState | undefined} | undefined
  /** Shiki builds a grammar anew when a language that it may embed loads. That voids its states. */
  grammar?: () => object
}

/** Grammars are worse than linear in the length of a line, so a longer one stays plain. */
const maxLineLength = 1000
/** Milliseconds for one line. After a few slow lines, the rest of a fence stays plain. */
const slow = 250
const timeLimit = 1000
const maxSlowLines = 4

const loadLanguages = peer('shiki', async () => (await import('shiki/langs')).bundledLanguages)

const loadHighlighter = peer('shiki', async () => {
  const [core, {createOnigurumaEngine}] = await Promise.all([
    import('shiki/core'),
    import('shiki/engine/oniguruma')
  ])
  // Shiki does not tell its version, but 3 was the first to drop this.
  if ('getHighlighterCore' in core) throw unsupported('shiki', '3')
  // Oniguruma gives up on a pattern that backtracks without end, which a RegExp does not. But a
  // content security policy may forbid WebAssembly.
  const engine = await createOnigurumaEngine(import('shiki/wasm')).catch(async () =>
    (await import('shiki/engine/javascript')).createJavaScriptRegexEngine({forgiving: true})
  )
  return core.createHighlighterCore({engine: pausable(engine), themes: [kindTheme]})
})

const find = <Value>(record: Record<string, Value>, name: string) =>
  Object.hasOwn(record, name) ? record[name] : undefined

async function loadTheme(name: string): Promise<ThemeRegistration> {
  const load = find((await import('shiki/themes')).bundledThemes, name)
  if (load) return (await load()).default
  throw new DripmarkError('invalid-option', `shiki(): Shiki has no theme "${name}".`)
}

/** For one fence. Resolves to nothing for a language that Shiki does not know. */
export async function loadTokenizer(lang: string, themes?: Themes): Promise<Tokenize | undefined> {
  const grammar = find(await loadLanguages(), lang)
  if (!grammar) return
  const highlighter = await loadHighlighter()
  const isLoaded = (name: string) => highlighter.getLoadedLanguages().includes(name)
  // A language comes after those that it embeds.
  for (const part of isLoaded(lang) ? [] : (await grammar()).default) {
    if (!isLoaded(part.name)) await nextTurn()
    if (!isLoaded(part.name)) await highlighter.loadLanguage(part)
  }
  for (const name of themes ? [themes.light, themes.dark] : []) {
    if (!highlighter.getLoadedThemes().includes(name)) await highlighter.loadTheme(loadTheme(name))
  }
  const colors = themes ? {themes: {...themes}, defaultColor: false as const} : {theme: 'dripmark'}

  let slowLines = 0
  let paused: {of: unknown[]; progress: Progress} | undefined

  const tokenize: Tokenize = (line, state, deadline) => {
    const plain = {nodes: [{type: 'text' as const, value: line}], state}
    if (line.length > maxLineLength || slowLines >= maxSlowLines) return plain
    const rules = tokenize.grammar!()
    const start = () =>
      attempt({log: [], time: 0}, 0, () => highlighter.codeToTokens(' ', {lang, ...colors}))
    if (!buildRules(rules, deadline, start)) return
    const of = [line, state, rules]
    const isSame = paused?.of.every((part, index) => part === of[index])
    const progress = isSame ? paused!.progress : {log: [], time: 0}
    const options = {lang, grammarState: state, tokenizeTimeLimit: 0, ...colors}
    // Shiki skips an empty line, and so would miss the end of a paragraph in markdown.
    const result = attempt(progress, Math.min(deadline, performance.now() + timeLimit), () =>
      highlighter.codeToTokens(line || ' ', options)
    )
    paused = result || progress.time >= timeLimit ? undefined : {of, progress}
    if (paused) return
    if (progress.time > slow) slowLines++
    if (!result) return plain
    return {nodes: line ? toNodes(result.tokens[0] ?? []) : [], state: result.grammarState}
  }
  tokenize.grammar = () => highlighter.getLanguage(lang)
  return tokenize
}

function toNodes(tokens: ThemedToken[]): ElementContent[] {
  const nodes: ElementContent[] = []
  for (const token of tokens) {
    const properties = token.content.trim() && propertiesOf(token)
    nodes.push(
      properties ? h('span', properties, [token.content]) : {type: 'text', value: token.content}
    )
  }
  return nodes
}

function propertiesOf({color, htmlStyle}: ThemedToken): Properties | undefined {
  const [light, dark] = [htmlStyle?.['--shiki-light'], htmlStyle?.['--shiki-dark']]
  if (light && dark) return themed(light, dark)
  const kind = kindOf(color)
  return kind ? {dataToken: kind} : undefined
}
