import {isBlank, runStart} from '../base/characters'

/** What takes the text, a line at a time. */
export interface LineSink {
  /** Part of a line, with fillers after its tabs. `end` is the offset after it. */
  write(piece: string, end: number): void
  /** `end` is the offset before `ending`. */
  endLine(ending: string, end: number): void
}

function lineEnd(text: string, from: number, hasReturn: boolean): number {
  let index = hasReturn ? from : text.indexOf('\n', from)
  if (index < 0) return text.length
  while (index < text.length && text[index] !== '\n' && text[index] !== '\r') index++
  return index
}

/** Cuts text into lines, and does what micromark's preprocessor does to tabs, NUL and the BOM. */
export class Lines {
  /** The offset at which the current line starts. */
  start: number
  private column = 0

  constructor(
    private readonly sink: LineSink,
    public offset: number
  ) {
    this.start = offset
  }

  /** A CRLF must not be split across two calls. */
  push(text: string): void {
    const base = this.offset
    let from = base === 0 && text[0] === '\ufeff' ? 1 : 0
    const unusual = /[\0\t\r]/.test(text)
    const hasTab = unusual && /[\0\t]/.test(text)
    const hasReturn = unusual && text.includes('\r')
    for (let index = from; index <= text.length; index++) {
      index = lineEnd(text, index, hasReturn)
      if (index > from) this.sink.write(this.expand(text.slice(from, index), hasTab), base + index)
      if (index === text.length) break
      const ending = text.startsWith('\r\n', index) ? '\r\n' : text.charAt(index)
      from = index + ending.length
      this.offset = base + from
      this.sink.endLine(ending, base + index)
      this.start = this.offset
      this.column = 0
      index = from - 1
    }
    this.offset = base + text.length
  }

  private expand(piece: string, hasTab: boolean): string {
    let fillers = 0
    const expanded = !hasTab
      ? piece
      : piece.replace(/[\t\0]/g, (char, index: number) => {
          if (char === '\0') return '\ufffd'
          const count = 3 - ((this.column + index + fillers) % 4)
          fillers += count
          return char + '\0'.repeat(count)
        })
    this.column += expanded.length
    return expanded
  }
}

/** The last line before this offset that is not blank, as a sink was given it. */
export function lastLine(text: string, offset: number): string {
  const last = runStart(text, ' \t\r\n', offset)
  let [start, end] = [last, last]
  while (start > 0 && !'\r\n'.includes(text.charAt(start - 1))) start--
  while (end < offset && !'\r\n'.includes(text.charAt(end))) end++
  let line = ''
  const sink = {write: (piece: string) => void (line = piece), endLine() {}}
  new Lines(sink, start).push(text.slice(start, end))
  return isBlank(line) ? '' : line
}
