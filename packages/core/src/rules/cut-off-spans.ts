// Finds the span that the end of a message cut off. A finished answer can end in a marker too, so
// what could be a name, a glob or a price stays literal.
import {unfill} from '../base/characters'
import {text, type Tree} from '../base/tree'
import {ask} from '../base/wait'
import {MathSpan} from '../readers/formula'
import {followsMention, mathGuess, spanType} from '../readers/guess'
import {readSpan, type CutSpan, type SpanHooks} from '../readers/span'
import {tagNode} from '../readers/tags'
import {looksLikeTex, mathNode, withoutHalfCloser} from '../readers/tex'

/** A marker that nothing has closed yet. Without a node, it is no more than text. */
interface Opener {
  at: number
  marker: string
  node: Tree | undefined
}

/** With more open markers than this, the line is not prose. */
const maxOpen = 4
const cutOff = {cutOff: true}

export function findCutSpan(line: string, hooks: SpanHooks): CutSpan | undefined {
  const open: Opener[] = []
  let last: CutSpan | undefined
  let end = line.length
  const marks = /[\\$`[\]<]|!\[|\*+|_+|~~/g

  for (let mark; !last && open.length <= maxOpen && (mark = marks.exec(line));) {
    const {0: marker, index: at} = mark
    let next: CutSpan | number | undefined
    const parts = readSpan(hooks, line, at)
    if (parts) next = parts.reduce((index, {size}) => index + size, at)
    else if (marker === '\\' || marker === '$') next = readFormula(line, at, hooks)
    else if (marker === '`') next = readCode(line, at)
    else if (marker === '<') next = readTag(line, at, open, hooks)
    else if (marker === ']') next = closeLabel(line, at, open)
    else if (marker.endsWith('[')) next = openLabel(line, at, marker, open)
    else {
      const half = open.at(-1)?.marker.startsWith(marker + marker.charAt(0))
      if (half && marks.lastIndex === line.length && line[at - 1] !== ' ') end = at
      else next = readRun(line, at, marker, open)
    }
    if (typeof next === 'number') marks.lastIndex = next
    else last = next
  }

  if (open.length > maxOpen) return undefined
  const first = open.find(({node}) => node)
  return !first || first.at > (last?.at ?? end) ? last : holding(line, first, end)
}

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
  if (opener === '\\[' && !looksLikeTex(tex)) return skip
  if (opener[0] === '$') {
    // `$5`, `$HOME`, `$x.y`, and `5$` or `US$` before anything.
    const sure = /^\d/.test(tex) ? /[\\^]/.test(tex) : mathGuess(source) === 'math'
    const variable = /^(?:\\|[A-Za-z](?:$|[ (_']))/.test(tex) && mathGuess(source) !== 'text'
    const among = line.slice(0, at).split('$').length % 2 === 0
    if (!(sure || (variable && !among)) || /[A-Za-z\d]/.test(line.charAt(at - 1))) return skip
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
  // A backtick that stands alone is being talked about, and one after a letter is an apostrophe.
  const opens =
    /^[^\s\0)\]}.,;:'"]|^[.:]\w|^['"][^\s'"]/.test(value) && !/[\w`]/.test(line.charAt(at - 1))
  if (!opens || run.length > 2) return start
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
  const words = /^[*`]*\p{L}{2}[^\])]*$/u.test(label) && !/[\w)\]]/.test(line.charAt(at - 1))
  open.push({at, marker, node: words ? linkNode(marker) : undefined})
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
  /^(?:kw|k?w?args?|argv|opts|options|params|props|config|attrs|ptr|\w+_\w*)(?![\w-])(?! [a-z]{3,} [a-z])/

function readRun(line: string, at: number, marker: string, open: Opener[]): CutSpan | undefined {
  const [before = ' ', after] = [line[at - 1], line.slice(at + marker.length)]
  const level = open.findLastIndex((it) => it.marker[0] === marker[0])
  const opener = open[level]
  const inWord = /[A-Za-z\d]/.test(before) && /^[A-Za-z\d]/.test(after)
  if (
    opener &&
    (before !== ' ' || /^(?: |$)/.test(after) || /[:：] $/.test(line.slice(at - 2, at)))
  ) {
    if (marker.length > 3 || (inWord && marker !== '**')) return undefined
    const startsInner = marker.length < opener.marker.length && /[ (“"「]/.test(before)
    if (!startsInner) {
      close(open, level, marker.length)
      return undefined
    }
  }
  if (marker.length > 3 || /[A-Za-z\d/)\]]/.test(before)) return undefined
  if (!after) {
    // Half an opener, unless it may be an operator or the mark of a footnote.
    const operand = /(?:^| )(?:\S*[\d)]|[A-Za-z]) $/.test(line.slice(Math.max(0, at - 12), at))
    const half = marker === '*' ? /[ ("“\u2e80-\uffef]/.test(before) : marker[0] !== '_'
    return half && !operand ? rest(line, at) : undefined
  }
  if (/^[\s\0/.,;:)\]}=]/.test(after)) return undefined
  open.push({
    at,
    marker,
    node: isSure(marker, before, after) ? {type: spanType(marker)} : undefined
  })
  return undefined
}

function isSure(marker: string, before: string, after: string): boolean {
  if (marker[0] === '_')
    return before === ' ' && /^\p{Lu}\p{Ll}+[ :]/u.test(after) && !/[.!?]$/.test(after)
  if (names.test(after) || /^k?w?args\b/.test(after) || /^[a-z]\w*(?:\)|, \*)/.test(after))
    return false
  // A whole sentence after one star is a footnote.
  return marker !== '*' || !/[.!?。]$|^[a-z](?:$|\W(?![a-z]{3}))/.test(after)
}

/** Takes a closing run off the open ones of its kind, the innermost first. */
function close(open: Opener[], level: number, size: number): void {
  const [opener] = open.splice(level)
  if (!opener) return
  const left = opener.marker.length - size
  if (left > 0) {
    const marker = opener.marker.slice(0, left)
    open.push({...opener, marker, node: opener.node && {type: spanType(marker)}})
  } else if (left < 0 && open.at(-1)?.marker[0] === opener.marker[0])
    close(open, open.length - 1, -left)
}
