import {createParser} from 'eventsource-parser'
import {createLineEnds} from '../line-ends'
import {JsonScanner} from './json-scanner'
import {afterComments, looksLikeText} from './sniff'

/** One unit of a body: a server-sent event, a JSON object, a line that is neither, or plain text. */
export interface Frame {
  kind: 'event' | 'json' | 'line' | 'text' | 'oversized'
  data: string
  event?: string
  /** The body ended before the frame did. */
  cut?: boolean
}

export interface Framer {
  feed(chunk: string | ArrayBufferView | ArrayBuffer): Frame[]
  end(): Frame[]
}

/** `isText` says whether the body is the answer itself. `'maybe'` lets its start decide, if it comes as strings. */
export function createFramer(maxLength: number, isText: 'yes' | 'no' | 'maybe'): Framer {
  const decoder = new TextDecoder()
  const scanner = new JsonScanner()
  const lineEnds = createLineEnds()
  let frames: Frame[] = []
  let syntax: 'sse' | 'json' | undefined
  let overflowed = false
  let head = ''
  /** The parser holds no more characters than this. */
  let buffered = 0

  const parser = createParser({
    // The parser counts the name of the field as well.
    maxBufferSize: maxLength + 'data: '.length,
    onEvent: ({data, event}) => add({kind: 'event', data, event}),
    onError({type, line = ''}) {
      if (type === 'max-buffer-size-exceeded') overflow()
      else if (type !== 'unknown-field') return
      // Gemini reports an error as bare JSON between events, where SSE says to ignore it.
      else if (scanner.open || line.startsWith('{')) scan(line + '\n')
      else add({kind: 'line', data: line})
    }
  })

  function add(frame: Frame): void {
    if (frame.data.length > maxLength) overflow()
    else frames.push(frame)
  }

  function scan(text: string): void {
    for (const data of scanner.feed(text)) add({kind: 'json', data})
    if (scanner.open.length > maxLength) overflow()
  }

  /** The parser checks its buffer after each feed. Line by line, the reads do not decide that. */
  function parse(text: string): void {
    buffered += text.length
    for (const piece of buffered <= maxLength ? [text] : text.split(/(\n)/)) {
      if (piece && !overflowed) parser.feed(piece)
    }
    if (text.includes('\n\n')) buffered = text.length
  }

  function overflow(): void {
    overflowed = true
    frames.push({kind: 'oversized', data: ''})
  }

  function feed(chunk: string): Frame[] {
    if (!chunk) return []
    if (isText === 'maybe') {
      isText = looksLikeText((head += chunk))
      return isText === 'maybe' ? [] : feed(head)
    }
    if (isText === 'yes') return [{kind: 'text', data: chunk}]
    let text = lineEnds(chunk)
    if (!syntax) {
      text = text.trimStart()
      if (text) syntax = text[0] === '{' || text[0] === '[' ? 'json' : 'sse'
    }
    if (syntax === 'json') scan(text)
    else parse(text)
    const found = frames
    frames = []
    return found
  }

  return {
    feed(chunk) {
      if (typeof chunk === 'string') return feed(chunk)
      const text = decoder.decode(chunk, {stream: true})
      if (isText !== 'maybe') return feed(text)
      isText = 'no'
      return feed(head + text)
    },
    end() {
      // A short answer, such as "d", can look like the start of a field.
      if (isText === 'maybe') return afterComments(head) ? [{kind: 'text', data: head}] : []
      if (isText === 'yes') return feed(decoder.decode())
      const last = feed(decoder.decode() + (syntax === 'sse' ? '\n\n' : ' '))
      if (scanner.open) last.push({kind: 'json', data: scanner.open})
      return last.map((frame) => ({...frame, cut: true}))
    }
  }
}
