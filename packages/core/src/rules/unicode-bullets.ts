// Typographic bullets start list items.
//
//   Pack:
//   • a torch
//   ^
import {skipSpace} from '../base/characters'
import {wait} from '../base/wait'
import type {Rule} from '../readers/hooks'
import {itemAt, type LinePlace} from '../readers/list'

const bullets = '•●◦○▪▫■‣⁃・·–－'
const wideSpaces = '\u00a0\u2002\u2003\u3000'

export const isUnicodeBullet = (marker: string): boolean => bullets.includes(marker)

// A dash also starts a line of dialogue, or the name under a quotation.
//
//   Less is more.
//   – Mies
function isDashInList({previous, sibling}: LinePlace, indented: boolean): boolean {
  if (indented || (sibling && !sibling.number)) return true
  const before = previous().trim()
  if (/^(?:[#•●◦]|[-*] |\d+[.)] )/.test(before) || /\*\*$/.test(before.slice(-2))) return true
  // Under another dash, that one has started no list.
  return !/^[>–－-][^-]/.test(before) && !/[.!?…"”»。！？」][*_]?$/.test(before.slice(-2))
}

export const unicodeBullets: Rule = {
  item(place) {
    const {line, from, complete} = place
    const start = skipSpace(line, from, 3)
    let at = start
    while (at < start + 8 && wideSpaces.includes(line[at] ?? '\n')) at = skipSpace(line, at + 1, 3)
    const marker = line[at]
    if (marker === undefined) return at > start && !complete ? wait : undefined
    const dash = '–－-'.includes(marker)
    if (dash && at + 1 === line.length && !complete) return wait
    // CJK needs no space after a dash.
    const cjk = dash && /[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]/.test(line.charAt(at + 1))
    if (!isUnicodeBullet(marker) && !cjk) return undefined
    if (dash && !isDashInList(place, at > 0)) return undefined
    // `– log p` and `– 3x` are terms of a sum.
    const rest = dash && !place.sibling ? line.slice(at + 1, at + 7) : 'none'
    if (!complete && /^ [a-z\d(]{0,3}$/.test(rest)) return wait
    if (/^ (?:(?:log|ln|sin|cos|exp)\b|\d[a-z(]\W|\(\d)/.test(rest)) return undefined
    // `・・・` is an ellipsis and `●●●○○` a rating.
    const hugs = cjk || ('•・'.includes(marker) && !isUnicodeBullet(line[at + 1] ?? ''))
    const wide = wideSpaces.includes(line[at + 1] ?? '\n')
    const item = itemAt(place, at, '', line.slice(at, at + (wide ? 2 : 1)), hugs || wide)
    return item && item !== wait ? {...item, marker} : item
  },

  // Such lists are seldom followed by a blank line, and their wrapped lines are indented.
  //
  //   • a rope
  //   Then set off.
  //   ^
  stays: () => (place, list) =>
    isUnicodeBullet(list.item.marker) && place.line.charAt(place.from) > ' ' ? 'ends' : undefined
}
