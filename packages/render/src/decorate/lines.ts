// A browser lays out a run of text as a whole. So past its first lines, a long fence is put in
// groups that are blocks, and a chunk costs only the last group.
import type {Element} from 'hast'
import {h, text} from '../base/hast'
import {codeIn} from './recognise'

const fiftyLines = /(?:[^\n]*\n?){1,50}/g
/** So many groups' worth of lines stay one text, so a short fence has no groups. */
const lead = 2

/** The groups that each block last had. Those that are unchanged keep their identity. */
const known = new WeakMap<object, [string, Element][]>()

export function groupLines(pre: Element, block: object): Element {
  const code = codeIn(pre)!
  const [only, more] = code.children
  if (only?.type !== 'text' || more) return pre
  const parts = only.value.match(fiftyLines)!.filter(Boolean)
  if (parts.length <= lead) return pre
  const old = known.get(block)
  const groups = parts
    .slice(lead)
    .map((part, index): [string, Element] =>
      old?.[index]?.[0] === part
        ? old[index]
        : [part, h('span', {className: ['dripmark-lines']}, [text(part)])]
    )
  known.set(block, groups)
  const children = [text(parts.slice(0, lead).join('')), ...groups.map(([, group]) => group)]
  return {...pre, children: [{...code, children}]}
}
