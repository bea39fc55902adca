// What `mount` and `createLines` share: a message that grows, as settled and live lines.
import type {Source} from '@dripmark/core'
import {createReader, type Chunks} from '@dripmark/render/text'
import {createMdastView, type MdastView} from '@dripmark/render/view'
import type {Settings} from '../layout/context'
import {Layout} from '../layout/layout'
import {check, type TerminalOptions} from '../options'
import type {Line} from '../text/line'
import {Budget} from './budget'

export type Input = Source | Chunks

export interface LiveOptions extends TerminalOptions {
  /** Whether changes are drawn up to 60 times a second (the default) or at once. */
  schedule?: 'frame' | 'sync'
}

export interface Step {
  /** The lines that have settled since the last step. */
  settled: Line[]
  live: Line[]
  done: boolean
}

function requestFrame(draw: () => void) {
  const timer = setTimeout(draw, 16)
  return () => clearTimeout(timer)
}

export class Feed {
  readonly layout: Layout
  private readonly reader: ReturnType<typeof createReader> | undefined
  private readonly source: Source
  private readonly view: MdastView
  private readonly patient: boolean
  private awaited: Promise<void> | undefined
  private draw: (() => void) | undefined
  private detach: (() => void) | undefined

  constructor(
    input: Input,
    options: LiveOptions,
    private readonly settings: Settings
  ) {
    const {schedule = 'frame'} = options
    check(schedule === 'frame' || schedule === 'sync', 'schedule', "'frame' or 'sync'")
    const kinds = ['subscribe', 'getReader', Symbol.asyncIterator]
    const use = 'a source such as `createStream()` gives, or an async iterable of text'
    check(typeof input === 'object' && input && kinds.some((key) => key in input), 'source', use)
    const shared = {...options, onError: settings.onError}
    this.reader = 'subscribe' in input ? undefined : createReader(input, shared)
    this.source = this.reader?.source ?? (input as Source)
    this.view = createMdastView(this.source, shared, {live: true, requestFrame})
    this.layout = new Layout(settings)
    this.patient = schedule === 'frame'
  }

  /** Why the input ended early, if it was ours to read. */
  get error(): unknown {
    return this.reader?.error
  }

  /** `draw` is called now, and then whenever it is time for another step. */
  start(draw: () => void): void {
    this.draw = draw
    const budget = new Budget()
    let cancel: (() => void) | undefined
    const drawNow = () => {
      cancel?.()
      cancel = undefined
      draw()
    }
    const unsubscribe = this.source.subscribe((diffs) => budget.note(diffs))
    const detach = this.view.attach(() => {
      if (this.patient || this.source.done || budget.spend()) drawNow()
      else cancel ??= requestFrame(drawNow)
    })
    this.detach = () => {
      cancel?.()
      unsubscribe()
      detach()
    }
    this.reader?.retain()
    draw()
  }

  /** The next step ends the message where it is. */
  stop(): void {
    this.draw = undefined
    this.detach?.()
    this.reader?.stop()
  }

  /** At most `height` lines stay live. The screen wraps code at `columns`. */
  step(width: number, height: number, columns = width): Step {
    const {layout} = this
    const stopped = !this.draw
    const blocks = this.view.read()
    const ended = stopped || this.view.done
    // Whoever ends a source of their own may print right after, so then nothing can wait.
    const patient = this.patient && !stopped && (!ended || !!this.reader)
    const lines = layout.draw(blocks, {width, columns}, ended, patient)
    const {loading} = layout
    if (loading !== this.awaited) void (this.awaited = loading)?.then(() => this.draw?.())
    if (ended && !(patient && loading)) return {settled: lines, live: [], done: true}

    // While there is room, a line waits for a definition that may turn its brackets into a link.
    const held = this.settings.redraws ? lines.findIndex(({bracket}) => bracket) : -1
    const sure = held < 0 ? layout.sure : Math.min(layout.sure, held - 1)
    const settled = layout.settle(Math.max(sure, lines.length - height))
    return {settled, live: layout.lines, done: false}
  }
}
