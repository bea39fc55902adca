// Finds the span that the end of a message cut off. A finished answer can end in a marker too, so
// what could be a name, a glob or a price stays literal.
import {lastLineStart, unfill} from '../base/characters'
import {text, type Tree} from '../base/tree'
import {ask} from '../base/wait'
import {MathSpan} from '../readers/formula'
import {followsMention, isLiteralRun, labelGuess, mathGuess} from '../readers/guess'
import {mayBeCode, spanType} from '../readers/guess'
import {sidesOf} from '../readers/runs'
import {readSpan, type CutSpan, type SpanHooks} from '../readers/span'
import {tagNode} from '../readers/tags'
import {looksLikeTex, mathNode, withoutHalfCloser} from '../readers/tex'

/** A marker that nothing has closed yet. Without a node, it is no more than text. */
interface Opener {
  at: number
  marker: string
  node: Tree | undefined
  /** A run that could close as well. */
  both?: boolean
}

/** With more open markers than this, the text is not prose. */
const maxOpen = 8
const cutOff = {cutOff: true}
/** Words, and then a full stop of some script. */
const sentence = /(?: \p{L}{2,}[.!?]|[^\0-\x7f][.!?。！？।؟])["”」)）]?$/u

/** Markers pair all over the paragraph, but only one on its last line can have been cut off. */
export function findCutSpan(text: string, hooks: SpanHooks): CutSpan | undefined {
  const start = lastLineStart(text)
  const open: Opener[] = []
  let last: CutSpan | undefined
  let end = text.length
  const marks = /[\\$`[\]<]|!\[|\*+|_+|~~/g
  if (text.slice(start).search(marks) < 0) return undefined

  for (let mark; !last && (mark = marks.exec(text));) {
    const {0: marker, index: at} = mark
    let next: CutSpan | number | undefined
    const parts = readSpan(hooks, text, at)
    if (parts) next = parts.reduce((index, {size}) => index + size, at)
    else if (marker === '\\' || marker === '$') next = readFormula(text, at, hooks)
    else if (marker === '`') next = readCode(text, at)
    else if (marker === '<') next = readTag(text, at, open, hooks)
    else if (marker === ']') next = closeLabel(text, at, open)
    else if (marker.endsWith('[')) next = openLabel(text, at, marker, open)
    else if (isHalfCloser(text, at, marker, open.at(-1))) end = at
    else readRun(text, at, marker, open, hooks)
    if (typeof next === 'number') marks.lastIndex = next
    else if (next && next.at >= start) last = next
    if (open.length > maxOpen) return undefined
  }

  const first = open.find(({at, node}) => node && at >= start)
  const found = !first || first.at > (last?.at ?? end) ? last : holding(text, first, end)
  // A line that ends like a sentence is rarely cut off.
  return found && !sentence.test(text.slice(found.at)) ? found : undefined
}

/** `**bold*` */
const isHalfCloser = (text: string, at: number, run: string, opener?: Opener) =>
  at + run.length === text.length &&
  text[at - 1] !== ' ' &&
  opener?.node &&
  opener.marker.startsWith(run + run.charAt(0))

/** The rest of the line, as a node or as nothing. */
const rest = (line: string, at: number, node?: Tree): CutSpan => ({
  at,
  parts: [{size: line.length - at, ...(node && {node})}]
})

/** The rest of the line as the node of an opener, which holds the text up to `end`. */
function holding(line: string, {at, marker, node}: Opener, end: number): CutSpan {
  const inner = line.slice(at + marker.length, end)
  if (!node || !/[^*_~ ]/.test(inner)) return rest(line, at)
  if (node.type === 'image') return rest(line, at, {...node, alt: unfill(inner)} as Tree)
  // An address in a label would become a link to half of itself.
  if (node.type === 'link' && /:\/\/|www\.|@/.test(inner)) {
    return rest(line, at, {...node, children: [text(unfill(inner))]})
  }
  const both = marker.length === 3 && marker[0] === '*'
  const from = both ? 2 : marker.length
  return {
    at,
    parts: [{size: line.length - at, node: {...node, children: []}, inner: [from, end - at]}]
  }
}

function readFormula(line: string, at: number, hooks: SpanHooks): CutSpan | number {
  const source = line.slice(at)
  const span = new MathSpan(hooks.formula, line.charAt(at - 1))
  const {verdict, end} = span.read(line, at)
  if (verdict === 'yes') return end
  const skip = at + (/^(?:\$+|\\.?)/.exec(source)?.[0].length ?? 1)
  if (/^\\boxed\{[^}]*$/.test(source) && hooks.formula.length > 0) {
    return rest(line, at, mathNode(unfill(source), false, true))
  }
  const {opener = '', closer = ''} = span.unclosed ?? {}
  if (source === '\\' && /^ ?$/.test(line.charAt(at - 1))) return rest(line, at)
  if (end < line.length || !opener) return skip

  const tex = unfill(withoutHalfCloser(source.slice(opener.length > 2 ? 0 : opener.length), closer))
  if (opener === '\\[' && !/^ [^\]]*$/.test(tex) && !looksLikeTex(tex)) return skip
  if (opener[0] === '$') {
    // `$5`, `$HOME`, `$x.y`, and `5$` or `US$` before anything.
    const guess = mathGuess(source)
    const sure = guess === 'math' && !/^\d(?:[^\\^]*|[^\\]*\.)$/.test(tex)
    // After other formulas, any start but a number's will do.
    const before = line.slice(0, at)
    const start = /\$[^\d $]/.test(before) ? /^(?!\d|\w\w\w)/ : /^(?:\\|[A-Za-z](?:$|[ (_']))/
    const variable = guess === 'unsure' && before.split('$').length % 2 && start.test(tex)
    if (!(sure || variable) || /[A-Za-z\d]/.test(line.charAt(at - 1))) return skip
  }
  const value = tex.trim()
  if (!value) return rest(line, at)
  // A group that is still empty has nothing to typeset.
  return rest(
    line,
    at,
    value.endsWith('{') ? {type: 'inlineCode', value} : mathNode(value, false, true)
  )
}

function readCode(line: string, at: number): CutSpan | number {
  const run = /^`+/.exec(line.slice(at))?.[0] ?? '`'
  const start = at + run.length
  const value = line.slice(start)
  const closer = new RegExp(`(?<!\`)${run}(?!\`)`).exec(value)
  if (closer) return start + closer.index + run.length
  // After other code, a last backtick is half an opener.
  if (!value && line.lastIndexOf('`', at - 1) > 0 && line[at - 1] === ' ') return rest(line, at)
  // With only punctuation after it, it is a key or a sign that is being named.
  if (!mayBeCode(line, at) || run.length > 2 || /^[\s\0)\]}.,;:'"]*$/.test(value)) return start
  return rest(line, at, {type: 'inlineCode', value: unfill(value.replace(/`$/, ''))})
}

const tags = 'br details kbd mark small strong sub summary sup think thinking code'.split(' ')

function readTag(line: string, at: number, open: Opener[], hooks: SpanHooks): CutSpan | number {
  const source = line.slice(at, at + 40)
  const typed = /^<([a-z]{2,8})$/.exec(source)?.[1]
  const half = typed
    ? tags.some((tag) => tag.startsWith(typed))
    : /^<(?:\/[a-z]*|\|[\w|]*)$/.test(source)
  if (half && at + source.length === line.length) return rest(line, at)
  const marker = /^<\/?[a-z]+>/.exec(source)?.[0] ?? '<'
  const level =
    marker[1] === '/' ? open.findLastIndex((it) => it.marker === marker.replace('/', '')) : -1
  if (level >= 0) open.length = level
  const tag = ask(hooks.inlineTag, (rule) => rule(marker, false))
  if (tag) {
    const named = followsMention.test(line[at + marker.length] ?? ' ')
    open.push({at, marker, node: named ? undefined : tagNode('inlineTag', tag, 'span')})
  }
  return at + marker.length
}

const linkNode = (marker: string) =>
  ({type: marker === '[' ? 'link' : 'image', title: null, url: '', data: cutOff}) as Tree

function openLabel(line: string, at: number, marker: string, open: Opener[]): CutSpan | undefined {
  const label = line.slice(at + marker.length)
  if (/^\^\w*$/.test(label) || (marker !== '[' && !label)) return rest(line, at)
  // Not an index, a citation or an interval.
  const words = /^[*`]*\p{L}{2}[^\])]*$/u.test(label)
  const guess = labelGuess(line, at, at + marker.length)
  open.push({at, marker, node: words && guess !== 'text' ? linkNode(marker) : undefined})
  return undefined
}

function closeLabel(line: string, at: number, open: Opener[]): CutSpan | number | undefined {
  const level = open.findLastIndex(({marker}) => marker.endsWith('['))
  const [opener] = level < 0 ? [] : open.splice(level)
  const [resource = '', close] = /^\((?:[^()]|\([^()]*\)?)*(\))?/.exec(line.slice(at + 1)) ?? []
  if (!opener || !resource) return undefined
  if (close) return at + 1 + resource.length
  const address = /^\((?:[^ ]*(?: +["'].*)?$|[.~]*\/|[a-z]+:\/)/.test(resource)
  const call = /\w/.test(line.charAt(opener.at - 1)) && !/^\((?:http|\/)/.test(resource)
  return address && !call
    ? holding(line, {...opener, node: linkNode(opener.marker)}, at)
    : undefined
}

/** Python's packed arguments and C's pointers. */
const names =
  /^k?w?args\b|^[a-z]\w*(?:\)|, \*)|^(?:kw|arg|argv|opts|options|params|props|config|attrs|ptr|[^\W_]+_\w*)(?![\w-])(?! [a-z]{3,} [a-z])/

/** Pairs a run of `*`, `_` or `~` as CommonMark does, and notes what is left of it. */
function readRun(text: string, at: number, run: string, open: Opener[], hooks: SpanHooks): void {
  const [char, end] = [run.charAt(0), at + run.length]
  const [before, after] = [text.slice(Math.max(0, at - 3), at), text.slice(end)]
  const sides = sidesOf(hooks, text, at, end)
  const both = sides.open && sides.close
  // The rule of three keeps `*a **b**` from closing at the first two stars.
  const pairs = (it: Opener) =>
    it.marker[0] === char &&
    !((both || it.both) && run.length % 3 && (it.marker.length + run.length) % 3 === 0)
  let marker = run
  for (let level; marker && sides.close && (level = open.findLastIndex(pairs)) >= 0;) {
    const [opener] = open.splice(level) as [Opener]
    const left = opener.marker.slice(marker.length)
    marker = marker.slice(opener.marker.length)
    if (left) open.push({...opener, marker: left, node: opener.node && {type: spanType(left)}})
  }
  // `**C++**is`: a closer that CommonMark refuses shows that the span was not cut off.
  const same = marker === run && after && open.findLast((it) => it.marker === run)
  if (same && !(sides.open && before.endsWith(' '))) return void (same.node = undefined)
  if (!marker || !(sides.open || !after)) return
  const sure =
    marker === run && !isLiteralRun(text, at, end) && isSure(run, text.slice(0, at), after)
  open.push({at, marker, both, node: sure ? {type: spanType(run)} : undefined})
}

function isSure(run: string, before: string, after: string): boolean {
  const last = before.slice(-1)
  if (run.length > 3 || /[A-Za-z\d)\]]/.test(last) || /^[.,;:)\]}=，。、）]/.test(after))
    return false
  if (run[0] === '_') return last === ' ' && /^\p{Lu}\p{Ll}+[ :]/u.test(after)
  // Half an opener, unless it may be an operator or the mark of a footnote.
  if (!after && /(?:[\d)]|\b[A-Zb-z]) $/.test(before.slice(-3))) return false
  // `**p < .01`
  if (names.test(after) || /^[a-z] ?[<=>]/.test(after)) return false
  if (run !== '*') return true
  // One star masks a letter, marks a footnote or multiplies.
  const apart = after ? /[^\p{L}\p{N}\n\r]/u : /[ ("“]/
  return apart.test(last) && !/[.!?]$|^[a-z](?:$|\W(?![a-z]{3}))/.test(after)
}
