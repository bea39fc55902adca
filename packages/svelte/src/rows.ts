// Each `{#each}` item and `{#if}` costs Svelte several effects, so this leaves it as few as can be.
import {findComponent, quietPropsOf, type ViewElement, type ViewNode} from '@dripmark/render/view'
import {createAttachmentKey, type Attachment} from 'svelte/attachments'
import {withQuiet} from './quiet.js'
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

function find(view: ViewElement, types: Types): Row['found'] {
  const found = findComponent(view, types)
  if (!found || found.props || !quietPropsOf(view.node)) return found
  return {...found, component: withQuiet(found.component)}
}

export function rowsOf(views: readonly ViewNode[], types: Types, known: Known): Row[] {
  const rows: Row[] = []
  for (const [index, view] of views.entries()) {
    if (view.type === 'text') continue
    const next = views[index + 1]
    const tail = next?.type === 'text' ? next.value : ''
    let row = known.get(view)
    if (row?.tail !== tail) {
      row = {view, tail, found: view.type === 'element' ? find(view, types) : undefined}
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
