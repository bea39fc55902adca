import {Writer} from '../diffs/writer'
import {Engine} from '../engine/engine'
import {tooLong} from '../base/limits'
import {describe, DripmarkError} from '../base/error'
import {Input, streamDone} from './input'
import {Listeners} from './listeners'
import {resolveOptions, type Options} from '../dialect/options'
import type {Block, Diff, Source} from '../base/types'

export interface Stream extends Source {
  /** Takes the next piece of the message. Bytes are UTF-8. */
  feedChunk(chunk: string | Uint8Array): Diff[]
  /** Takes the whole message so far. Any edit is allowed, also after `flush()`, which it undoes. */
  setText(text: string): Diff[]
  /** Ends the message: releases what is buffered and commits everything. */
  flush(): Diff[]
}

export function createStream(options?: Options): Stream {
  const settings = resolveOptions(options)
  const {limits, onError} = settings
  const writer = new Writer()
  const listeners = new Listeners(onError)
  const input = new Input()
  /** Dropped at the end, so that a finished message holds only its blocks and its text. */
  let engine: Engine | undefined = new Engine(settings)
  let finalText = ''
  /** The limit that has been reported. */
  let passed: DripmarkError | undefined

  function feed(engine: Engine, text: string): void {
    const room = limits.maxLength - engine.text.length - input.held.length
    if (text.length > room && !engine.stopped) {
      if (limits.overflow === 'throw') throw (passed = tooLong(limits.maxLength))
      engine.feed(input.whole(text.slice(0, room)))
      if (!engine.stopped) engine.stop(tooLong(limits.maxLength))
      text = text.slice(room)
    }
    engine.feed(input.whole(text))
  }

  /** A call that throws changes nothing that can be seen: the next `flush()` brings its diffs. */
  function report({error}: Engine): void {
    if (!error || error.code === passed?.code) return
    passed = error
    if (limits.overflow === 'throw') throw error
    onError(error)
  }

  function publish(engine: Engine, doneChanged = false): Diff[] {
    engine.publish(writer)
    return send(doneChanged)
  }

  function send(doneChanged = false): Diff[] {
    const diffs = writer.take()
    if (diffs.length > 0 || doneChanged) listeners.notify(diffs)
    return diffs
  }

  function feedChunk(chunk: string | Uint8Array): Diff[] {
    if (!engine) throw streamDone()
    const text = input.decode(chunk)
    if (passed && limits.overflow === 'throw') throw passed
    const current = engine
    const fits = text !== '' && !input.held && current.text.length + text.length <= limits.maxLength
    if (fits && current.extend(text, writer)) return send()
    current.catchUp(writer)
    feed(current, text)
    report(current)
    return publish(current)
  }

  function setText(text: string): Diff[] {
    checkText('setText', text)
    const before = engine ? engine.text + input.held : finalText
    const extension = text.startsWith(before)
    if (extension && (engine || text.length === before.length)) {
      const diffs = engine ? feedChunk(text.slice(before.length)) : []
      // The caller's string is flat, so the next comparison copies nothing.
      if (engine && engine.text.length + input.held.length === text.length) {
        engine.text = text.slice(0, engine.text.length)
      }
      return diffs
    }

    if (text.length > limits.maxLength && limits.overflow === 'throw')
      throw tooLong(limits.maxLength)
    let same = 0
    while (same < text.length && text[same] === before[same]) same++
    const reopened = !engine
    const current = (engine ??= new Engine(settings))
    current.catchUp(writer)
    input.end()
    if (limits.overflow === 'throw') passed = undefined
    feed(current, text.slice(current.rewind(same)))
    if (!current.error) passed = undefined
    report(current)
    return publish(current, reopened)
  }

  function flush(): Diff[] {
    if (!engine) return []
    const current = engine
    current.catchUp(writer)
    current.feed(input.end())
    current.finish()
    report(current)
    finalText = current.text
    // Reading a rope flattens it, which frees a string and a link for every chunk.
    finalText.charCodeAt(0)
    engine = undefined
    return publish(current, true)
  }

  return {
    feedChunk,
    setText,
    flush,
    subscribe: (listener) => listeners.add(listener),
    get blocks() {
      return writer.store.snapshot()
    },
    get done() {
      return !engine
    }
  }
}

/** The blocks of a finished message. */
export function parse(text: string, options?: Options): readonly Block[] {
  checkText('parse', text)
  const settings = resolveOptions(options)
  if (text.length <= settings.limits.maxLength) {
    const engine = new Engine(settings)
    engine.finish(text)
    if (!engine.error) return engine.blocks() ?? write(engine)
  }
  // A stream knows what to do past a limit.
  const stream = createStream(options)
  stream.feedChunk(text)
  stream.flush()
  return stream.blocks
}

function write(engine: Engine): readonly Block[] {
  const writer = new Writer()
  engine.publish(writer)
  return writer.store.snapshot()
}

function checkText(name: string, text: unknown): void {
  if (typeof text === 'string') return
  throw new DripmarkError(
    'invalid-chunk',
    `${name}() takes a string, but got ${describe(text)}. For no text, pass ''; for bytes, use feedChunk().`
  )
}
