// Each `{#each}` item and `{#if}` costs Svelte several effects, so this leaves it as few as can be.
import {findComponent, type ViewElement, type ViewNode} from '@dripmark/render/view'
import {createAttachmentKey, type Attachment} from 'svelte/attachments'
import type {Types} from './types.js'

/** A node that is no text, and the text that follows it. */
export interface Row {
  view: Exclude<ViewNode, {type: 'text'}>
  tail: string
  found: ReturnType<typeof findComponent<NonNullable<Types>[string] & {}>>
}

/** The last row of each node: Svelte skips an item that is the same object. */
export type Known = WeakMap<ViewNode, Row>

export const leadOf = ([first]: readonly ViewNode[]) => (first?.type === 'text' ? first.value : '')

export function rowsOf(views: readonly ViewNode[], types: Types, known: Known): Row[] {
  const rows: Row[] = []
  for (const [index, view] of views.entries()) {
    if (view.type === 'text') continue
    const next = views[index + 1]
    const tail = next?.type === 'text' ? next.value : ''
    let row = known.get(view)
    if (row?.tail !== tail) {
      row = {view, tail, found: view.type === 'element' ? findComponent(view, types) : undefined}
      known.set(view, row)
    }
    rows.push(row)
  }
  return rows
}

export const isEmpty = ({tag, ref, children}: ViewElement) =>
  children.length === 0 && (!!ref || /^(area|br|col|hr|img|input|source|track|wbr)$/.test(tag))

const widget = createAttachmentKey()
const attachments = new WeakMap<object, Attachment>()

export function attributesOf({attributes, ref}: ViewElement): object {
  if (!ref) return attributes
  if (!attachments.has(ref)) {
    attachments.set(ref, (element) => {
      ref(element)
      return () => ref(null)
    })
  }
  return {...attributes, [widget]: attachments.get(ref)}
}
