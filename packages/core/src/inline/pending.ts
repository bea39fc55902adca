// Edits at the very end of a preview, inside whatever pending spans it ends in.
import {isText, text, type Tree} from '../base/tree'

export const isPending = (node: Tree | undefined): node is Tree =>
  !!node?.data && 'pending' in node.data

/** A copy with `edit` applied to the innermost list. Spans that end up empty are left out. */
export function editEnd(nodes: readonly Tree[], edit: (list: Tree[]) => void): Tree[] {
  const list = [...nodes]
  const last = list.at(-1)
  if (!isPending(last) || !last.children) {
    edit(list)
    return list
  }
  const children = editEnd(last.children, edit)
  list.pop()
  if (last.type === 'image') {
    const {children: label, ...image} = last
    list.push({...image, alt: children.map(textOf).join('')} as Tree)
  } else if (children.length > 0) list.push({...last, children})
  return list
}

/** Whether plain text would go into a node that is there. */
export function endsInValue(nodes: readonly Tree[]): boolean {
  const last = nodes.at(-1)
  if (!isPending(last)) return isText(last)
  return last.children ? endsInValue(last.children) : last.value !== undefined
}

/** Adds plain text. Returns whether it went into a node that was there. */
export function appendTo(list: Tree[], value: string): boolean {
  const last = list.at(-1)
  const grows = isText(last) || (isPending(last) && last.value !== undefined)
  if (!grows) list.push(text(value))
  else if (last.data) list[list.length - 1] = {...last, value: `${last.value}${value}`}
  else list[list.length - 1] = text(`${last.value}${value}`)
  return grows
}

/** Takes characters off the text that the list ends with. */
export function dropEnd(list: Tree[], count: number): void {
  const last = list.at(-1)
  if (count === 0 || !isText(last)) return
  list.pop()
  if (last.value.length > count) list.push(text(last.value.slice(0, -count)))
}

/** Takes characters off the text that the list starts with. */
export function dropStart(list: Tree[], count: number): void {
  const first = list[0]
  if (count === 0 || !isText(first)) return
  if (first.value.length > count) list[0] = text(first.value.slice(count))
  else list.shift()
}

export const textOf = (node: Tree): string =>
  node.value ?? node.children?.map(textOf).join('') ?? ''
