// mdast to hast, with the output of mdast-util-to-hast (the tests compare the two). That library
// converts whole trees only, and is quadratic in the rows of a table and the items of a list.
import type {Element} from 'hast'
import type {Nodes, Parents} from 'mdast'
import {h} from '../hast'
import type {Settings} from '../options'
import type {Content} from '../plugin'
import {sameItems} from '../same'
import {dataOf} from './data'
import {createMapper} from './mapper'
import {readMessage, sameAnswer, sharedNodes, type Message} from './message'
import {convertNode} from './nodes'

interface Memo {
  output: Content[]
  variant: unknown
  message: Message
  answers: unknown[]
}

export class Converter {
  message = readMessage([], 0)
  private readonly memos = new WeakMap<Nodes, Memo>()
  private readonly mapper = createMapper<Content>()

  constructor(readonly settings: Settings) {}

  /** `variant` stands for all that the output takes from the node's parent. */
  memo(node: Nodes, variant: unknown, make: () => Content[]): Content[] {
    const {message} = this
    const memo = this.memos.get(node)
    const known = memo && memo.variant === variant
    if (known && (memo.message === message || memo.answers.length === 0)) return memo.output
    const answers = sharedNodes(node).map((shared) => message.answers.get(shared))
    const output = known && sameItems(memo.answers, answers, sameAnswer) ? memo.output : make()
    this.memos.set(node, {output, variant, message, answers})
    return output
  }

  /** The elements of a list's items or a table's rows. */
  rows<Row extends Nodes>(
    parent: Nodes & {children: Row[]},
    variant: string,
    make: (row: Row, index: number) => Element
  ): Content[] {
    const {message} = this
    const one = (row: Row, index: number) =>
      this.memo(row, `${variant} ${index === 0}`, () => [make(row, index)])[0]!
    // Rows that use the rest of the message must be asked again when that changes.
    return this.mapper(
      parent.children,
      sharedNodes(parent).length > 0 ? `${variant} ${message.version}` : variant,
      one
    )
  }

  /** `flow` tells that the node stands among blocks. */
  one(node: Nodes, flow: boolean): Content[] {
    // Short text is quicker to convert than to look up.
    if (node.type === 'text' && !node.data && node.value.length < 1000)
      return convertNode(node, this, flow)
    return this.memo(node, flow, () => convertNode(node, this, flow))
  }

  all(parent: Pick<Parents, 'children'>, flow = false): Content[] {
    const result: Content[] = []
    let afterBreak = false
    for (const child of parent.children) {
      const trim = afterBreak && child.type === 'text' && /^[ \t]/.test(child.value)
      const node = trim ? {...child, value: child.value.replace(/^[ \t]+/, '')} : child
      for (const content of this.one(node, flow)) result.push(content)
      afterBreak = child.type === 'break'
    }
    return result
  }

  /** An element for a node, with the `hName`, `hProperties` and `hChildren` of extensions. */
  element(node: Nodes, ...parts: Parameters<typeof h>): Element {
    const element = h(...parts)
    element.data = {mdast: node}
    if (node.data) {
      const {hName, hProperties, hChildren} = dataOf(node)
      if (hName) element.tagName = hName
      if (hProperties) Object.assign(element.properties, hProperties)
      if (hChildren) element.children = hChildren
    }
    return element
  }
}
