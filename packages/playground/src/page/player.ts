// The buttons, the status and the progress of the answer that is playing.
import type {PlaybackChange, StreamRequest} from '../api'
import {byId} from './elements'
import {drawInspector} from './inspector'
import {clearProblem, showProblem} from './problem'
import {Run} from './run'

const toggle = byId('toggle', HTMLButtonElement)
const step = byId('step', HTMLButtonElement)
const stop = byId('stop', HTMLButtonElement)
const status = byId('status', HTMLElement)
const progress = byId('progress', HTMLProgressElement)

const statuses = {
  connecting: 'Connecting',
  streaming: 'Streaming',
  reconnecting: 'Reconnecting',
  done: 'Done',
  error: 'Failed',
  closed: 'Stopped'
}

export class Player {
  run: Run | undefined
  private paused = false
  private frame: number | undefined

  /** `onRun` hears of each new run, to show it. */
  constructor(
    private readonly readRequest: () => StreamRequest,
    private readonly onRun: () => void
  ) {
    byId('restart', HTMLButtonElement).addEventListener('click', () => this.start())
    toggle.addEventListener('click', () => {
      if (this.running()) this.change({paused: !this.paused})
      else this.start()
    })
    stop.addEventListener('click', () => this.run?.connection.close())
    step.addEventListener('click', () => {
      if (!this.running()) this.start(true)
      this.change({paused: true, step: true})
    })
  }

  start(paused = false): void {
    this.run?.connection.close()
    clearProblem()
    this.paused = paused
    const run = new Run({...this.readRequest(), paused}, () => this.schedule())
    void run.connection.finished.then(() => {
      if (run.connection.error) showProblem(run.connection.error)
    })
    this.run = run
    this.onRun()
    this.draw()
  }

  change(change: PlaybackChange): void {
    this.paused = change.paused ?? this.paused
    this.run?.change(change).catch(showProblem)
    this.schedule()
  }

  private running(): boolean {
    return this.run?.connection.done === false
  }

  private schedule(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined
      this.draw()
    })
  }

  private draw(): void {
    if (!this.run) return
    const {connection, counts, request} = this.run
    const state = this.running() && this.paused ? 'Paused' : statuses[connection.status]
    // Writing the same words again would make a screen reader repeat them.
    if (status.textContent !== state) {
      status.textContent = state
      status.dataset.state = state.toLowerCase()
      toggle.textContent = this.running() && !this.paused ? 'Pause' : 'Play'
    }
    // Not `disabled`, which would take the focus away from whoever pressed it.
    stop.ariaDisabled = String(!this.running())
    progress.value = counts.characters / Math.max(1, request.text.length)
    drawInspector(this.run)
  }
}
