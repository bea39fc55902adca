import type {Properties} from 'hast'
import {lastPassing} from './search'

/** Any mdast node, with the fields that plugins read or write. */
export interface Node {
  type: string
  value?: string
  url?: string
  alt?: string
  children?: readonly Node[]
  data?: {
    pending?: boolean
    cutOff?: boolean
    hName?: string
    hProperties?: Properties
    hChildren?: []
  }
}

export const text = (value: string): Node => ({type: 'text', value})

/** A node that becomes this element. As any other, it then passes the safety checks. */
export const tag = (hName: string, hProperties: Properties, children: readonly Node[]): Node => ({
  type: 'element',
  children,
  data: {hName, hProperties}
})

export const wordsOf = (node: Node): string =>
  node.value ?? node.alt ?? node.children?.map(wordsOf).join('') ?? ' '

/** Stands in a run's text for a node that is not text. */
export const object = '\ufffc'

const isBareLink = (node: Node) =>
  node.type === 'link' &&
  node.url?.replace(/^(?:http:\/\/(?=www)|mailto:)/i, '') ===
    wordsOf(node).replace(/^http:\/\/(?=www)/i, '')

function spell(node: Node): string {
  if (node.type === 'text' || node.type === 'html') return node.value!
  if (node.type === 'break') return '\n'
  // An address takes in the brace that closes a command.
  return isBareLink(node) && wordsOf(node).includes('}') ? wordsOf(node) : object
}

const markers: Record<string, string> = {emphasis: '*', strong: '**', inlineMath: '$'}

/** What the model wrote, as far as the node tells. Backslash escapes are gone for good. */
function sourceOf(node: Node): string {
  const inner = node.children?.map(sourceOf).join('') ?? node.value ?? '\n'
  const open = node.data?.pending
  if (node.type === 'link' && !isBareLink(node))
    return open ? `[${inner}` : `[${inner}](${node.url})`
  const marker = markers[node.type] ?? ''
  return marker + inner + (open ? '' : marker)
}

/** The spans of a paragraph as one string, so that a pattern can reach across them. */
export class Run {
  readonly text: string
  private readonly starts: number[] = []

  /**
   * `lead` is one character that stands for what came before the nodes: a line ending at the start of
   * a paragraph. `behind` is the end of what really came before.
   */
  constructor(
    private readonly nodes: readonly Node[],
    lead: string,
    private readonly behind = ''
  ) {
    let all = lead
    for (const node of nodes) {
      this.starts.push(all.length)
      all += spell(node)
    }
    this.text = all
  }

  /** The last 40 characters before `at`, wherever in the paragraph this run starts. */
  before(at: number): string {
    return (this.behind + this.text.slice(Math.max(1, at - 40), at)).slice(-40)
  }

  /** Which node has the character at `at`, and where in it. */
  locate(at: number): [index: number, offset: number] {
    const index = lastPassing(this.starts, (start) => start <= at)
    return [index, at - this.starts[index]!]
  }

  /** A node that is whole keeps its identity. */
  slice(from: number, to = this.text.length): Node[] {
    const result: Node[] = []
    for (let [index] = this.locate(from); from < to && index < this.nodes.length; index++) {
      const node = this.nodes[index]!
      const start = this.starts[index]!
      const end = this.starts[index + 1] ?? this.text.length
      const part = text(this.text.slice(from, Math.min(to, end)))
      if (from <= start && to >= end) result.push(node)
      else if (node.type === 'link' && from === start) {
        result.push({...node, url: node.url!.slice(0, to - end), children: [part]})
      } else result.push(part)
      from = end
    }
    return result
  }

  source(from: number, to?: number): string {
    return this.slice(from, to).map(sourceOf).join('')
  }
}
