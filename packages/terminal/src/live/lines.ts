import {checkSize, columnsOf, resolve, rowsOf} from '../options'
import {toStrings} from '../text/line'
import {Feed, type Input, type LiveOptions} from './feed'

export interface LinesOptions extends LiveOptions {
  /** The most rows that `live` may take. The default is half of the terminal's. */
  height?: number
}

/** Each list is an immutable snapshot, and is the same array until it changes. */
export interface Lines {
  /** The lines that will never change. The list only grows. */
  readonly settled: readonly string[]
  /** The lines after those, which may still change. There are none once `done` is true. */
  readonly live: readonly string[]
  readonly done: boolean
  /** Why an async iterable ended early. What came before it stays. */
  readonly error: unknown
  /** Calls the listener after each change, with the lines that have just settled. Returns the undo. */
  readonly subscribe: (listener: (settled: readonly string[]) => void) => () => void
  /** Lays out the live lines, and all later ones, for another size. */
  resize(size: {width?: number; height?: number}): void
  /** Ends the message where it is, and settles its lines. */
  destroy(): void
}

/** The lines of a message while it arrives, for a program that draws the screen itself. */
export function createLines(source: Input, options: LinesOptions = {}): Lines {
  const settings = resolve(options, process.stdout, true)
  checkSize(options.height, 'height')
  const feed = new Feed(source, options, settings)
  const listeners = new Set<{listener: (settled: readonly string[]) => void}>()
  const all: string[] = []
  let {width, height} = options
  let snapshot: readonly string[] = []
  let live: readonly string[] = []
  let done = false

  function draw(): void {
    if (done) return
    const {stdout} = process
    const step = feed.step(width ?? columnsOf(stdout), height ?? Math.ceil(rowsOf(stdout) / 2))
    const [added, next] = [toStrings(step.settled), toStrings(step.live)]
    const isSame = next.length === live.length && next.every((line, at) => line === live[at])
    for (const line of added) all.push(line)
    if (!isSame) live = next
    if ((done = step.done)) feed.stop()
    if (isSame && added.length === 0 && !done) return
    for (const entry of [...listeners]) {
      try {
        if (listeners.has(entry)) entry.listener(added)
      } catch (error) {
        settings.onError(error)
      }
    }
  }

  feed.start(draw)
  return {
    get settled() {
      return snapshot.length === all.length ? snapshot : (snapshot = [...all])
    },
    get live() {
      return live
    },
    get done() {
      return done
    },
    get error() {
      return feed.error
    },
    subscribe(listener) {
      const entry = {listener}
      listeners.add(entry)
      return () => void listeners.delete(entry)
    },
    resize(size) {
      checkSize(size.width, 'width')
      checkSize(size.height, 'height')
      width = size.width ?? width
      height = size.height ?? height
      draw()
    },
    destroy() {
      feed.stop()
      draw()
    }
  }
}
