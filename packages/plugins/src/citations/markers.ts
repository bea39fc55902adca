// The markers that models write. ChatGPT's are made of private-use characters, here ⟦ | ⟧:
//
//   [1]  [1, 2]  [1-3]  [^1]  【6:2†source】  【1】  ⟦cite|turn0search1|turn0news2⟧
import {held, type Found, type Place} from '../shared/rewrite'
import {text, type Node, type Run} from '../shared/run'
import type {Catalogue, Source} from './sources'

const forms = [
  /\[\^[^\s[\]]{1,64}\]/,
  /\[\d[\d ,，、;–-]{0,80}\]/,
  /【[^【】\n]{0,40}†[^【】\n]{0,200}】/,
  /【\d[\d ,，、;–-]{0,80}】/,
  /\ue200(?:(?:file)?cite|at)\ue202[^\ue200\ue201\n]{0,400}\ue201/,
  // Around the words that a marker supports.
  /[\ue203\ue204\ue206]/
]
export const marker = new RegExp(forms.map(({source}) => source).join('|'), 'g')
export const hint = /[[【\ue200-\ue206]/

/** The start of a marker, at the end of the text. */
const half =
  /(?:\[(?:\^[^\s[\]]{0,64}|\d[\d ,，、;–-]{0,80})?|【(?:\d[\d :,，、;–-]{0,80}|[a-z][\w:-]{0,39})?|\ue200[a-z]{0,8})$/
/** One that can be nothing else, so it stays hidden if the message was cut off there. */
const sureHalf =
  /(?:【[^【】\n]{0,40}†[^【】\n]{0,200}|【\d+:\d*|\ue200(?:(?:file)?cite\ue202[^\ue200\ue201\n]{0,400}|[a-z]{0,8}))$/

const unclosed = /^[[【\ue200][^\]】\ue201\n]{0,448}$/

/** What stands in the text for a citation that came by position. */
export const markerFor = ({number}: Source) => `\ue200at\ue202${number}\ue201`

const maxRange = 20

function numbersIn(list: string): string[] {
  return list.split(/[,，、;]/).flatMap((item) => {
    const [, from, to] = /^\s*(\d+) ?[–-] ?(\d+)\s*$/.exec(item) ?? []
    const length = Number(to) - Number(from) + 1
    if (!(length > 1 && length <= maxRange)) return item.trim()
    return Array.from({length}, (_, index) => `${Number(from) + index}`)
  })
}

/** Undefined if the marker is to stay text. */
function sourcesOf(found: string, catalogue: Catalogue): Source[] | undefined {
  const body = found.slice(1, -1)
  if (found >= '\ue200') {
    // These characters are no text to a reader, so one with no source shows nothing.
    const [kind, ...ids] = body.split('\ue202')
    return ids.flatMap((id) => catalogue[kind === 'at' ? 'showing' : 'named'](id) ?? [])
  }
  if (body.includes('†')) {
    const [id = '', name = ''] = body.split('†')
    const [source] = [id, body, found].flatMap((it) => catalogue.named(it) ?? [])
    const result = source ?? catalogue.titled(name)
    return result && [result]
  }
  const names = body.startsWith('^') ? [body.slice(1)] : numbersIn(body)
  const sources = names.flatMap((name) => catalogue.named(name) ?? [])
  return sources.length === names.length ? sources : undefined
}

const variable =
  /^(?:[A-Za-z]\d?|[a-z]*[a-z]{2}[A-Z][a-z]\w*|\w*_\w*|[a-z]\w*\.[a-z]\w*|arr|array|args|argv|buf|buffer|cols?|dp|grid|idx|lst|list|mat|matrix|nums|obj|ptr|rows?|str|tuple|vec|[xy]s|foo|bar)$/

/**
 * Whether `[1]` is an index or an array. Search engines put markers right after a word too, but then at the end
 * of a clause, or after a name or a figure.
 *
 *   a[1].   items[1] is   f([1, 2])   a = [1]      but      in Paris[1] and   it rains[1].
 */
function isIndex(before: string, after: string): boolean {
  if (/(?:= ?|\w\(|\w\[[^\s[\]]*\])$/.test(before)) return true
  const word = /[\w\p{sc=Latin}][\w\p{sc=Latin}.'’]*(?<![.'’])(?:\([^()\s]*\))?$/u.exec(before)?.[0]
  if (!word) return false
  if (variable.test(word) || word.endsWith(')') || /^(?:\.[a-z_]|[(=[])/.test(after)) return true
  return /^[a-z]/.test(word) && !/^(?:$|[\n.,;:!?)。，])/.test(after)
}

/** A row of markers is read again until it ends, so a runaway one is cut into several. */
const maxChain = 32

/** The markers that follow each other from `from` on. */
function chainAt(all: string, from: number): string[] {
  const next = new RegExp(marker, 'y')
  next.lastIndex = from
  const chain: string[] = []
  for (let found; chain.length < maxChain && (found = next.exec(all));) chain.push(found[0])
  return chain
}

/** Each source once. A marker that a position covers needs no id of its own. */
function draw(chain: string[], catalogue: Catalogue, mark: (source: Source) => Node): Node[] {
  const placed = chain.some((found) => found.startsWith('\ue200at'))
  const seen = new Set<Source>()
  return chain.flatMap((found) => {
    const sources = sourcesOf(found, catalogue)
    if (!sources) return placed && found.includes('†') ? [] : text(found)
    return sources.flatMap((source) => (seen.size < seen.add(source).size ? mark(source) : []))
  })
}

const inLink = (place: Place | undefined): boolean =>
  !!place && (/^link/.test(place.node.type) || inLink(place.parent))

/** A space or a full stop, after which no marker is under way and none looks back. */
const pause = /^[^【\ue200]{420,}(?:\p{L} |。)/u

/** In a long stretch with no mark, an empty find tells `rewrite` that the text before it is settled. */
function* settle(all: string, from: number): Generator<Found, void, void> {
  const start = all.length - 1000
  const length = start - from > 500 && pause.exec(all.slice(start, -400))?.[0].length
  if (length) yield {from: start + length, to: start + length, nodes: []}
}

export function* findMarkers(
  run: Run,
  place: Place,
  catalogue: Catalogue,
  mark: (source: Source) => Node
): Generator<Found, void, void> {
  if (inLink(place)) return
  const before = (at: number) => run.before(at)
  const tail = run.text.slice(-500)
  const rest = (sureHalf.exec(tail) ?? (place.open ? half.exec(tail) : null))?.[0] ?? ''
  const all = run.text.slice(0, run.text.length - rest.length)
  const next = new RegExp(marker)
  let end = 0
  let hides = !!rest && (!/^\[\d/.test(rest) || !isIndex(before(all.length), ''))

  for (let found; (found = next.exec(all));) {
    const from = found.index
    const chain = chainAt(all, from)
    const to = (next.lastIndex = from + chain.join('').length)
    const after = all.slice(to, to + 2)
    // The chain may go on, if what follows it turns out to be a marker.
    const open = to === all.length || unclosed.test(all.slice(to, to + 450))
    const isNumber = /^\[\d/.test(chain[0]!)
    // Text is given back as it is now and then, to be settled.
    const due = from - end > 1000 && after.length === 2
    if (isNumber && isIndex(before(from), after)) {
      hides &&= to < all.length
      const nodes = chain.flatMap((it) => (it[0] === '[' ? text(it) : draw([it], catalogue, mark)))
      if (due || chain.some((it) => it[0] !== '[')) yield {from, to: (end = to), nodes, open}
      continue
    }
    // Right after a word, only what follows tells a marker from an index.
    const glued = isNumber && /[\w\p{sc=Latin}]$/u.test(before(from))
    if (place.open && glued && /^\.?$/.test(after)) return yield held(run, from)
    if (!due && !chain.some((it) => sourcesOf(it, catalogue))) continue
    const nodes = draw(chain, catalogue, mark)
    yield {from, to: (end = to), nodes, open}
  }
  yield* settle(all, end)
  if (hides) yield held(run, all.length)
}
