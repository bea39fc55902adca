// Checks a block's hast and runs the trusted hooks on it. Each element has a slot that lasts while
// the element grows: it holds the last result and the plugins' state.
import type {Element, ElementContent} from 'hast'
import {createContext} from '../transform/context'
import {h, text} from '../base/hast'
import {keptCount, matcher} from '../base/match'
import type {Content, Plugin, PluginContext, Raw} from '../base/plugin'
import {guard, isAllowed} from '../safe/guard'
import {alike, sameItems} from '../base/same'
import {first, runHooks, type HookScope} from './hooks'
import {isPlain} from './plain'
import {fenceOf, formulaOf} from './recognise'

export interface Slot {
  kind: string
  parent?: Slot
  /** Its index among the parent's `inputs`, and where its output ends in the parent's `results`. */
  at: number
  end: number
  children: Slot[]
  inputs: readonly Content[]
  results: ElementContent[]
  input?: Element | Raw
  /** The render pass that made `output`. Another number means that the checks must run again. */
  epoch?: number
  /** What the hooks last got. */
  checked?: Element
  closed?: boolean
  output: ElementContent[]
  contexts?: Map<Plugin, PluginContext>
}

const none: never[] = []

export const createSlot = (kind: string): Slot => ({
  kind,
  parent: undefined,
  at: 0,
  end: 0,
  children: none,
  inputs: none,
  results: none,
  input: undefined,
  epoch: undefined,
  checked: undefined,
  closed: undefined,
  output: none,
  contexts: undefined
})

export const plainClass = 'dripmark-plain'

export const plainBlock = (value: string) =>
  h('p', {className: [plainClass], dir: 'auto'}, [text(value)])

const auto = {dir: 'auto'}

/** For a plain element at the top of its block. */
function withDirection(element: Element): Element {
  const {type, tagName, properties, children, data} = element
  if (tagName === 'hr') return element
  return {type, tagName, properties: Object.assign({}, properties, auto), children, data}
}

export function decorate(
  parent: Slot,
  inputs: readonly Content[],
  scope: HookScope,
  epoch: number,
  inLink = false
): ElementContent[] {
  const old = parent.children
  let kept = parent.epoch === epoch ? keptCount(old, parent.inputs, inputs) : 0
  // Text may have been joined with what followed it.
  while (kept > 0 && old[kept - 1]!.output.at(-1)?.type !== 'element') kept--
  const take = matcher(old, kept)
  const slots = old.slice(0, kept)
  const result = parent.results.slice(0, slots.at(-1)?.end ?? 0)
  for (let at = (slots.at(-1)?.at ?? -1) + 1; at < inputs.length; at++) {
    const input = inputs[at]!
    if (input.type === 'text') push(result, input)
    if (input.type !== 'element' && input.type !== 'raw') continue
    const kind = input.type === 'raw' ? '' : input.tagName
    const slot = take(kind) ?? newChild(kind, parent)
    slot.parent = parent
    if (slot.input !== input || slot.epoch !== epoch) {
      if (input.type === 'raw') updateRaw(slot, input, scope)
      else if (!slot.input && isPlain(input, scope.settings)) {
        slot.input = input
        slot.output = [(slot.checked = parent.parent ? input : withDirection(input))]
      } else updateElement(slot, input, scope, epoch, inLink)
      slot.epoch = epoch
    }
    slots.push(slot)
    for (const node of slot.output) push(result, node)
    slot.at = at
    slot.end = result.length
  }
  parent.children = slots
  parent.inputs = inputs
  // A short array that has grown has room for 17.
  return (parent.results = result.length < 17 ? result.slice() : result)
}

/** When a list turns loose, an item's content moves into a paragraph, and takes its slots along. */
function newChild(kind: string, parent: Slot): Slot {
  const slot = createSlot(kind)
  if (kind === 'p' && parent.kind === 'li' && parent.children[0]?.kind !== 'p') {
    slot.children = parent.children.filter((child) => child.parent === parent)
  }
  return slot
}

/** Joins text as an HTML parser would, so that a server's output hydrates. */
function push(nodes: ElementContent[], node: ElementContent) {
  if (node.type !== 'text') return void nodes.push(node)
  const last = nodes.at(-1)
  if (last?.type === 'text') nodes[nodes.length - 1] = text(last.value + node.value)
  else if (node.value) nodes.push(node)
}

function updateRaw(slot: Slot, input: Raw, scope: HookScope) {
  const known = slot.checked && alike(slot.input, input)
  slot.input = input
  if (known) return
  const {plugins} = scope.settings
  const drawn = first(plugins, (plugin) => plugin.html?.(input.value, context(slot, plugin, scope)))
  slot.checked = drawn ?? plainBlock(input.value)
  slot.output = [drawn || input.data?.block ? slot.checked : text(input.value)]
}

function updateElement(
  slot: Slot,
  input: Element,
  scope: HookScope,
  epoch: number,
  inLink: boolean
) {
  const {settings} = scope
  const tag = input.tagName
  const allowed = isAllowed(tag, settings)
  slot.input = input
  const children =
    allowed || settings.unwrapDisallowed
      ? decorate(slot, input.children, scope, epoch, inLink || (allowed && tag === 'a'))
      : []
  if (!allowed) {
    slot.checked = undefined
    slot.output = children
    return
  }

  const checked = guard(input, children, inLink, settings)
  if (!slot.parent?.parent && tag !== 'hr') checked.properties.dir ??= 'auto'
  const fence = tag === 'pre' ? fenceOf(input, scope.block.committed) : undefined
  // A transform may have copied the tree. An equal element must not be drawn twice.
  if (slot.checked && slot.closed === fence?.closed && sameElement(slot.checked, checked)) return
  // Without `checked`, the next pass runs the hooks again.
  const waits = (tag === 'table' || tag === 'pre' || !!formulaOf(checked)) && scope.waits()
  slot.checked = waits ? undefined : checked
  slot.closed = fence?.closed
  const hookTag = checked.tagName === tag ? tag : ''
  slot.output = [
    runHooks(checked, hookTag, fence, waits ? none : settings.plugins, scope, (plugin) =>
      context(slot, plugin, scope)
    )
  ]
}

const sameText = (left: ElementContent, right: ElementContent) =>
  left.type === 'text' && right.type === 'text' && left.value === right.value

const fieldsOf = ({data}: Element) => ({...data?.mdast, children: 0, mount: data?.mount})

const sameElement = (left: Element, right: Element) =>
  left.tagName === right.tagName &&
  sameItems(left.children, right.children, sameText) &&
  alike(left.properties, right.properties) &&
  alike(fieldsOf(left), fieldsOf(right))

function context(slot: Slot, plugin: Plugin, scope: HookScope): PluginContext {
  let result = slot.contexts?.get(plugin)
  if (!result) {
    const node = () => (slot.input?.type === 'element' ? slot.input.data?.mdast : undefined)
    result = createContext(plugin, scope, node, () => {
      slot.checked = undefined
      for (let above: Slot | undefined = slot; above; above = above.parent) above.epoch = undefined
    })
    ;(slot.contexts ??= new Map()).set(plugin, result)
  }
  return result
}
