// The nodes of the chat dialect. A tag's name and attributes come from the model, so only a fixed
// list of names becomes elements, and no attribute but `open` reaches one.
import type {ContainerTag, InlineTag} from '@dripmark/core'
import type {Element} from 'hast'
import type {Blockquote} from 'mdast'
import {h, lines, text} from '../base/hast'
import type {Converter, Place} from './converter'
import {dataOf} from '../base/data'
import {isParagraph} from './list'

export function blockquote(node: Blockquote, state: Converter, place?: Place): Element {
  const children = state.blocks(node, place)
  const kind = node.data?.callout
  if (kind) {
    const title = state.settings.label(kind, kind.charAt(0).toUpperCase() + kind.slice(1))
    children.unshift(h('div', {className: ['dripmark-callout-title']}, [text(title)]))
  }
  return state.element(node, 'blockquote', kind ? {dataCallout: kind} : {}, lines(children))
}

export function containerTag(node: ContainerTag, state: Converter, place?: Place): Element {
  const name = node.name.toLowerCase()
  const children = state.blocks(node, place)
  const marks = {dataTag: node.name, dataPending: node.data?.pending && ''}
  let element
  if (dataOf(node).reasoning || name === 'think' || name === 'thinking') {
    const summary = h('summary', {}, [text(state.settings.label('reasoning', 'Reasoning'))])
    element = h('details', marks, [summary, ...lines(children)])
  } else if (name === 'summary') {
    const unwrapped = children.flatMap((child, index) =>
      index === 0 && isParagraph(child) ? child.children : child
    )
    element = h('summary', {}, unwrapped)
  } else if (name === 'details') {
    element = h('details', {open: 'open' in node.attributes}, lines(children))
  } else {
    element = h('div', marks, lines(children))
  }
  return {...element, data: {mdast: node}}
}

const inlineNames = /^(su[bp]|kbd|mark|[ubis]|strong|em|code|small|[uo]l|li|hr)$/

export function inlineTag(node: InlineTag, state: Converter): Element {
  const name = node.name.toLowerCase()
  const element = inlineNames.test(name)
    ? h(name, {}, state.all(node))
    : h('span', {dataTag: node.name}, state.all(node))
  return {...element, data: {mdast: node}}
}
