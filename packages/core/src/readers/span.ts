// Rules for a span that lies in one line and can be told by looking ahead.
import {codeAt, isBoundary, runStart} from '../base/characters'
import type {Tree} from '../base/tree'
import {ask, startingWith, type Rules} from '../base/wait'
import type {FormulaHooks} from './formula'
import type {RunHooks} from './runs'
import type {TagHooks} from './tags'

export interface SpanHooks extends FormulaHooks, RunHooks, TagHooks {
  span: Rules<SpanRule>
  end: Rules<EndRule>
  /** Given the source of a heading or of a paragraph in an item: what mends its nodes, in place. */
  mendTitle: Rules<(source: string) => ((nodes: Tree[]) => void) | undefined>
  /** What the URL in a link's parentheses stands for. */
  url: Rules<(url: string) => string | undefined>
}

/** Some characters of a span. They are `literal`, or make a node, or else do not show. */
export interface Part {
  size: number
  literal?: true
  node?: Tree
  /** The range of them whose nodes are the children of `node`. */
  inner?: [from: number, to: number]
}

/**
 * Matches as far as a rule has to look. On the start of a text it must match the same, or up to the
 * end: that is how the engine knows when the rule has seen enough.
 */
export type Scope = RegExp | ((text: string) => number)

export interface SpanRule {
  starts: string
  /** Must match the word before, which includes the character that a cut may follow. */
  before?: RegExp
  scope: Scope
  /** `text` is the scope and one more character, which is a space for any whitespace or the end. */
  read(text: string, before: string): Part[] | undefined
  /** What stands for the text while the scope is not whole. By default, what GFM makes of it. */
  shows?(text: string): Tree | 'nothing' | undefined
}

/** What was cut off in a line, from the index `at` on. */
export interface CutSpan {
  at: number
  parts: Part[]
}

/** With such a rule, a fence or formula that the end of the message cut off is marked too. */
export interface EndRule {
  /** The characters at which `span` can start, beside those of formulas. */
  starts: string
  /** Is given the paragraph, heading or cell that the message ends in. */
  span(text: string, hooks: SpanHooks): CutSpan | undefined
  /** Whether a line that the message ends after is a header. `above` is its paragraph's last. */
  isHeader(line: string, above: string): boolean
}

/** No scope is longer. */
export const maxScope = 400
/** How much of its last paragraph is searched for what the end of a message cut off. */
export const maxLastText = 4000

export const urlOf = (hooks: SpanHooks, url: string): string =>
  ask(hooks.url, (rule) => rule(url)) ?? url

export const literal = (size: number): Part[] => [{size, literal: true}]

/** The text that `read` is given, and whether the scope ran up to the end of `text`. */
export function applyScope(scope: Scope, text: string): {text: string; whole: boolean} {
  const part = text.slice(0, maxScope)
  const size = typeof scope === 'function' ? scope(part) : (scope.exec(part)?.[0].length ?? 0)
  const next = text.charAt(size)
  return {text: text.slice(0, size) + (next > ' ' ? next : ' '), whole: size < text.length}
}

/** What precedes this index, as far as no cut can take it away. Whitespace and the start are ' '. */
export function wordBefore(text: string, end: number): string {
  let start = end
  while (start > 0 && end - start < 64 && codeAt(text, start - 1) > 32) {
    if (isBoundary(codeAt(text, --start))) return text.slice(start, end)
  }
  return (end - start < 64 ? ' ' : '') + text.slice(start, end)
}

/** The span that a rule finds at this index of a text of whole lines. */
export function readSpan(hooks: SpanHooks, text: string, at: number): Part[] | undefined {
  let before: string | undefined
  for (const rule of startingWith(hooks.span, codeAt(text, at))) {
    before ??= wordBefore(text, at)
    if (rule.before && !rule.before.test(before)) continue
    const [line = ''] = text.slice(at, at + maxScope + 1).split(/[\n\r]/, 1)
    const parts = rule.read(applyScope(rule.scope, line).text, before)
    if (parts) return parts
  }
  return undefined
}

/**
 * What the rules say was cut off in a paragraph, heading or cell. The `at` of it counts back from
 * the end of `source`, which need not have more of the text than its last `maxLastText` characters.
 */
export function findLastSpan(hooks: SpanHooks, source: string): CutSpan | undefined {
  let text = source.slice(-maxLastText)
  // A line that may lack its start is left out.
  if (text.length === maxLastText) text = text.replace(/^[^\n\r]*/, '')
  const end = runStart(text, ' \t\0')
  const found = ask(hooks.end, (it) => it.span(text.slice(0, end), hooks))
  return found && {at: text.length - found.at, parts: found.parts}
}
