import type {Options} from '@dripmark/core'
import {check, type Labels} from '../base/options'

/** For each kind of content, `true` keeps it, `false` leaves it out, and a function gives its text. */
export interface PlainOptions extends Options {
  /** Whether the model's reasoning is included. Default false. */
  reasoning?: boolean
  /** Code blocks. `toText` keeps them by default, and `sentences` leaves them out. */
  code?: boolean | ((code: string, language: string) => string)
  /** A function gets each row under the header. Default true. */
  tables?: boolean | ((cells: string[], header: string[]) => string)
  /** Formulas. Default true, which gives their TeX. */
  math?: boolean | ((tex: string, display: boolean) => string)
  /** URLs that stand in the text. `toText` keeps them by default, and `sentences` gives the host. */
  urls?: boolean | ((url: string) => string)
  /** The titles of callouts. */
  labels?: Labels
}

export function checkOptions(options: PlainOptions): void {
  check(typeof options === 'object' && options, 'options', 'an object')
  check(typeof (options.reasoning ?? false) === 'boolean', 'reasoning', 'a boolean')
  for (const name of ['code', 'tables', 'math', 'urls'] as const) {
    check(
      /^(boolean|function)$/.test(typeof (options[name] ?? true)),
      name,
      'a boolean or a function'
    )
  }
}
