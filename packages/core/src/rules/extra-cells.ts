// What a row has beyond the header's columns stays, as text in its last cell.
//
//   | Day | Plan |
//   |---|---|
//   | Mon | swim | bring a towel |
//                ^
import {runStart} from '../base/characters'
import type {Rule} from '../readers/hooks'

export const extraCells: Rule = {
  surplus(row, pipes, last) {
    const end = runStart(row, '| \t\0')
    // An escaped pipe at the end is text too, so only real ones count.
    return {pipes: pipes.filter((at, index) => index < last || at >= end), end: row.length}
  }
}
