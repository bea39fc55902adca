// A sentence that is glued to a table's last row, or stands right under it, is a paragraph.
//
//   | photos | cache |After that, restart.
//                     ^
import {skipSpace} from '../base/characters'
import {wait} from '../base/wait'
import type {Rule} from '../readers/hooks'

/** A line without a pipe that is this long is no label between two rows. */
const long = 40
const endsSentence = /[.!?:。！？：][*_)"”]*[ \t\0]*$/

/** As against a label, which is a few words or all bold. */
const isProse = (line: string) =>
  endsSentence.test(line.slice(-8)) ||
  /[:：]\** \S/.test(line) ||
  /^(?!\*\*)(?:\S+ ){3}\S/.test(line)

export const proseAfterTables: Rule = {
  surplus(row, pipes, last) {
    const pipe = pipes[last] ?? 0
    if (row[0] !== '|' || pipes.length > last + 1) return undefined
    const end = skipSpace(row, pipe + 1)
    const text = row.slice(end)
    // Otherwise it is one more cell in a row that lacks its last pipe, and more rows may follow.
    const glued = end === pipe + 1 && row[pipe - 1] === ' '
    const sentence = text.length > 15 && endsSentence.test(text.slice(-8))
    return glued || sentence ? {pipes: [...pipes], end} : undefined
  },

  notRow(line, complete, {header, columns, previous}) {
    // Without a pipe at its end, the row before may have a cell that runs on.
    if (columns < 2 || header[0] !== '|' || !previous.trimEnd().endsWith('|')) return undefined
    if (/[|｜│]/.test(line.slice(0, long))) return undefined
    if (line.length >= long) return true
    return complete ? isProse(line) || undefined : wait
  }
}
