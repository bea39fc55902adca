// Reads the spans that most text has without micromark, which takes several times as long. It gives
// up at anything else, and wherever it is not sure to find what micromark would.
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {codeAt} from '../base/characters'
import {joinAll, text, type Tree} from '../base/tree'
import {ask, startingWith} from '../base/wait'
import {MathSpan} from '../readers/formula'
import {mathGuess} from '../readers/guess'
import {sidesOf} from '../readers/runs'
import {applyScope, urlOf, wordBefore, type SpanRule} from '../readers/span'
import {mathNode} from '../readers/tex'
import type {Context} from './context'
import type {Setting} from './fragment'
import {hasAddress, plainUrlAt} from './quick-urls'
import {address} from './tokenizer'

/** A `[`, or a run of `*` or `_`, that nothing has closed. Its text is `nodes[index]`. */
export interface Marker {
  char: string
  size: number
  at: number
  index: number
  canClose: boolean
}

/** Longer text is cut into windows first. */
export const maxQuick = 4096
const maxMarkers = 8

export class QuickReader {
  /** Adjacent text nodes are not joined yet. */
  readonly nodes: Tree[] = []
  readonly markers: Marker[] = []
  /** The labels that it found no definition for. */
  missing: Set<string> | undefined = undefined
  sawRun = false
  /** The index after all that has been more than text, or that a decision looked at. */
  reach = 0
  /** With `more`: the first place at which a rule waits, and the span that the text ends in. */
  waitsAt = Infinity
  /** The very next character may undo a span. */
  unsure = false
  unclosed: {kind: 'code' | 'math'; start: number} | undefined = undefined
  /** The start of the text that is not in `nodes` yet. */
  private from = 0

  constructor(
    private readonly context: Context,
    private readonly setting: Setting,
    private readonly source: string,
    /** More text may follow. */
    private readonly more: boolean
  ) {}

  /** Returns whether it could. `start` is the index after what stands in for earlier text. */
  read(start: number): boolean {
    const {context, source} = this
    const {marks, foreign} = context.language.quick ?? {}
    const {maxDepth, maxSpans} = context.limits
    if (!marks || source.length > maxQuick || maxDepth < 20 || maxSpans < 100) return false
    // A rule's scope would run past this line ending.
    if (source.includes('\r')) return false
    if (this.setting.task && start === 0 && /^\[.?(?:\]|$)/s.test(source)) return false

    let at = (this.from = start)
    for (marks.lastIndex = at; !this.unclosed && marks.test(source); marks.lastIndex = at) {
      at = marks.lastIndex - 1
      if (foreign?.(source, at)) return false
      at = this.readMark(at)
      if (at < 0 || this.markers.length > maxMarkers) return false
    }
    if (!this.unclosed) this.flush(this.trimmed(source.length), source.length)
    return true
  }

  /** The nodes from this index on, as they are stored. Undefined if one may hold a bare address. */
  take(index: number): Tree[] | undefined {
    const nodes = joinAll(this.nodes.splice(index))
    return this.context.language.gfm && address.test(this.source) && hasAddress(nodes)
      ? undefined
      : nodes
  }

  /** Returns the index at which to go on, or -1. */
  private readMark(at: number): number {
    const {source} = this
    const char = source.charAt(at)
    const {quick, hooks} = this.context.language
    const rules = startingWith(hooks.span, codeAt(source, at))
    const end = rules.length > 0 ? this.readSpan(at, rules) : at
    if (end !== at) return end
    const next = source.charAt(at + 1)
    if (char === '\\' && (next === '\n' || (this.more && !next))) return -1
    const after = quick?.formulas.includes(char) ? this.readFormula(at) : at + 1
    if (after !== at + 1) return after
    switch (char) {
      case '*':
      case '_':
        return this.readRun(at, char)
      case '`':
        return this.readCode(at)
      case '\n':
        return this.readLineEnding(at)
      case '[':
        if (source.charAt(at - 1) === '!' || next === '^') return -1
        return this.open(at, char, 1, false)
      case ']':
        return this.closeLabel(at)
      case '$':
        return quick?.dollars ? at + 1 : -1
      case '\\':
        return /[!-/:-@[-`{-~]/.test(next) ? this.add(text(next), at, at + 2) : at + 1
      case ':':
        return this.readUrl(at)
      case '<':
        return next === ' ' || (!this.more && !/[A-Za-z/!?]/.test(next))
          ? at + 1
          : this.readBreak(at)
      case '&':
        return /^&(?:#|[A-Za-z\d]*(?:;|$))/.test(source.slice(at, at + 34)) ? -1 : at + 1
      case '~':
        return quick?.tildes && next && next !== '~' ? at + 1 : -1
      default:
        return char > ' ' ? at + 1 : -1
    }
  }

  /** Adds the text up to `end`, and goes on at `next`. */
  private flush(end: number, next: number): number {
    if (end > this.from) this.nodes.push(text(this.source.slice(this.from, end)))
    return (this.from = next)
  }

  private add(node: Tree | undefined, at: number, end: number): number {
    this.flush(at, end)
    if (node) this.nodes.push(node)
    this.reach = Math.max(this.reach, end)
    return end
  }

  private trimmed(end: number): number {
    while (end > this.from && this.source[end - 1] === ' ') end--
    return end
  }

  private readLineEnding(at: number): number {
    const start = this.trimmed(at)
    let end = at + 1
    while (this.source[end] === ' ') end++
    if (start === at && end === at + 1) return end
    return this.add(at - start > 1 ? {type: 'break'} : text('\n'), start, end)
  }

  private readUrl(colon: number): number {
    const {source, markers} = this
    const [start = -1, end] = this.more ? [] : (plainUrlAt(source, colon) ?? [])
    if (start < this.from || !end || markers.some(({char}) => char === '[')) return colon + 1
    const url = source.slice(start, end)
    return this.add({type: 'link', title: null, url, children: [text(url)]} as Tree, start, end)
  }

  private readBreak(at: number): number {
    const tag = /^<br ?\/?>/.exec(this.source.slice(at, at + 6))?.[0]
    const node = tag && ask(this.context.language.hooks.voidTag, (rule) => rule(tag))
    return node ? this.add(node, at, at + tag.length) : -1
  }

  private readSpan(at: number, rules: readonly SpanRule[]): number {
    const {source} = this
    const before = wordBefore(source, at)
    for (const rule of rules) {
      if (rule.before?.test(before) === false) continue
      const lineEnd = source.indexOf('\n', at)
      const scope = applyScope(rule.scope, source.slice(at, lineEnd < 0 ? undefined : lineEnd))
      this.reach = Math.max(this.reach, at + scope.text.length)
      const parts = rule.read(scope.text, before)
      if (this.more && !scope.whole && lineEnd < 0) {
        if (parts || rule.shows?.(scope.text.slice(0, -1))) return -1
        this.waitsAt = Math.min(this.waitsAt, at)
      }
      if (!parts) continue
      // It pairs no tags.
      if (parts.some(({inner, node}) => inner ?? node?.type === 'html')) return -1
      for (const {size, literal, node} of parts)
        at = literal ? at + size : this.add(node, at, at + size)
      return at
    }
    return at
  }

  private open(at: number, char: string, size: number, canClose: boolean): number {
    const end = this.add(text(this.source.slice(at, at + size)), at, at + size)
    this.markers.push({char, size, at, index: this.nodes.length - 1, canClose})
    return end
  }

  private readRun(at: number, char: string): number {
    const {source, markers, nodes} = this
    let end = at
    while (end < source.length && source[end] === char) end++
    if (end - at > 3 || (this.more && end === source.length)) return -1
    if (source.charAt(at - 1) === '~' || source.charAt(end) === '~') return -1
    const {open, close} = sidesOf(this.context.language.hooks, source, at, end)
    this.sawRun = true
    this.reach = Math.max(this.reach, end)

    while (close && at < end) {
      const level = markers.findLastIndex((marker) => marker.char === char)
      const opener = markers[level]
      if (!opener) break
      const size = end - at
      const ruleOfThree = (opener.canClose || open) && size % 3 && (opener.size + size) % 3 === 0
      if (ruleOfThree || level < markers.length - 1) return -1
      const use = opener.size > 1 && size > 1 ? 2 : 1
      at = this.flush(at, at + use)
      const children = joinAll(nodes.splice(opener.index + 1))
      opener.size -= use
      if (opener.size > 0) nodes[opener.index] = text(char.repeat(opener.size))
      else {
        nodes.pop()
        markers.pop()
      }
      nodes.push({type: use > 1 ? 'strong' : 'emphasis', children})
    }
    return open && at < end ? this.open(at, char, end - at, close) : end
  }

  private readCode(at: number): number {
    const {source} = this
    let start = at
    while (source[start] === '`') start++
    for (
      let close = source.indexOf('`', start), end;
      close >= 0;
      close = source.indexOf('`', end)
    ) {
      for (end = close; source[end] === '`';) end++
      if (end - close !== start - at) continue
      let value = source.slice(start, close)
      if ((this.more && end === source.length) || /[\0\t\n\r]/.test(value)) return -1
      if (value[0] === ' ' && value.endsWith(' ') && /[^ ]/.test(value)) value = value.slice(1, -1)
      if (this.setting.parent === 'tableCell' && value.includes('\\')) {
        value = value.replace(/\\([\\|])/g, (all, char) => (char === '|' ? '|' : all))
      }
      return this.add({type: 'inlineCode', value}, at, end)
    }
    return this.more ? this.endIn('code', at) : start
  }

  private endIn(kind: 'code' | 'math', start: number): number {
    this.unclosed = {kind, start}
    return this.flush(start, this.source.length)
  }

  /** Returns the index after the formula, or after its first character if it is none. */
  private readFormula(at: number): number {
    const {source} = this
    const isDollar = source[at] === '$'
    if (isDollar && this.from < at && source[at - 1] === '$') return at + 1
    // Only micromark knows whether a `[` before this is still open in its sense.
    let asked = false
    const inLabel = () => (asked ||= source.lastIndexOf('[', at) >= 0)
    const span = new MathSpan(this.context.language.hooks.formula, source.charAt(at - 1), inLabel)
    const {verdict, end} = span.read(source, at)
    if (asked || (verdict === 'yes' && /[\0\t\r]/.test(source.slice(at, end)))) return -1
    if (this.more && end === source.length) {
      if (verdict === 'no' && mathGuess(source.slice(at), this.context.sawMath) !== 'text')
        return this.endIn('math', at)
      this.waitsAt = Math.min(this.waitsAt, at)
      this.unsure ||= verdict === 'yes'
    }
    if (verdict === 'yes') return this.add(mathNode(span.value, false), at, end)
    this.reach = Math.max(this.reach, end + 1)
    return at + 1
  }

  private closeLabel(at: number): number {
    const {source, markers, nodes} = this
    const level = markers.findLastIndex(({char}) => char === '[')
    const opener = markers[level]
    if (!opener) return at + 1
    if (level < markers.length - 1 || (this.more && at + 1 === source.length)) return -1
    markers.pop()
    const label = source.slice(opener.at + 1, at)
    if (source[at + 1] !== '(') {
      // A second label is looked up as it is written, so it must end where it seems to.
      const second =
        source[at + 1] === '[' && (this.more || !/^\[[\w ]*\]/.test(source.slice(at + 1)))
      if (second || !this.context.references.isEmpty) return -1
      ;(this.missing ??= new Set()).add(normalizeIdentifier(label))
      this.reach = Math.max(this.reach, at + 2)
      return at + 1
    }

    const url = /^\(([^\s\0-\x1f\x7f()<\\&]*)\)/.exec(source.slice(at + 1))?.[1]
    if (url === undefined || label.includes('\n') || markers.some(({char}) => char === '['))
      return -1
    const end = this.add(undefined, at, at + url.length + 3)
    const children = joinAll(nodes.splice(opener.index).slice(1))
    if (children.some(({type}) => type === 'link')) return -1
    const {hooks} = this.context.language
    nodes.push({type: 'link', title: null, url: urlOf(hooks, url), children} as Tree)
    return end
  }
}

/** The nodes of text that nothing follows. */
export function readQuickly(context: Context, setting: Setting, source: string, start = 0) {
  const reader = new QuickReader(context, setting, source, false)
  const nodes = reader.read(start) ? reader.take(0) : undefined
  return nodes && {nodes, missing: reader.missing, sawRun: reader.sawRun}
}
