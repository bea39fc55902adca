// Rules for a span that lies in one line and can be told by looking ahead.
import {isBoundary, runStart, skipSpace} from '../base/characters'
import type {Tree} from '../base/tree'
import {ask, type Rules} from '../base/wait'
import type {FormulaHooks} from './formula'
import type {RunHooks} from './runs'
import type {TagHooks} from './tags'

export interface SpanHooks extends FormulaHooks, RunHooks, TagHooks {
  span: Rules<SpanRule>
  end: Rules<EndRule>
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
  /** Is given the last line of a message that ends in it. */
  span(line: string, hooks: SpanHooks): CutSpan | undefined
  /** Whether a line that the message ends after is a header. `above` is its paragraph's last. */
  isHeader(line: string, above: string): boolean
}

/** No scope is longer. */
export const maxScope = 400
/** A longer last line is read as any other. */
export const maxLastLine = 4000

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
  while (start > 0 && end - start < 64 && text.charCodeAt(start - 1) > 32) {
    if (isBoundary(text.charCodeAt(--start))) return text.slice(start, end)
  }
  return (end - start < 64 ? ' ' : '') + text.slice(start, end)
}

/** The span that a rule finds at this index of a whole line. */
export function readSpan(hooks: SpanHooks, line: string, at: number): Part[] | undefined {
  let before: string | undefined
  for (const rule of hooks.span) {
    if (!rule.starts.includes(line.charAt(at))) continue
    before ??= wordBefore(line, at)
    if (rule.before && !rule.before.test(before)) continue
    const parts = rule.read(applyScope(rule.scope, line.slice(at)).text, before)
    if (parts) return parts
  }
  return undefined
}

/** What the rules say was cut off in this line, which may have whitespace around it. */
export function findLastSpan(hooks: SpanHooks, line: string): CutSpan | undefined {
  const start = skipSpace(line, 0)
  const text = line.slice(start, runStart(line, ' \t\0'))
  const found = text.length > maxLastLine ? undefined : ask(hooks.end, (it) => it.span(text, hooks))
  return found && {at: found.at + start, parts: found.parts}
}
