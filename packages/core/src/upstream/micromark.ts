// All that we use of micromark's private parts. `test/upstream.test.js` tests each assumption.
import {parse, postprocess} from 'micromark'
import {subtokenize} from 'micromark-util-subtokenize'
import type {Chunk, Event, Extension, ParseContext} from 'micromark-util-types'
import type {Point, Token, TokenizeContext} from 'micromark-util-types'
import {fromCode} from '../base/characters'

export type Constructs = ParseContext['constructs']
export type ContentType = 'text' | 'content' | 'flow' | 'string'

/** Gives what stands in for one of the parser's two lists of defined labels. */
export type Labels = (footnotes: boolean, own?: readonly string[]) => string[]

export const combine = (extensions: Extension[]): Constructs => parse({extensions}).constructs

function useLabels(parser: ParseContext, labels: Labels, keep: boolean): void {
  parser.defined = labels(false, keep ? parser.defined : [])
  parser.gfmFootnotes = labels(true, keep ? parser.gfmFootnotes : [])
}

/** For a parser that `fromMarkdown` made, from inside one of its constructs. */
export const seedLabels = ({parser}: TokenizeContext, labels: Labels): void =>
  useLabels(parser, labels, true)

export interface Request {
  constructs: Constructs
  labels: Labels
  /** The text may start with a checkbox. */
  task: boolean
  /**
   * The message has a NUL. micromark makes a chunk of its own of the U+FFFD that replaces one, and
   * splits a run of markers differently before the end of a chunk.
   */
  nul: boolean
  /** Called before the tokenizer reads. */
  prepare(tokenizer: TokenizeContext): void
}

const codes: Record<string, number> = {'\r': -5, '\n': -4, '\r\n': -3, '\t': -2, '\0': -1}
let shared: ParseContext | undefined

/** Runs one of micromark's inner tokenizers on text that has fillers after its tabs. */
export function tokenize(source: string, type: ContentType, request: Request): Event[] {
  const parser = (shared ??= parse())
  parser.constructs = request.constructs
  useLabels(parser, request.labels, false)
  const tokenizer = parser[type]()
  tokenizer._gfmTasklistFirstContentOfListItem = request.task
  request.prepare(tokenizer)

  const chunks: Chunk[] = []
  source
    .split(request.nul ? /(\r\n|[\0\t\n\r\ufffd])/ : /(\r\n|[\0\t\n\r])/)
    .forEach((part, index) => part && chunks.push(index % 2 ? (codes[part] ?? 0xfffd) : part))
  const events = tokenizer.write([...chunks, null])
  const nested = type === 'text' && events.some(([, token]) => token.contentType)
  return nested ? postprocess(events) : events
}

/** For a run of `*`, `_` or `~`; undefined for other tokens. */
export const canOpen = (token: Token | undefined): boolean | undefined => token?._open
export const canClose = (token: Token | undefined): boolean | undefined => token?._close

/** Whether this starts a label that no `]` has been tried for. */
export const isOpenLabel = ({type, _balanced}: Token): boolean =>
  (type === 'labelLink' || type === 'labelImage') && !_balanced

/** Whether the current line lacks the prefix of some open container. */
export const isLazy = (context: TokenizeContext): boolean =>
  context.parser.lazy[context.now().line] ?? false

/** Unlike offsets, this also orders the fillers of one tab. */
export const isAfter = (left: Point, right: Point): boolean =>
  (left._index - right._index || left._bufferIndex - right._bufferIndex) > 0

function chunkAt(context: TokenizeContext, _index: number): Chunk | undefined {
  const start = {_index, _bufferIndex: -1} as Point
  return context.sliceStream({start, end: {...start, _index: _index + 1}})[0]
}

/** The rest of the line. A tokenizer is given whole lines, so this needs no state of its own. */
export function restOfLine(context: TokenizeContext): string {
  const {_index, _bufferIndex} = context.now()
  let text = ''
  for (let index = _index; ; index++) {
    const chunk = chunkAt(context, index) ?? null
    if (typeof chunk === 'string')
      text += text || _bufferIndex < 0 ? chunk : chunk.slice(_bufferIndex)
    else if (chunk === null || chunk < -2) return text
    else text += fromCode(chunk)
  }
}

const levels = new WeakMap<ParseContext, number>()

/** How many documents lie around the one that is being read. */
export const documentLevel = ({parser}: TokenizeContext): number => levels.get(parser) ?? 0

/**
 * Finds the blocks of a document that lies in these chunks now, not when micromark expands them.
 * The events wait on the chunks until then.
 */
export function tokenizeDocument({parser}: TokenizeContext, chunks: readonly Event[]): Event[] {
  const {lazy} = parser
  const level = levels.get(parser) ?? 0
  const events = [...chunks]
  levels.set(parser, level + 1)
  parser.lazy = {}
  subtokenize(events)
  subtokenize(events)
  parser.lazy = lazy
  levels.set(parser, level)
  const tokenizer = {events} as TokenizeContext
  for (const [, chunk] of chunks) {
    chunk._tokenizer = tokenizer
    if (chunk.next) chunk.next.previous = chunk
  }
  return events
}
