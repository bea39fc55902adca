// What is written cannot be taken back. So the look of an item depends only on itself and on those
// before it, never on whether the list turns out to be loose.
import type {List, ListItem, Nodes} from 'mdast'

const bullets = ['•', '◦', '▪']
const numbers = new WeakMap<ListItem, number>()

const givenNumber = (item: ListItem) => (item.data as {value?: number} | undefined)?.value

function numberOf({children, start}: List, index: number): number {
  let at = index
  let known = givenNumber(children[at]!)
  while (known === undefined && at > 0) {
    const item = children[--at]!
    known = givenNumber(item) ?? numbers.get(item)
  }
  const number = (known ?? start ?? 1) + index - at
  numbers.set(children[index]!, number)
  return number
}

/** `depth` counts the lists with bullets around this one. */
export function markerOf(list: List, index: number, depth: number): string {
  const {checked} = list.children[index]!
  const box = typeof checked === 'boolean' ? (checked ? '[✓] ' : '[ ] ') : ''
  if (list.ordered) return `${numberOf(list, index)}. ${box}`
  return box || `${bullets[depth % bullets.length]} `
}

/** In an item, a list hugs the text that leads to it. */
export const hugs = (before: Nodes | undefined, node: Nodes | undefined): boolean =>
  before?.type === 'paragraph' && node?.type === 'list'

/** An empty line follows an item that has one inside, and a numbered step that has parts. */
export function standsApart({ordered}: List, {children}: ListItem): boolean {
  if (children.length > 1 && ordered) return true
  return children.length > 2 || (children.length === 2 && !hugs(children[0], children[1]))
}
