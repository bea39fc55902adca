import {canRedraw, check, columnsOf, resolve, rowsOf, type Output} from '../options'
import {toStrings} from '../text/line'
import {Feed, type Input, type LiveOptions} from './feed'
import {Screen} from './screen'

export interface Mounted {
  /** Resolves when the last line is written, and the terminal is the program's again. */
  readonly finished: Promise<void>
  /** Why an async iterable ended early. What came before it stays. */
  readonly error: unknown
  /** Ends the message where it is. What it showed stays. */
  destroy(): void
}

/** In a pipe, this many lines may wait for a span to close. */
const pipeHeight = 50

/** Draws a message while it arrives. Nothing else may write to the terminal until it has finished. */
export function mount(output: Output, source: Input, options: LiveOptions = {}): Mounted {
  check(typeof output?.write === 'function', 'output', 'a stream such as `process.stdout`')
  const settings = resolve(options, output, canRedraw(output))
  const screen = settings.redraws ? new Screen() : undefined
  /** A message that is printed now would be drawn over, so errors wait for the end. */
  let errors: unknown[] | undefined = []
  const onError = (error: unknown) => void (errors ? errors.push(error) : settings.onError(error))
  const feed = new Feed(source, options, {...settings, onError})
  let [columns, rows] = [columnsOf(output), rowsOf(output)]
  let finish: () => void
  const finished = new Promise<void>((resolve) => (finish = resolve))

  function paint(): boolean {
    if (!screen) {
      const {settled, done} = feed.step(options.width ?? columnsOf(output), pipeHeight)
      if (settled.length > 0) output.write(`${toStrings(settled).join('\n')}\n`)
      return done
    }
    if (columns !== columnsOf(output) || rows !== rowsOf(output)) {
      ;[columns, rows] = [columnsOf(output), rowsOf(output)]
      const {layout} = feed
      screen.resize(
        columns,
        rows - 1,
        (count) => layout.settle(Math.max(count, layout.sure)).length
      )
    }
    const width = Math.min(options.width ?? columns, columns)
    const {settled, live, done} = feed.step(width, Math.max(1, rows - 1), columns)
    const text = screen.frame(settled, live, columns)
    if (text) output.write(text)
    return done
  }

  function draw(): void {
    const heard = errors
    if (!heard) return
    try {
      if (!paint()) return
    } catch (error) {
      heard.push(error)
    }
    errors = undefined
    feed.stop()
    output.off?.('resize', draw)
    finish()
    for (const error of heard) settings.onError(error)
  }

  output.on?.('resize', draw)
  feed.start(draw)
  return {
    finished,
    get error() {
      return feed.error
    },
    destroy() {
      feed.stop()
      draw()
    }
  }
}
