import {createStream, type Options, type Source} from '@dripmark/core'
import {readModelStream, toSseResponse, type ExtraPart, type Part} from '@dripmark/server'
import {connect} from '@dripmark/server/client'
import type {Job} from './arguments'
import {decode} from './decode'
import {printDiffs, printHtml, printMdast, printText, type NoteText} from './formats'
import {openInput} from './input'
import {drained, report, warn, write} from './output'
import {peek} from './peek'

export async function convert(job: Job): Promise<void> {
  const text = decode(await openInput(job.file), job.file ?? 'The input', job.encoding)
  if (job.from === 'markdown') return convertParts(fromMarkdown(text), job)

  const [head, all] = await peek(text, (head) => !mayHoldGreeting(head.join('')))
  const holdsDiffs = /^event: ?start\n(?:.+\n)*data:.*"mode": ?"diffs"/m.test(head.join(''))
  if (!holdsDiffs) return convertParts(fromModel(all, job), job)
  if (job.format !== 'sse') return convertDiffs(all, job)
  throw new Error('The input is already a stream of diffs. Use --format html, diffs or mdast.')
}

/** Whether this could be an unfinished first event from `toSseResponse`. */
function mayHoldGreeting(text: string): boolean {
  return text.length < 500 && !text.includes('\n\n') && /^($|[re])/.test(text)
}

async function* fromMarkdown(chunks: AsyncIterable<string>): AsyncGenerator<Part> {
  try {
    for await (const text of chunks) yield {type: 'text', text}
  } catch (error) {
    report(error)
    yield {type: 'error', message: (error as Error).message}
  }
}

/** Given strings, the reader would take an error page in plain words for the answer itself. */
async function* asBytes(chunks: AsyncIterable<string>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) yield Buffer.from(chunk)
}

async function* fromModel(
  chunks: AsyncIterable<string>,
  {include}: Job
): AsyncGenerator<Part | ExtraPart> {
  let finish: {reason: string | null; truncated: boolean} | undefined
  for await (const part of readModelStream(asBytes(chunks), {include})) {
    if (part.type === 'finish') finish = part
    if (part.type === 'error') {
      report(part.message)
      finish = undefined
    }
    yield part
  }
  if (finish?.truncated) warnOfTruncation(finish.reason)
}

function warnOfTruncation(reason: string | null): void {
  warn(`The answer is incomplete: the model was cut off${reason ? ` (${reason})` : ''}.`)
}

function print(source: Source, {format, render, reasoning}: Job): NoteText | void {
  if (format === 'html') return printHtml(source, render)
  if (format === 'text') return printText(source, reasoning)
  return format === 'diffs' ? printDiffs(source) : printMdast(source)
}

async function convertParts(parts: AsyncIterable<Part | ExtraPart>, job: Job): Promise<void> {
  const limits = {maxLength: Infinity, overflow: 'block'} as const
  const options: Options = {...job.grammar, limits, onError: report}
  if (job.format === 'sse') {
    for await (const bytes of toSseResponse(parts, {...options, mode: job.mode}).body ?? []) {
      write(bytes)
      await drained()
    }
    return
  }
  if (job.format === 'ansi') {
    const {draw} = await import('./terminal')
    // The echo of what is typed would be drawn over, so then the drawing waits for the end.
    const isTyped = !job.file && process.stdin.isTTY
    const [, texts] = await peek(textsOf(parts), () => !isTyped)
    return draw(texts, job, options)
  }

  const stream = createStream(options)
  const noteText = print(stream, job)
  for await (const text of textsOf(parts)) {
    noteText?.(text)
    stream.feedChunk(text)
  }
  stream.flush()
}

async function* textsOf(parts: AsyncIterable<Part | ExtraPart>): AsyncGenerator<string> {
  for await (const part of parts) {
    if (part.type !== 'text') continue
    yield part.text
    await drained()
  }
}

async function convertDiffs(chunks: AsyncIterable<string>, job: Job): Promise<void> {
  const iterator = chunks[Symbol.asyncIterator]()
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      await drained()
      const step = await iterator.next()
      if (step.done) controller.close()
      else controller.enqueue(Buffer.from(step.value))
    }
  })
  const terminal = job.format === 'ansi' && (await import('./terminal'))
  const connection = connect(new Response(body))
  if (terminal) await terminal.draw(connection, job)
  else print(connection, job)
  await connection.finished
  if (connection.error) report(connection.error)
  else if (connection.finish?.truncated) warnOfTruncation(connection.finish.reason)
}
