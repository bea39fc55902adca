// mdast to hast, with the output of mdast-util-to-hast (the tests compare the two). That library
// converts whole trees only, and is quadratic in the rows of a table and the items of a list.
import type {Element, ElementContent, Properties} from 'hast'
import type {Nodes, Parents} from 'mdast'
import type {Settings} from '../base/options'
import type {Content} from '../base/plugin'
import {sameItems} from '../base/same'
import {dataOf} from '../base/data'
import {directionOf, hasRightToLeft, type Direction} from './direction'
import {createMapper} from './mapper'
import {sameAnswer, sharedNodes, type Message} from './message'
import {convertNode} from './nodes'

interface Memo {
  output: Content[]
  variant: unknown
  message: Message
  answers: unknown[]
}

/** What makes the next version of a block cost no more than its changes. */
export const createMemory = () => ({
  memos: new WeakMap<Nodes, Memo>(),
  mapper: createMapper<Content>()
})

export type Memory = ReturnType<typeof createMemory>

/** Where a block stands. One that is finished and all left to right has no need to know. */
export interface Place {
  /** More of it may come. */
  open: boolean
  /** That of the quote or tag around it. */
  direction?: Direction
}

export class Converter {
  constructor(
    readonly settings: Settings,
    readonly message: Message,
    readonly memory: Memory | undefined
  ) {}

  /** `variant` stands for all that the output takes from the node's parent. */
  memo(node: Nodes, variant: unknown, make: () => Content[]): Content[] {
    if (!this.memory) return make()
    const {message} = this
    const {memos} = this.memory
    const memo = memos.get(node)
    const known = memo && memo.variant === variant
    if (known && (memo.message === message || memo.answers.length === 0)) return memo.output
    const answers = sharedNodes(node).map((shared) => message.answers.get(shared))
    const output = known && sameItems(memo.answers, answers, sameAnswer) ? memo.output : make()
    memos.set(node, {output, variant, message, answers})
    return output
  }

  /** The elements of a list's items or a table's rows. */
  rows<Row extends Nodes>(
    parent: Nodes & {children: Row[]},
    variant: string,
    make: (row: Row, index: number) => Element
  ): Content[] {
    const {message, memory} = this
    if (!memory) return parent.children.map(make)
    const variants = [`${variant} first`, variant]
    const one = (row: Row, index: number) =>
      this.memo(row, variants[index && 1], () => [make(row, index)])[0]!
    // Rows that use the rest of the message must be asked again when that changes.
    return memory.mapper(
      parent.children,
      sharedNodes(parent).length > 0 ? `${variant} ${message.version}` : variant,
      one
    )
  }

  /** `flow` tells that the node stands among blocks. */
  one(node: Nodes, flow: boolean): Content[] {
    // Short text is quicker to convert than to look up.
    if (!this.memory || (node.type === 'text' && !node.data && node.value.length < 1000))
      return convertNode(node, this, flow)
    return this.memo(node, flow, () => convertNode(node, this, flow))
  }

  all(parent: Pick<Parents, 'children'>, flow = false): Content[] {
    const {children} = parent
    if (children.length === 1) return this.one(children[0]!, flow).slice()
    const result: Content[] = []
    let afterBreak = false
    for (const child of children) {
      // A `<br>` at the end of a line is one break, not two.
      const trim = afterBreak && child.type === 'text' && /^[ \t\n\r]/.test(child.value)
      const node = trim ? {...child, value: child.value.replace(/^[ \t]*\r?\n?/, '')} : child
      for (const content of this.one(node, flow)) result.push(content)
      afterBreak = child.type === 'break'
    }
    return result
  }

  /** The blocks of a root, a quote or a tag, each in its own direction. A list's items share one. */
  blocks(parent: Pick<Parents, 'children'>, place: Place | undefined): Content[] {
    if (!place) return this.all(parent, true)
    const last = parent.children.at(-1)
    const result: Content[] = []
    for (const node of parent.children) {
      const open = place.open && node === last
      const make = () => this.directed(node, open, place.direction)
      for (const content of this.memo(node, open ? `${place.direction}…` : place.direction, make)) {
        result.push(content)
      }
    }
    return result
  }

  private directed(node: Nodes, open: boolean, outer: Direction | undefined): Content[] {
    if (!open && outer !== 'rtl' && !hasRightToLeft(node)) return convertNode(node, this, true)
    const {first, most} = directionOf(node, open)
    const output = convertNode(node, this, true, {open, direction: most ?? outer ?? 'ltr'})
    // A quote or a tag may start with a title of ours, which would mislead `dir="auto"`.
    const holdsBlocks = node.type === 'blockquote' || node.type === 'containerTag'
    const otherwise = outer ?? (holdsBlocks ? 'ltr' : first)
    const [element] = output
    if (most && (most !== first || most !== otherwise) && element?.type === 'element') {
      element.properties.dir ??= most
    }
    return output
  }

  /** An element for a node, with the `hName`, `hProperties` and `hChildren` of extensions. */
  element(node: Nodes, tagName: string, properties: Properties, content: Content[] = []): Element {
    const children = content as ElementContent[]
    const element: Element = {type: 'element', tagName, properties, children, data: {mdast: node}}
    if (node.data) {
      const {hName, hProperties, hChildren} = dataOf(node)
      if (hName) element.tagName = hName
      if (hProperties) Object.assign(element.properties, hProperties)
      if (hChildren) element.children = hChildren
    }
    return element
  }
}
