// Keeps the live rows at the bottom of a terminal up to date.
//
//   settled rows, which are never touched again
//   live row
//   live ro
//   ^ between frames, the cursor rests here
//
// A frame is one write that closes all it opens, and the cursor is never hidden. So whenever the
// program ends, and however, the terminal is fit for the shell.
import {serialize, sliceSpans, textOf, type Line} from '../text/line'
import {widthOf} from '../text/width'
import {toRows} from '../text/wrap'

const [beginFrame, endFrame] = ['\x1b[?2026h', '\x1b[?2026l']
// Never "erase below": from the top row, tmux would first copy the screen into its history.
const eraseRest = '\x1b[K'
const up = (rows: number) => (rows > 0 ? `\x1b[${rows}A` : '')
const toColumn = (column: number) => (column > 0 ? `\x1b[${column + 1}G` : '')

/** Any character whose width some terminals see differently. A row is patched only before it. */
const doubtful =
  /[^ -~\xa0-\xac\xae-\u024f\u0370-\u0482\u2010-\u2027\u2500-\u257f▪◦\u3000-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff60]/

/** How many characters at the start of a row can stay. `Infinity` means the whole row. */
function keptOf(old: Line | undefined, next: Line | undefined): number {
  if (!old || !next) return 0
  if (old === next) return Infinity
  let same = 0
  for (const [index, {text, style}] of next.spans.entries()) {
    const other = old.spans[index]
    if (other?.style.open !== style.open) break
    if (other.text === text) same += text.length
    else {
      for (let at = 0; at < text.length && text[at] === other.text[at]; at++) same++
      break
    }
  }
  const [before, after] = [textOf(old), textOf(next)]
  if (same === before.length && same === after.length && !old.wraps === !next.wraps) return Infinity
  return patchFrom(after, same)
}

/** One character early, since what follows may be a mark that joins it, or may have to wrap. */
function patchFrom(text: string, offset: number): number {
  const doubt = text.search(doubtful)
  return Math.max(0, Math.min(offset, doubt < 0 ? Infinity : doubt) - 1)
}

export class Screen {
  private live: readonly Line[] = []
  /** The first live row goes on from a settled one. */
  private midLine = false
  /** Rows that a resize has left, and that the next frame draws over. */
  private stale = 0
  private isFirst = true

  /** What to write, so that `settled` and `live` take the place of the last live rows. */
  frame(settled: readonly Line[], live: readonly Line[], columns: number): string {
    const old = this.live
    const rows = [...settled, ...live]
    const kept = Array.from({length: Math.max(old.length, rows.length)}, (_, at) =>
      keptOf(old[at], rows[at])
    )
    // Only by writing across the edge does the terminal learn that two rows are one line.
    for (let at = rows.length - 1; at > 0; at--) {
      const above = rows[at - 1]!
      if (above.wraps && kept[at] === 0 && kept[at - 1] === Infinity)
        kept[at - 1] = patchFrom(textOf(above), textOf(above).length)
    }
    for (const [at, {wraps}] of rows.entries()) if (wraps && kept[at]! < Infinity) kept[at + 1] = 0
    const columnOf = (at: number) => (kept[at] ? widthOf(textOf(rows[at]!).slice(0, kept[at])) : 0)

    let text = (up(1) + eraseRest).repeat(this.stale)
    let row = old.length
    for (let at = old.length; at--;) {
      if (kept[at] === Infinity) continue
      text += `${up(row - at)}${toColumn(columnOf(at)) || '\r'}${eraseRest}`
      row = at
    }
    for (let at = row; at < rows.length; at++) {
      const {spans, wraps} = rows[at]!
      if (kept[at] === Infinity) text += '\r\n'
      else {
        // The cursor is already in its place on the first row.
        if (at > row) text += toColumn(columnOf(at))
        text += serialize(sliceSpans(spans, kept[at]!)) + (wraps ? '' : '\r\n')
      }
    }
    this.live = live
    this.stale = 0
    if (settled.length > 0) this.midLine = !!settled.at(-1)!.wraps
    if (!text) return ''
    // As zsh does: a row of spaces wraps only if the program has left text on this row.
    const start = this.isFirst && live.length > 0 ? `${' '.repeat(columns)}\r${eraseRest}` : '\r'
    const lead = this.isFirst && live.length === 0 ? '' : start
    this.isFirst = false
    return beginFrame + lead + text + endFrame
  }

  /**
   * The terminal has wrapped the live lines anew. `settle` is told how many of their rows are out of
   * reach now, and returns how many it has settled. The next frame draws over the others.
   */
  resize(columns: number, height: number, settle: (count: number) => number): void {
    const {live} = this
    // The old xterm does not wrap anew: it cuts rows off.
    const rewraps = !process.env.XTERM_VERSION
    /** For each line in reach, from the bottom: its first row, and the rows from there on as they are now. */
    const lines = [{start: live.length, rows: 0}]
    for (let end = live.length; end > 0;) {
      let start = end - 1
      while (live[start - 1]?.wraps) start--
      const spans = live.slice(start, end).flatMap((row) => row.spans)
      const rows = lines.at(-1)!.rows + (rewraps ? toRows(spans, columns).length : end - start)
      if (rows > height || (start === 0 && this.midLine)) break
      lines.push({start, rows})
      end = start
    }
    const settled = settle(lines.at(-1)!.start)
    this.stale += lines.findLast(({start}) => start >= settled)!.rows
    this.live = []
    this.midLine = false
  }
}
