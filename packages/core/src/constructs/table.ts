import type {Construct} from 'micromark-util-types'
import {restOfLine} from '../upstream/micromark'
import type {Hooks} from './hooks'
import {masked} from './masked'

/** The row with a letter for each `|` that ends no cell. */
export const maskRow = (hooks: Hooks, row: string, open?: (formula: string) => boolean): string =>
  hooks.cells.reduce((text, rule) => rule(text, hooks, open), row)

/** The stock table, which does not see those pipes. */
export const tableConstruct = (hooks: Hooks, stock: Construct): Construct =>
  masked(stock, (context) => {
    const start = context.now()
    const row = maskRow(hooks, restOfLine(context)).replaceAll('\0', '')
    return (code) => {
      if (code !== 124) return code
      const now = context.now()
      return now.line === start.line ? row.charCodeAt(now.column - start.column) : code
    }
  })
