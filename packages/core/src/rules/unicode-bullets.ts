// Typographic bullets start list items, and so do the digits of other scripts.
//
//   Pack:
//   • a torch
//   ^
import {isSpace, skipSpace} from '../base/characters'
import {wait, type Wait} from '../base/wait'
import type {Rule} from '../readers/hooks'
import {itemAt, prefixSize, type Item, type LinePlace, type Scan} from '../readers/list'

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

// A sentence under a speaker is speech too.
//
//   Marta:
//   – Is it far?
//   ^
function isSpeech({line, complete, previous}: LinePlace, at: number): boolean | Wait {
  const speaker = /^[*_]*\p{Lu}[\p{L}.]*(?: [\p{L}\d]+)?[*_]*:[*_ ]*$|[а-я]: *$/u
  const label = previous().slice(-40)
  if (!speaker.test(label)) return false
  const [sentence, stop] =
    /^ \p{Lu}.{0,160}?(?:([.!?…] )|$)/u.exec(line.slice(at + 1) + (complete ? ' ' : '')) ?? []
  // Under `Tips:` or `Summary:`, a statement is an item.
  if (stop) return stop !== '. ' || !/(?:[^aiu]s|tion|mary)\W*$/.test(label)
  return !!sentence && !complete && wait
}

/** Persian, Arabic, Hindi and Bengali digits, and a wide space after a marker. */
const foreign = /^(?:[-*]|\d+[.)])[\u00a0\u2002\u2003\u202f]|^[۰-۹٠-٩०-९০-৯]+/

const mayStart = new RegExp(`^[${bullets}${wideSpaces}-]|${foreign.source}`)

/** The item that is there if those are read as plain digits and a plain space. */
function plainItem(place: LinePlace, at: number, scan: Scan): ReturnType<Scan> {
  const {line, sibling} = place
  const plain = foreign.exec(line.slice(at, at + 10))?.[0].replace(/[^ -~]/g, (char) => {
    const code = char.charCodeAt(0)
    return /\s/.test(char) ? ' ' : `${(code > 0x900 ? code - 6 : code) & 15}`
  })
  if (!plain) return undefined
  const rest = line.slice(at + plain.length)
  // A minus is often tied to its number in this way.
  if (plain === '- ' && !sibling && /^\d/.test(rest)) return undefined
  const item = scan({...place, line: line.slice(0, at) + plain + rest})
  if (!item || item === wait) return item
  return item.blank ? undefined : {...item, written: line.slice(at, at + item.number.length)}
}

// Such lists are seldom followed by a blank line, so a line at the left edge ends one. A line that
// starts as no paragraph does goes on with the item, as does one that wide spaces indent or that a
// colon announces.
//
//   • a rope
//   Then set off.
//   ^
export function endsList(place: LinePlace, bullet: Item): 'ends' | Wait | undefined {
  const {line, from, complete, previous} = place
  if (isSpace(line[from])) return undefined
  const start = line.slice(from, from + 12)
  const indent = start.search(/\S/)
  if (indent < 0 && start.length < 12) return complete ? 'ends' : wait
  const goesOn =
    indent < 0 ||
    indent > bullet.indent ||
    /[\p{Ll}(（=←-⇿➔-➾]/u.test(start.charAt(indent)) ||
    /[:：] *$/.test(previous().slice(-3))
  return goesOn ? undefined : 'ends'
}

export const unicodeBullets: Rule = {
  item(place, scan) {
    const {line, from, complete} = place
    const start = skipSpace(line, from, 3)
    if (!mayStart.test(line.slice(start, start + 10))) return undefined
    const plain = plainItem(place, start, scan)
    if (plain) return plain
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
    const speech = dash && at === 0 && !place.sibling && isSpeech(place, at)
    if (speech) return speech === wait ? wait : undefined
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

  stays: () => (place, list) => {
    const {marker, indent} = list.item
    if (!isUnicodeBullet(marker)) return undefined
    // A bullet that hugs its text is one column wide, but one space more is no level.
    if (skipSpace(place.line, place.from) - place.from !== indent + 1)
      return endsList(place, list.item)
    const item = list.scan(place)
    if (item === wait) return wait
    return item?.marker === marker ? {skip: prefixSize(item), item} : undefined
  }
}
