import type {Fence, Plugin, PluginContext} from '@dripmark/render'
import {codeBlock} from '../shared/hast'
import {checkOptions, isRecord, strings} from '../shared/options'
import {Lines} from './lines'
import {loadTokenizer} from './load'
import {nextTurn, withAllowance} from './turns'

export interface ShikiOptions {
  /** Names of Shiki's themes. By default the colours come from the stylesheet. */
  themes?: {light: string; dark: string}
  /** More names for Shiki's languages, in lower case, such as `{node: 'javascript'}`. */
  aliases?: Record<string, string>
}

interface State {
  language: string
  lines?: Lines
  /** A refresh is on its way. */
  waiting?: boolean
}

/** Names that models use and Shiki lacks. */
const commonAliases = {assembly: 'asm', apacheconf: 'apache', golang: 'go', octave: 'matlab'}

/** Highlights code as it streams. Shiki and each language load when a fence first needs them. */
export function shiki(options: ShikiOptions = {}): Plugin {
  checkOptions('shiki', options, {
    themes: [
      (value) => isRecord(value) && [value.light, value.dark].every((x) => typeof x === 'string'),
      "two names, such as {light: 'github-light', dark: 'github-dark'}"
    ],
    aliases: strings
  })
  const aliases = new Map(Object.entries({...commonAliases, ...options.aliases}))

  // The first result is plain even when Shiki has loaded, so that it matches a server's.
  function start(language: string, context: PluginContext): State {
    const state: State = {language}
    const load = async () => {
      const tokenize = await loadTokenizer(aliases.get(language) ?? language, options.themes)
      state.lines = tokenize && new Lines(tokenize)
    }
    context.refresh(context.live ? load().catch(context.onError) : undefined)
    return (context.state = state)
  }

  function highlight({code, language, closed}: Fence, context: PluginContext) {
    if (/^(|text|txt|plain|plaintext)$/.test(language)) return
    const known = context.state as State | undefined
    const state = known?.language === language ? known : start(language, context)
    const {lines} = state
    if (!lines || !code) return
    const {nodes, complete} = withAllowance((deadline) => lines.update(code, closed, deadline))
    if (!complete && !state.waiting) {
      state.waiting = true
      context.refresh(nextTurn().then(() => (state.waiting = false)))
    }
    return lines.started ? codeBlock(language, nodes) : undefined
  }

  return {name: 'shiki', options, fences: {'*': highlight}}
}
