import type {ViewHost} from '../base/host'

interface Painter {
  /** Whether anyone is there to draw for. */
  listens(): boolean
  /** Whether a change must not wait for the host's next frame. */
  isUrgent(): boolean
  draw(): void
}

/** Decides when a view draws: at most once in each of the host's frames, and never inside a draw. */
export class Clock {
  /** Something has changed since the last draw. */
  stale = false
  /** Set while a frame has been asked for. */
  private request?: () => void
  private drawing = false
  private refreshing = false

  constructor(
    private readonly host: ViewHost,
    private readonly painter: Painter
  ) {}

  get waiting() {
    return !!this.request
  }

  // A hidden tab gets no animation frames. Its one request waits, and then draws the latest state.
  schedule = () => {
    this.stale = true
    if (!this.painter.listens()) return
    if (this.painter.isUrgent()) this.publish()
    else this.wait()
  }

  /** A library that has loaded refreshes many elements, each in a microtask of its own. */
  refresh = () => {
    this.stale = true
    if (this.refreshing) return
    this.refreshing = true
    queueMicrotask(() => {
      this.refreshing = false
      if (this.stale) this.schedule()
    })
  }

  wait() {
    this.request ??= this.host.requestFrame(() => this.publish())
  }

  cancel() {
    this.request?.()
    this.request = undefined
  }

  publish() {
    this.cancel()
    // A component or `onError` may cause a change in the middle of a draw.
    this.stale = true
    if (this.drawing) return
    this.drawing = true
    try {
      while (this.stale && this.painter.listens()) {
        this.stale = false
        this.painter.draw()
      }
    } finally {
      this.drawing = false
    }
  }
}
