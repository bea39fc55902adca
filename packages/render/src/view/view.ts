import type {Block, Source} from '@dripmark/core'
import {check} from '../options'
import {Renderer} from '../renderer'
import {attachBehaviour} from './behaviour'
import {createFrames, keysOf} from './frames'
import {Sleep} from './lazy'
import {LiveSettings} from './live-settings'
import {holdSelection} from './selection'
import type {Frame, ViewOptions} from './types'

/** All that an adapter needs. Making one has no side effect, so it is safe on a server. */
export interface View {
  /** What to draw now. The same object until something changes. */
  readonly frame: Frame
  /** Hands over the latest props. Cheap when nothing changed. */
  update(source: Source, options: ViewOptions): void
  /**
   * `update` for the middle of a render, so that one render shows the change. It tells nobody: read
   * `frame` afterwards, and call `update` once that is in the DOM. `read` may feed the source.
   */
  prepare(read: () => Source, options: ViewOptions): void
  /** Call it when the first frame is in the DOM. `draw` gets the later ones. Returns the undo. */
  attach(root: HTMLElement, draw: (frame: Frame) => void): () => void
  /** Call these two around each later change of the DOM. */
  beforeDraw(): void
  afterDraw(): void
}

export function createView(source: Source, options: ViewOptions = {}): View {
  const live = typeof document !== 'undefined'
  const config = new LiveSettings(report)
  const {settings} = config
  /** Errors from a frame that a framework makes in a render, where no state may be set. */
  let early: unknown[] | undefined = live ? [] : undefined
  let target: {root: HTMLElement; draw: (frame: Frame) => void} | undefined
  let behaviour: ReturnType<typeof attachBehaviour> | undefined
  let unwatch: (() => void) | undefined
  let unsubscribe: (() => void) | undefined
  let restoreSelection: (() => void) | undefined
  let request: number | undefined
  let messages = 0
  let drawing = false
  let stale = false
  let refreshing = false
  let preparing = false
  /** `prepare` has made a frame that is not yet in the DOM. */
  let ahead = false
  /** The source or the plugins are not those that `connect` saw. */
  let detached = false
  let blocks: readonly Block[]
  /** The blocks that the plugins last heard of. */
  let told: readonly Block[] | undefined

  checkSource(source)
  config.set(options)
  let sleep = newSleep()
  let renderer = newRenderer()
  let frames = newFrames()
  let frame = nextFrame()

  function report(error: unknown) {
    if (early) early.push(error)
    else (config.options.onError ?? console.error)(error)
  }

  function newSleep() {
    return config.options.lazy && source.done ? new Sleep(source.blocks) : undefined
  }

  function newRenderer() {
    return new Renderer(settings, {live, far: sleep?.far, changed: refresh})
  }

  function newFrames() {
    return createFrames(`${messages++}:`, (key, error) => renderer.fail(key, error))
  }

  function nextFrame() {
    stale = false
    blocks = source.blocks
    return frames(renderer, blocks, !source.done, config.options.cards, !!sleep?.asleep)
  }

  function isUrgent() {
    return config.options.schedule === 'sync' || source.done
  }

  // A hidden tab gets no animation frames. Its one request waits, and then draws the latest state.
  function schedule() {
    stale = true
    if (!target || preparing) return
    if (isUrgent()) publish()
    else wait()
  }

  /** A library that has loaded refreshes many elements, each in a microtask of its own. */
  function refresh() {
    stale = true
    if (!refreshing)
      queueMicrotask(() => {
        refreshing = false
        if (stale) schedule()
      })
    refreshing = true
  }

  function wait() {
    request ??= requestAnimationFrame(publish)
  }

  function cancel() {
    if (request !== undefined) cancelAnimationFrame(request)
    request = undefined
  }

  function publish() {
    cancel()
    // A component or `onError` may cause a change in the middle of a draw.
    stale = true
    if (drawing) return
    drawing = true
    try {
      while (stale && target) {
        const oldFrame = frame
        frame = nextFrame()
        if (frame !== oldFrame) target?.draw(frame)
        else if (blocks !== told) rendered()
      }
    } finally {
      drawing = false
    }
  }

  function rendered() {
    behaviour?.rendered((told = blocks))
  }

  function disconnect() {
    cancel()
    unsubscribe?.()
    unwatch?.()
    behaviour?.detach()
    unsubscribe = unwatch = behaviour = undefined
  }

  function connect() {
    disconnect()
    detached = false
    if (!target) return
    unsubscribe = source.subscribe(schedule)
    behaviour = attachBehaviour(target.root, source, settings, setImage)
    unwatch = sleep?.attach(
      target.root,
      () => keysOf(frame.children),
      (key) => {
        if (!key || renderer.wake(key)) publish()
      }
    )
  }

  function setImage(url: string, failed: boolean) {
    // The app's own component has its own way with an image that fails.
    if (failed && config.options.components?.img) return
    if (failed) (settings.failed ??= new Set()).add(url)
    else if (!settings.failed?.delete(url)) (settings.clicked ??= new Set()).add(url)
    renderer.recheck()
    // Many images may fail at once.
    if (failed) wait()
    else publish()
  }

  /** Tells whether there is anything to draw for it. */
  function take(nextSource: Source, nextOptions: ViewOptions) {
    checkSource(nextSource)
    if (config.options.cards !== nextOptions.cards) stale = true
    const change = config.set(nextOptions)
    if (settings.plugins.some((plugin) => !!plugin.input)) stale = true
    const moved = nextSource !== source
    source = nextSource
    const woken = !!sleep && !nextOptions.lazy
    if (moved || woken) sleep = newSleep()
    if (moved) {
      frames = newFrames()
      settings.failed = undefined
    }
    if (moved || woken || change === 'all') {
      renderer = newRenderer()
      detached = true
    } else if (change) renderer.recheck()
    return moved || woken || !!change
  }

  function reportEarly() {
    const errors = early
    early = undefined
    errors?.forEach(report)
  }

  return {
    get frame() {
      return frame
    },
    update(nextSource, nextOptions) {
      const changed = take(nextSource, nextOptions)
      if (detached) {
        connect()
        if (ahead) rendered()
      }
      if (!target) return
      reportEarly()
      // A prepared frame was this animation frame's draw, so more text waits for the next.
      const waits = stale || (ahead && !isUrgent())
      ahead = false
      if (changed || (stale && isUrgent())) publish()
      else if (waits) wait()
    },
    prepare(read, nextOptions) {
      if (!target) return
      early ??= []
      preparing = true
      try {
        const changed = take(read(), nextOptions)
        if (changed || (stale && (ahead || request === undefined || isUrgent()))) {
          const old = frame
          frame = nextFrame()
          ahead ||= frame !== old
          // Nothing will be drawn, but the plugins have yet to hear of the blocks.
          if (!ahead && (changed || blocks !== told)) stale = true
        }
      } finally {
        preparing = false
      }
    },
    attach(root, draw) {
      target = {root, draw}
      connect()
      reportEarly()
      rendered()
      publish()
      return () => {
        target = undefined
        disconnect()
      }
    },
    beforeDraw() {
      restoreSelection = target && holdSelection(target.root)
    },
    afterDraw() {
      restoreSelection?.()
      restoreSelection = undefined
      rendered()
    }
  }
}

function checkSource(source: Source | undefined) {
  const use = 'an object with `blocks`, `done` and `subscribe`, such as `createStream()` gives'
  check(typeof source?.subscribe === 'function', 'source', use)
}
