import type {PluginContext} from '@dripmark/render'
import {named} from '../shared/hast'
import type {Place} from '../shared/rewrite'
import {tag, text, wordsOf, type Node} from '../shared/run'
import type {Choice} from './lines'

const isChoice = (node: Node | undefined): node is Choice => node?.type === 'choice'
const isLineEnd = (node: Node) => node.type === 'break' || /^\r?\n$/.test(node.value ?? '')
const lineBreak: Node = {type: 'break'}

const pathOf = (place: Place | undefined): string =>
  place?.parent?.parent ? `${pathOf(place.parent)}-${place.index}` : ''

/** Makes one group of the choices of a kind that follow each other in a paragraph. */
export function createGrouper(enabled: boolean) {
  const drawn = new WeakMap<Choice, {name: string; node: Node}>()

  function draw(choice: Choice, name: string): Node {
    const known = drawn.get(choice)
    if (known?.name === name) return known.node
    const {kind, checked, children} = choice
    const hProperties = {type: kind, name, value: wordsOf(choice), checked, disabled: !enabled}
    const input: Node = {type: 'element', data: {hName: 'input', hProperties, hChildren: []}}
    const node = tag('label', named('choice'), [input, text(' '), tag('span', {}, children)])
    drawn.set(choice, {name, node})
    return node
  }

  return (parent: Node, place: Place, {idPrefix, block, label}: PluginContext): Node[] => {
    const spans = parent.children!
    const children: Node[] = []
    let count = 0
    for (let index = 0; index < spans.length; index++) {
      const first = spans[index]!
      if (!isChoice(first)) {
        children.push(first)
        continue
      }
      // In `- ( ) One`, the list is the group.
      const listed = index === 0 && place.index === 0 && place.parent?.node.type === 'listItem'
      const path = listed
        ? `${pathOf(place.parent!.parent)}-${first.kind}`
        : `${pathOf(place)}-${count++}`
      const name = `${idPrefix}choices-${block.key}${path}`
      const lines = [draw(first, name)]
      for (let next; isChoice((next = spans[index + 2])); index += 2) {
        if (next.kind !== first.kind || !isLineEnd(spans[index + 1]!)) break
        lines.push(lineBreak, draw(next, name))
      }
      const role = first.kind === 'radio' ? 'radiogroup' : 'group'
      const ariaLabel = listed ? '' : question(children) || label('choices', 'Choices')
      children.push(tag('span', {...named('choices'), ...(ariaLabel && {role, ariaLabel})}, lines))
    }
    return [{...parent, children}]
  }
}

/** The line above a group, if that is text. */
function question(before: readonly Node[]): string {
  let words = ''
  for (let index = before.length - 1; index >= 0 && !/\n\s*\S/.test(words); index--) {
    const node = before[index]!
    if (node.data?.hProperties?.role) break
    words = (node.type === 'break' ? '\n' : wordsOf(node)) + words
  }
  return words.trimEnd().split('\n').at(-1)!
}
