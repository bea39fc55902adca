// All that we use of micromark's private parts. `test/upstream.test.js` tests each assumption.
import {parse, postprocess} from 'micromark'
// For the types of a table's tokens.
import type {} from 'micromark-extension-gfm-table'
import {subtokenize} from 'micromark-util-subtokenize'
import type {Chunk, Event, Extension, ParseContext} from 'micromark-util-types'
import type {Effects, Token, TokenizeContext, TokenType} from 'micromark-util-types'
import type {MessageEnd} from '../base/message-end'
import {joinChunks} from './lines'

declare module 'micromark-util-types' {
  interface ParseContext {
    chatNotes?: Notes
  }
}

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

/** Takes back the label that the stock definition has just added. */
export const forgetLabel = ({parser}: TokenizeContext): unknown => parser.defined.pop()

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
  /** If the message ends with the text. */
  end: MessageEnd | undefined
  /** Called before the tokenizer reads. */
  prepare(tokenizer: TokenizeContext): void
}

const codes: Record<string, number> = {'\r': -5, '\n': -4, '\r\n': -3, '\t': -2, '\0': -1}
let shared: ParseContext | undefined

/** Runs one of micromark's inner tokenizers on text that has fillers after its tabs. */
export function tokenize(source: string, type: ContentType, request: Request): Event[] {
  const parser = (shared ??= parse())
  parser.constructs = request.constructs
  parser.chatNotes = {level: 0, end: request.end, begun: true}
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

export function setSides(token: Token, open: boolean, close: boolean): void {
  token._open = open
  token._close = close
}

/** Whether this starts a label that no `]` has been tried for. */
export const isOpenLabel = ({type, _balanced}: Token): boolean =>
  (type === 'labelLink' || type === 'labelImage') && !_balanced

/** Whether the current line lacks the prefix of some open container. */
export const isLazy = (context: TokenizeContext): boolean =>
  context.parser.lazy[context.now().line] ?? false

/** Opens the token of a container, which micromark closes through the construct's `exit`. */
export const enterContainer = (effects: Effects, type: TokenType): Token =>
  effects.enter(type, {_container: true})

/** For a container that goes on but ends its content, as a list does at its next item. */
export function closeFlow(context: TokenizeContext): void {
  if (context.containerState) context.containerState._closeFlow = true
  context.interrupt = undefined
}

/** Sets the alignments that mdast-util-gfm-table reads from the token of a table. */
export function setAlign(table: Token, align: readonly (string | null)[]): void {
  table._align = align.map((side) => side ?? 'none') as Token['_align']
}

/** What the constructs of one parse tell each other. */
export interface Notes {
  /** How many documents lie around the one that is being read. */
  level: number
  end?: MessageEnd | undefined
  /** The tag that the message starts inside of is open. */
  begun?: true
  /** For text from the middle of a message: the last line before it that is not blank. */
  previous?: string
  /** The number of a line that cannot be lazy. */
  notLazy?: number | undefined
  /** The numbers of the last lines that went on in a list, and that were under a paragraph. */
  inList?: number | undefined
  underText?: number | undefined
  /** The offset of the last header of a table that interrupted a paragraph. */
  header?: number
  /** The lines of the document that is being read, and the number of the first. */
  document?: {lines: string[]; firstLine: number} | undefined
  /** The offset of the first block that looked ahead as far as the last line. */
  openFrom?: number
}

export const documentOf = (text: string, firstLine = 1): Notes['document'] => ({
  lines: text.split(/\r\n|[\n\r]/),
  firstLine
})

export const notesOf = ({parser}: TokenizeContext): Notes => (parser.chatNotes ??= {level: 0})

/**
 * Finds the blocks of a document that lies in these chunks now, not when micromark expands them.
 * The events wait on the chunks until then.
 */
export function tokenizeDocument(context: TokenizeContext, chunks: readonly Event[]): Event[] {
  const {parser} = context
  const {lazy} = parser
  const notes = notesOf(context)
  const {level, notLazy, inList, underText, document} = notes
  const events = [...chunks]
  notes.level++
  notes.notLazy = notes.inList = notes.underText = undefined
  const parts = chunks.flatMap(([kind, chunk]) =>
    kind === 'enter' ? context.sliceStream(chunk) : []
  )
  notes.document = documentOf(joinChunks(parts), chunks[0]?.[1].start.line)
  parser.lazy = {}
  subtokenize(events)
  subtokenize(events)
  parser.lazy = lazy
  Object.assign(notes, {level, notLazy, inList, underText, document})
  const tokenizer = {events} as TokenizeContext
  for (const [, chunk] of chunks) {
    chunk._tokenizer = tokenizer
    if (chunk.next) chunk.next.previous = chunk
  }
  return events
}
