// Where a fence starts and ends.
import {runStart, skipSpace} from '../base/characters'
import type {Fields} from '../base/tree'
import {ask, type Rules} from '../base/wait'

export interface FenceHooks {
  /** For the opening line of a fence: what keeps lines of its content from closing it. */
  innerFences: Rules<(opening: string) => InnerFences | undefined>
  /** The index of a fence's opener at the end of a line of text. */
  fenceAfterText: Rules<(line: string) => number | undefined>
  /** For a line of code that has the fence's marker in it: the index at which the code ends. */
  fenceCloser: Rules<(line: string, marker: string, opening: string) => number | undefined>
  /** Splits the first word after a fence's opener. */
  fenceInfo: Rules<(word: string) => {lang: string | null; file: string} | undefined>
}

/** Counts the fences that are open inside a fence. While one is, nothing closes it. */
export interface InnerFences {
  depth: number
  /** Whether the next line, without the fence's indent, is content even at a depth of 0. */
  holds?(line: string): boolean
  /** Reads a whole line of content. */
  push(line: string): void
}

/** The run of markers with which this text opens a fence. */
export function fenceMarker(text: string, minimum = 3): string | undefined {
  const marker = /^(?:`+|~+|\$+)/.exec(text)?.[0] ?? ''
  const stray = text[0] !== '~' && text.includes(text.charAt(0), marker.length)
  return marker.length >= minimum && !stray ? marker : undefined
}

export class FenceLines {
  private readonly inner: InnerFences | undefined

  /** `opening` is the first line, from its marker on. */
  constructor(
    private readonly hooks: FenceHooks,
    readonly marker: string,
    private readonly opening: string,
    private readonly indent = 0
  ) {
    this.inner = ask(hooks.innerFences, (rule) => rule(opening))
  }

  /** How many markers this line is made of, if it has nothing else and may close the fence. */
  run(line: string): number | undefined {
    const start = skipSpace(line, 0, 3)
    if ((line[start] ?? this.marker[0]) !== this.marker[0] || this.holds(line)) return undefined
    const run = line.slice(start, runStart(line, ' \t\0'))
    return runStart(run, this.marker.charAt(0)) === 0 ? run.length : undefined
  }

  holds(line: string): boolean {
    const {inner} = this
    return !!(inner?.depth || inner?.holds?.(line.slice(skipSpace(line, 0, this.indent))))
  }

  /** Whether a whole line is the closer. The message may have stopped in the middle of that. */
  isCloser(line: string, stopped = false): boolean {
    return (this.run(line) ?? 0) >= (stopped ? 1 : this.marker.length)
  }

  /** Reads a whole line of content. If a closer is in it, returns the index at which the code ends. */
  push(line: string): number | undefined {
    const depth = this.inner?.depth
    this.inner?.push(line)
    if (depth || !line.includes(this.marker)) return undefined
    return ask(this.hooks.fenceCloser, (rule) => rule(line, this.marker, this.opening))
  }

  /** What follows the closer in such a line: the next fence's opener, a paragraph or nothing. */
  after(line: string, end: number): string {
    return line.slice(skipSpace(line, line.indexOf(this.marker, end) + this.marker.length))
  }
}

/** The fields of a fence's node, with what the rules make of its language and of a missing end. */
export function codeFields(hooks: FenceHooks, fields: Fields, cutOff: boolean): Fields {
  const {lang} = fields
  const info = typeof lang === 'string' ? ask(hooks.fenceInfo, (rule) => rule(lang)) : undefined
  if (!info && !cutOff) return fields
  const data = {...(info && {file: info.file}), ...(cutOff && {cutOff})}
  return {...fields, lang: info ? info.lang : lang, data}
}

/** Knows fences by their look alone, for what has to decide before the lines are parsed. */
export class FenceTracker {
  open: FenceLines | undefined = undefined
  /** The open one is in a quote. */
  quoted = false
  private indent = 0

  constructor(private readonly hooks: FenceHooks) {}

  closes(line: string): boolean {
    const {open} = this
    return (
      !!open?.isCloser(unprefixed(line, Infinity)) && !open.holds(unprefixed(line, this.indent))
    )
  }

  read(line: string): void {
    const {open} = this
    if (open) {
      const text = unprefixed(line, this.indent)
      if (this.closes(line)) return void (this.open = undefined)
      const end = open.push(text)
      if (end === undefined) return
      const after = open.after(text, end)
      const marker = fenceMarker(after)
      this.open = marker ? new FenceLines(this.hooks, marker, after) : undefined
      return
    }
    if (!line.includes('```') && !line.includes('~~~')) return
    const prefix = /^[ \t\0>*+\d.)•◦-]*/.exec(line)?.[0] ?? ''
    let opening = line.slice(prefix.length)
    if (!/^[`~]{3}/.test(opening)) {
      opening = opening.slice(ask(this.hooks.fenceAfterText, (rule) => rule(opening)))
    }
    const marker = opening[0] === '$' ? undefined : fenceMarker(opening)
    if (marker) this.open = new FenceLines(this.hooks, marker, opening)
    this.quoted = prefix.includes('>')
    this.indent = prefix.length
  }
}

/** The line without up to `max` columns of indent and quote markers. */
const unprefixed = (line: string, max: number): string =>
  line.slice(Math.min(max, line.search(/[^ \t\0>]|$/)))
