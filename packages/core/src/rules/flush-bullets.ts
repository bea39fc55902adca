// Bullets under a numbered item belong to it, however little they are indented.
//
//   1. Soil
//   - loosen it
//   ^
import {skipSpace} from '../base/characters'
import {wait} from '../base/wait'
import type {Rule} from '../readers/hooks'
import type {Item, OpenList, StayRule} from '../readers/list'
import {endsList, isUnicodeBullet} from './unicode-bullets'

/** Whether this bullet is the first of a list inside the current item. */
function startsSublist(bullet: Item, list: OpenList, didBefore: boolean): boolean {
  const {item} = list
  const indented = bullet.indent > item.indent
  if (!item.number) {
    return isUnicodeBullet(bullet.marker) && (indented || /[◦○▪▫‣–]/.test(bullet.marker))
  }
  // The other way round, the numbers are inside the bullets.
  //
  //   - Soil
  //   1. loosen it
  //   - Seeds
  if (!indented && item.number.length === 1 && list.count >= Number(item.number)) {
    if (list.before.startsWith(`${bullet.marker} `)) return false
  }
  // After a blank line, bullets at the end of a plain numbered list are a list of their own.
  return !list.afterBlank || indented || didBefore || list.count === 1
}

function stays(): StayRule {
  /** The last item that has such a list, and the first bullet of that. */
  let last: {item: Item; bullet: Item; skip: number} | undefined

  return (place, list) => {
    const {item} = list
    const own = last?.item === item ? last : undefined
    const indent = skipSpace(place.line, place.from) - place.from
    if (own && indent >= own.skip + 2) return {skip: own.skip}
    if (indent >= item.size) return undefined
    const bullet = list.scan(place)
    if (bullet === wait) return wait
    if (!bullet)
      return own && isUnicodeBullet(own.bullet.marker) ? endsList(place, own.bullet) : undefined
    // The same bullet is the next item, unless wide spaces indent it further.
    const next = bullet.marker === item.marker && bullet.indent <= Math.max(indent, item.indent)
    if (bullet.number || bullet.blank || next) return undefined
    if (own) return {skip: Math.min(indent, own.skip)}
    if (!startsSublist(bullet, list, last !== undefined)) return undefined
    return {skip: indent, then: () => (last = {item, bullet, skip: indent})}
  }
}

export const flushBullets: Rule = {stays}
