// A block runs in the direction of most of its letters. A browser's `dir="auto"` goes by the first,
// which in Arabic, Hebrew or Persian is often that of a product's name or of code.
import type {Literal, Nodes, Parents} from 'mdast'

export type Direction = 'ltr' | 'rtl'

/** Beyond the basic plane, U+10800 to U+10FFF and U+1E800 to U+1EFFF are known by their first half. */
const rightToLeft = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/
const letter = /\p{L}/gu

/**
 * A block that is still open turns at most once, and early: when the other direction leads by this
 * many letters within the first `sample`. A Latin term in Arabic is far more common than the reverse.
 */
const lead = {rtl: 4, ltr: 16}
const sample = 80
/** Characters and nodes to look at in an open block, which may have no letters at all. */
const reach = 1000

export function hasRightToLeft(node: Nodes): boolean {
  const {children} = node as Partial<Parents>
  if (!children) return rightToLeft.test((node as Partial<Literal>).value ?? '')
  for (const child of children) if (hasRightToLeft(child)) return true
  return false
}

/** The direction of the first letter and that of the block. Both are missing if it has no letters. */
interface Directions {
  first?: Direction
  most?: Direction
}

/** For open blocks, by the child in which they settled. */
const settled = new WeakMap<Nodes, Directions>()

export function directionOf(block: Nodes, open: boolean): Directions {
  const children: Nodes[] = 'children' in block ? block.children : [block]
  const known = open && children.find((child) => settled.has(child))
  if (known) return settled.get(known)!
  const count = {ltr: 0, rtl: 0}
  let first: Direction | undefined
  let turned: Direction | undefined
  let left = open ? reach : Infinity

  /** Code, formulas, HTML and URLs are in no language. Tells whether to stop. */
  function visit(node: Nodes, counts: boolean): boolean {
    if (left-- <= 0) return true
    if ('children' in node) {
      const [head] = node.children
      const isUrl = node.type === 'link' && head?.type === 'text' && node.url.endsWith(head.value)
      return node.children.some((child) => visit(child, counts && !isUrl))
    }
    counts &&= node.type === 'text'
    if (!('value' in node) || (first && !counts)) return false
    for (const [found] of node.value.slice(0, left).matchAll(letter)) {
      const own = rightToLeft.test(found) ? 'rtl' : 'ltr'
      first ??= own
      if (!counts) return false
      count[own]++
      if (open && own !== first && count[own] - count[first] >= lead[own]) turned = own
      if (turned ?? (open && count.ltr + count.rtl >= sample)) return true
    }
    left -= node.value.length
    return false
  }

  const last = children.find((child) => visit(child, true))
  if (!open && count.ltr !== count.rtl) turned = count.ltr > count.rtl ? 'ltr' : 'rtl'
  const result = {first, most: turned ?? first}
  if (last) settled.set(last, result)
  return result
}
