import type {Element, Properties} from 'hast'
import type {List, ListItem} from 'mdast'
import {h, lines, newline, text} from '../base/hast'
import {plainText} from '../base/plain-text'
import type {Content} from '../base/plugin'
import type {Converter} from './converter'
import {dataOf} from '../base/data'
import {createMapper} from './mapper'

const isLoose = 1
const hasTask = 2
const mapFlags = /* @__PURE__ */ createMapper<number>()

/** What an item and those before it say of their list. */
const flagsUpTo = (item: ListItem, _: number, before = 0) =>
  before | ((item.spread ?? item.children.length > 1) ? isLoose : 0) | (isTask(item) ? hasTask : 0)

export function list(node: List, state: Converter): Element {
  const flags = state.memory
    ? (mapFlags(node.children, 0, flagsUpTo).at(-1) ?? 0)
    : node.children.reduce((before, item) => flagsUpTo(item, 0, before), 0)
  const loose = !!node.spread || !!(flags & isLoose)
  const properties: Properties = {}
  if (typeof node.start === 'number' && node.start !== 1) properties.start = node.start
  if (flags & hasTask) properties.className = ['contains-task-list']
  const items = state.rows<ListItem>(node, `${loose}`, (item) => listItem(item, loose, state))
  return state.element(node, node.ordered ? 'ol' : 'ul', properties, lines(items))
}

const isTask = (item: ListItem) => typeof item.checked === 'boolean'

export const isParagraph = (node: Content | undefined): node is Element & {tagName: 'p'} =>
  node?.type === 'element' && node.tagName === 'p'

// Once the reader has clicked a box, its attribute no longer moves it. These do, if the text changes.
const setters = [false, true].map((checked) => (box: HTMLElement) => {
  ;(box as HTMLInputElement).checked = checked
})

function checkbox({checked, children: [head]}: ListItem, {settings}: Converter): Element {
  const properties = {type: 'checkbox', checked: !!checked}
  if (!settings.onTask) return h('input', {...properties, disabled: true})
  const ariaLabel = head?.type === 'paragraph' ? plainText(head) : ''
  const box = h('input', {...properties, ariaLabel, dataTask: ''})
  return {...box, data: {mount: setters[Number(checked)]}}
}

function listItem(node: ListItem, loose: boolean, state: Converter): Element {
  const blocks = state.all(node, true)
  if (isTask(node)) {
    const box = checkbox(node, state)
    const head = blocks[0]
    if (!isParagraph(head)) blocks.unshift(h('p', {}, [box]))
    else
      blocks[0] = {
        ...head,
        children: [box, text(head.children.length ? ' ' : ''), ...head.children]
      }
  }

  const children: Content[] = []
  let bare = true
  for (let index = 0; index < blocks.length; index++) {
    const block = blocks[index]!
    bare = !loose && isParagraph(block)
    if (index > 0 || !bare) children.push(newline)
    if (bare) for (const child of (block as Element).children) children.push(child)
    else children.push(block)
  }
  if (!bare) children.push(newline)
  const properties: Properties = isTask(node) ? {className: ['task-list-item']} : {}
  const {value} = dataOf(node)
  if (typeof value === 'number') properties.value = `${value}`
  return state.element(node, 'li', properties, children)
}
