import {
  applyDiffs,
  type Block,
  type Diff,
  type DripmarkError,
  type Source
} from '@dripmark/core/diffs'
import type {Finish, PlacedPart} from '../part'
import {settle} from './settle'

/** A message that comes from a server. Listeners also hear of changes to the fields below. */
export interface Connection extends Source {
  /** The model's reasoning so far, as markdown. */
  readonly reasoning: string
  /** Citations, tool calls and the like, in the order in which they came. A change makes a new list. */
  readonly parts: readonly PlacedPart[]
  /** The last three are final, and make `done` true. */
  readonly status: 'connecting' | 'streaming' | 'reconnecting' | 'done' | 'error' | 'closed'
  /** Why the status is `'error'`. The blocks so far stay. */
  readonly error: DripmarkError | undefined
  /** Why the model stopped, once the server has said so. */
  readonly finish: Finish | undefined
  /** Resolves when `done` becomes true. It never rejects. */
  readonly finished: Promise<void>
  /** Stops reading, which cancels the server's source. The blocks so far stay. */
  close(): void
}

type Listener = (diffs: readonly Diff[]) => void
type Change = Partial<Pick<Connection, 'reasoning' | 'parts' | 'status' | 'error' | 'finish'>>

export interface State {
  connection: Connection
  /** Aborts when the connection is done. */
  signal: AbortSignal
  update(change: Change, diffs?: readonly Diff[]): void
}

/** `ending` gives the diffs that show what was held back, when the message ends. */
export function createState(ending: () => readonly Diff[]): State {
  const listeners = new Set<{listener: Listener}>()
  const controller = new AbortController()
  const queue: (() => void)[] = []
  const connection = {
    blocks: [] as readonly Block[],
    done: false,
    reasoning: '',
    parts: [] as readonly PlacedPart[],
    status: 'connecting' as Connection['status'],
    error: undefined,
    finish: undefined,
    finished: new Promise<void>((resolve) => {
      controller.signal.addEventListener('abort', () => resolve())
    }),
    subscribe(listener: Listener) {
      const entry = {listener}
      listeners.add(entry)
      return () => void listeners.delete(entry)
    },
    close: () => update({status: 'closed'})
  }

  /** A listener may call `close()`. Queueing that keeps the diffs in order for the other ones. */
  function update(change: Change, diffs: readonly Diff[] = []): void {
    if (queue.push(() => apply(change, diffs)) > 1) return
    try {
      for (const step of queue) step()
    } finally {
      queue.length = 0
    }
  }

  function apply(change: Change, diffs: readonly Diff[]): void {
    if (connection.done) return
    const {status = connection.status, reasoning = connection.reasoning} = change
    const same = status === connection.status && reasoning === connection.reasoning
    if (same && !change.parts && diffs.length === 0) return
    let blocks = diffs.length > 0 ? applyDiffs(connection.blocks, diffs) : connection.blocks
    const done = status === 'done' || status === 'error' || status === 'closed'
    const last = done ? settle(blocks, ending) : []
    if (last.length > 0) blocks = applyDiffs(blocks, last)
    Object.assign(connection, change, {blocks, done})

    const all = [...diffs, ...last]
    for (const entry of [...listeners]) {
      try {
        if (listeners.has(entry)) entry.listener(all)
      } catch (error) {
        console.error(error)
      }
    }
    if (done) controller.abort()
  }

  return {connection, signal: controller.signal, update}
}
