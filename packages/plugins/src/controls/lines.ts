// Gives each line of a code block an element, for its number and its tint.
import type {Element, ElementContent} from 'hast'
import {h, isNamed, named} from '../shared/hast'

export const textOf = (node: ElementContent): string =>
  node.type === 'element' ? node.children.map(textOf).join('') : node.value

/** Cuts after each newline, also inside a highlighter's spans. The last part has no newline. */
function split(nodes: ElementContent[]): ElementContent[][] {
  const lines: ElementContent[][] = [[]]
  for (const node of nodes) {
    partsOf(node).forEach((part, index) => {
      if (index > 0) lines.push([])
      if (part) lines.at(-1)!.push(part)
    })
  }
  return lines
}

function partsOf(node: ElementContent): (ElementContent | false)[] {
  if (node.type === 'element') {
    const parts = split(node.children)
    if (parts.length === 1) return [node]
    return parts.map((children) => children.length > 0 && {...node, children})
  }
  return node.value
    .split('\n')
    .map((value, index, all) => (index < all.length - 1 ? `${value}\n` : value))
    .map((value) => value !== '' && {type: 'text', value})
}

const fileHeader = /^(---|\+\+\+)( \S+(\t.*| \(.*)?)?\r?\n?$/

function changeOf(line: string) {
  if (!fileHeader.test(line)) return {'+': 'added', '-': 'removed'}[line[0]!]
}

const isGroup = (node: ElementContent): node is Element =>
  node.type === 'element' && isNamed(node, 'lines')

export class Lines {
  /** A long block comes in groups of lines, and only the last one changes. */
  private readonly groups = new WeakMap<Element, {first: number; result: Element}>()

  constructor(
    readonly numbers: boolean,
    readonly diff: boolean
  ) {}

  /** The code block with its lines marked, and how many they are. */
  mark(pre: Element): {pre: Element; count: number} {
    const [code, more] = pre.children
    if (more || code?.type !== 'element') return {pre, count: 0}
    const children: ElementContent[] = []
    let count = 0
    let loose: ElementContent[] = []
    const endLoose = () => {
      const lines = this.lines(loose, count + 1)
      for (const line of lines) children.push(line)
      count += lines.length
      loose = []
    }
    for (const node of code.children) {
      if (!isGroup(node)) {
        loose.push(node)
        continue
      }
      if (loose.length > 0) endLoose()
      const group = this.group(node, count + 1)
      children.push(group)
      count += group.children.length
    }
    endLoose()
    return {pre: {...pre, children: [{...code, children}]}, count}
  }

  private group(group: Element, first: number): Element {
    const known = this.groups.get(group)
    if (known?.first === first) return known.result
    const result = {...group, children: this.lines(group.children, first)}
    this.groups.set(group, {first, result})
    return result
  }

  private lines(nodes: ElementContent[], first: number): Element[] {
    return split(nodes)
      .filter((children) => children.length > 0)
      .map((children, index) => {
        const dataLine = this.numbers ? `${first + index}` : undefined
        const dataDiff = this.diff ? changeOf(children.map(textOf).join('')) : undefined
        return h('span', {...named('line'), dataLine, dataDiff}, children)
      })
  }
}
