// `string-width` knows the widths, but it is slow on long text. So it is asked once for each
// distinct character, taken together with the marks and joiners that follow it.
import stringWidth from 'string-width'

export interface Cluster {
  readonly length: number
  /** Its true width. */
  readonly cells: number
  /**
   * The most that a terminal may give it. Some draw a joined emoji as its parts, and a row that is
   * wider than we think would wrap and shift every later redraw.
   */
  readonly room: number
  /** A line may break before and after it, as in Chinese and Japanese. */
  readonly breaks: boolean
}

const pattern =
  /\p{RI}{2}|[^](?:[\p{M}\p{Emoji_Modifier}\u1160-\u11ff\u{e0020}-\u{e007f}]|\u200d\p{Extended_Pictographic}?){0,30}/uy
const narrow: Cluster = {length: 1, cells: 1, room: 1, breaks: false}
const known = new Map<string | number, Cluster>()
const maxKnown = 20_000

/** Latin, Cyrillic, Han and Hangul letters never join the character before them. */
const mayJoin = (code: number) =>
  code >= 0x300 &&
  !(code >= 0x400 && code < 0x483) &&
  !(code >= 0x30a0 && code < 0xa000) &&
  !(code >= 0xac00 && code < 0xd7a4)

export function clusterAt(text: string, at: number): Cluster {
  const code = text.charCodeAt(at)
  const isAlone = !mayJoin(text.charCodeAt(at + 1))
  if (isAlone && code < 0x7f) return narrow
  pattern.lastIndex = at
  const key = isAlone ? code : pattern.exec(text)![0]
  let cluster = known.get(key)
  if (!cluster) {
    if (known.size >= maxKnown) known.clear()
    known.set(key, (cluster = describe(typeof key === 'string' ? key : text[at]!)))
  }
  return cluster
}

function describe(text: string): Cluster {
  const cells = stringWidth(text)
  const parts = [...text]
  const sum = parts.length > 1 ? parts.reduce((sum, part) => sum + stringWidth(part), 0) : 0
  // Korean has spaces between its words.
  const breaks = cells > 1 && !/^[\u0900-\u11ff\u3130-\u318f\uac00-\ud7ff]/.test(text)
  // Terminals give a soft hyphen a cell.
  return {length: text.length, cells, room: Math.max(cells, sum, +(text === '\xad')), breaks}
}

export function widthOf(text: string, measure: 'cells' | 'room' = 'cells'): number {
  if (!/[^ -~]/.test(text)) return text.length
  let width = 0
  for (let at = 0; at < text.length;) {
    const cluster = clusterAt(text, at)
    width += cluster[measure]
    at += cluster.length
  }
  return width
}
