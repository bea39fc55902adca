import type {Source} from '@dripmark/core'
import {check, type RenderOptions, type Task} from './options'

export interface ViewOptions extends RenderOptions {
  /** Whether changes are drawn once per animation frame (the default) or at once. */
  schedule?: 'frame' | 'sync'
  /**
   * For long threads: a finished message skips layout, and plugins leave its code, formulas and tables alone,
   * until the reader nears it. Default false.
   */
  lazy?: boolean
  /** What the component `$card` shows between the blocks. A function is read whenever the source changes. */
  cards?: Cards | (() => Cards)
  /** With this, the reader can check and uncheck task items. The text does not change by itself. */
  onTaskToggle?: (task: Task) => void
}

/** Something of the app's own at a place in the text. Those with one `type` and `id` are one card. */
export interface Card {
  /** In UTF-16 units. The card follows the last block that starts before it. */
  readonly offset: number
  readonly type?: string
  readonly id?: string | number
}

type Cards = readonly (Card | (Card & Record<string, unknown>))[]

export function checkSource(source: Source | undefined) {
  const use = 'an object with `blocks`, `done` and `subscribe`, such as `createStream()` gives'
  check(typeof source?.subscribe === 'function', 'source', use)
}
