import type {Block, Source} from '@dripmark/core'
import {pageHost, type ViewHost} from '../base/host'
import {checkSource, type ViewOptions} from '../base/view-options'
import {Renderer} from '../renderer/renderer'
import {wrapSource} from '../transform/wrap-source'
import {attachBehaviour} from './behaviour'
import {createFrames, keysOf} from '../frames/frames'
import {Clock} from './clock'
import {Sleep} from './lazy'
import {LiveSettings} from './live-settings'
import {holdSelection} from './selection'
import type {Frame} from '../frames/types'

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
  /**
   * Call it when the first frame shows. `draw` gets the later ones. A host with no DOM gives no
   * `root`. Returns the undo.
   */
  attach(root: HTMLElement | undefined, draw: (frame: Frame) => void): () => void
  /** Call these two around each later change of the DOM. */
  beforeDraw(): void
  afterDraw(): void
}

export function createView(
  given: Source,
  options: ViewOptions = {},
  host: ViewHost = pageHost()
): View {
  const {live} = host
  const config = new LiveSettings(report)
  const {settings} = config
  /** Errors from a frame that a framework makes in a render, where no state may be set. */
  let early: unknown[] | undefined = live ? [] : undefined
  let target: {root: HTMLElement | undefined; draw: (frame: Frame) => void} | undefined
  let behaviour: ReturnType<typeof attachBehaviour> | undefined
  let unwatch: (() => void) | undefined
  let unsubscribe: (() => void) | undefined
  let restoreSelection: (() => void) | undefined
  let messages = 0
  let preparing = false
  /** `prepare` has made a frame that is not yet in the DOM. */
  let ahead = false
  /** The source or the plugins are not those that `connect` saw. */
  let detached = false
  let blocks: readonly Block[]
  /** The blocks that the plugins last heard of. */
  let told: readonly Block[] | undefined

  const clock = new Clock(host, {listens: () => !!target && !preparing, isUrgent, draw: drawNext})

  checkSource(given)
  config.set(options)
  let source = newSource()
  let sleep = newSleep()
  let renderer = newRenderer()
  let frames = newFrames()
  let frame = nextFrame()

  function report(error: unknown) {
    if (early) early.push(error)
    else (config.options.onError ?? console.error)(error)
  }

  function newSource() {
    return live ? wrapSource(given, settings) : given
  }

  function newSleep() {
    return config.options.lazy && source.done ? new Sleep(source.blocks) : undefined
  }

  function newRenderer() {
    return new Renderer(settings, {live, far: sleep?.far, changed: clock.refresh})
  }

  function newFrames() {
    return createFrames(`${messages++}:`, (key, error) => renderer.fail(key, error))
  }

  function nextFrame() {
    clock.stale = false
    blocks = source.blocks
    return frames(renderer, blocks, !source.done, config.options.cards, !!sleep?.asleep)
  }

  function isUrgent() {
    return config.options.schedule === 'sync' || source.done
  }

  function drawNext() {
    const oldFrame = frame
    frame = nextFrame()
    if (frame !== oldFrame) target?.draw(frame)
    else if (blocks !== told) rendered()
  }

  function rendered() {
    behaviour?.rendered((told = blocks))
  }

  function disconnect() {
    clock.cancel()
    unsubscribe?.()
    unwatch?.()
    behaviour?.detach()
    unsubscribe = unwatch = behaviour = undefined
  }

  function connect() {
    disconnect()
    detached = false
    if (!target) return
    unsubscribe = source.subscribe(clock.schedule)
    if (!target.root) return
    behaviour = attachBehaviour(target.root, source, settings, setImage)
    unwatch = sleep?.attach(
      target.root,
      () => keysOf(frame.children),
      (key) => {
        if (!key || renderer.wake(key)) clock.publish()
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
    if (failed) clock.wait()
    else clock.publish()
  }

  /** Tells whether there is anything to draw for it. */
  function take(nextSource: Source, nextOptions: ViewOptions) {
    checkSource(nextSource)
    if (config.options.cards !== nextOptions.cards) clock.stale = true
    const {plugins} = settings
    const change = config.set(nextOptions)
    if (settings.plugins.some((plugin) => !!plugin.input)) clock.stale = true
    const moved = nextSource !== given
    given = nextSource
    if (moved || plugins !== settings.plugins) source = newSource()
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
      const waits = clock.stale || (ahead && !isUrgent())
      ahead = false
      if (changed || (clock.stale && isUrgent())) clock.publish()
      else if (waits) clock.wait()
    },
    prepare(read, nextOptions) {
      if (!target) return
      early ??= []
      preparing = true
      try {
        const changed = take(read(), nextOptions)
        if (changed || (clock.stale && (ahead || !clock.waiting || isUrgent()))) {
          const old = frame
          frame = nextFrame()
          ahead ||= frame !== old
          // Nothing will be drawn, but the plugins have yet to hear of the blocks.
          if (!ahead && (changed || blocks !== told)) clock.stale = true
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
      clock.publish()
      return () => {
        target = undefined
        disconnect()
      }
    },
    beforeDraw() {
      restoreSelection = target?.root && holdSelection(target.root)
    },
    afterDraw() {
      restoreSelection?.()
      restoreSelection = undefined
      rendered()
    }
  }
}
