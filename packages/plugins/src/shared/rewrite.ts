// Finds a plugin's syntax in the text of a block that grows. It needs no parser, so it also works on
// blocks from a server. Only what changed is looked at, and what was made before keeps its identity.
import type {Plugin, PluginContext, Transform} from '@dripmark/render'
import type {Root} from 'mdast'
import {object, Run, text, type Node} from './run'

/** A stretch of a run, and what shows in its place. */
export interface Found {
  from: number
  to: number
  nodes: Node[]
  /** Text that is yet to come may still belong to it, although it ends before the run does. */
  open?: boolean
}

/** A node of the block, on the way to where the text grows. */
export interface Place {
  node: Node
  /** More text may arrive at its end. */
  open: boolean
  parent?: Place
  index: number
  /** The rule's own. */
  state?: unknown
}

export interface Rule {
  /** Text without a match is left alone, so this has to match half-typed syntax too. */
  hint: RegExp
  /** In order. What ends before the end of the run must not depend on text that is yet to come. */
  find(run: Run, place: Place, context: PluginContext): Iterable<Found>
  /** The nodes for a parent in whose spans something was found. */
  finish?(parent: Node, place: Place, context: PluginContext): Node[]
  /** Replaces a code block or a formula. */
  leaf?(place: Place, context: PluginContext): Node[] | undefined
}

interface Seen extends Place {
  output?: Node[]
  /** The children that were replaced, in order. */
  edits: {index: number; nodes: Node[]}[]
  /** The child that grows. */
  last?: Seen
  hinted?: boolean
  /** The spans up to `head`, the start of the one at `index`, make `nodes` for good. */
  settled?: {spans: readonly Node[]; index: number; head: string; behind: string; nodes: Node[]}
}

const nothing: Node = {type: ''}
const see = (index: number, parent?: Seen): Seen => ({
  node: nothing,
  open: false,
  parent,
  index,
  edits: []
})

function commonStart(left: readonly Node[], right: readonly Node[], limit: number): number {
  let index = 0
  while (index < limit && index < right.length && left[index] === right[index]) index++
  return index
}

export function rewrite(rule: Rule): NonNullable<Plugin['transformMdast']> {
  /** The nodes in place of this one, or undefined if it stays. */
  function visit(node: Node, open: boolean, seen: Seen, context: PluginContext) {
    if (seen.node === node && seen.open === open) return seen.output
    const {node: before, last, edits} = seen
    seen.node = node
    seen.open = open
    const {children} = node
    if (!children) return (seen.output = rule.leaf?.(seen, context))

    let end = children.length - 1
    // An open row is padded with empty cells.
    while (node.type === 'tableRow' && end > 0 && !children[end]!.children?.length) end--
    const from = commonStart(before.children ?? [], children, Math.min(last?.index ?? 0, end))
    while (edits.length > 0 && edits.at(-1)!.index >= from) edits.pop()
    seen.last = last?.index === end ? last : see(end, seen)
    for (let index = from; index < children.length; index++) {
      const child = children[index]!
      if (child.type === 'text' || child.type === 'html') {
        seen.hinted ||= rule.hint.test(child.value!)
      } else if (child.children || rule.leaf) {
        const own = index === end ? seen.last : index === last?.index ? last : see(index, seen)
        const nodes = visit(child, open && index === end, own, context)
        if (nodes) edits.push({index, nodes})
        // The words of a bold label, or of a link that is open, may be syntax to their parent.
        seen.hinted ||= own.hinted && (child.type === 'strong' || child.type === 'link')
      }
    }

    const edited = edits.length > 0 ? applied(children, edits) : undefined
    const spans = seen.hinted ? search(edited ?? children, seen, context) : undefined
    if (!spans) return (seen.output = edited && [{...node, children: edited}])
    const parent = {...node, children: spans}
    return (seen.output = rule.finish?.(parent, seen, context) ?? [parent])
  }

  function search(spans: readonly Node[], seen: Seen, context: PluginContext) {
    const kept = holds(seen.settled, spans) ? seen.settled : undefined
    const {index = 0, head = ''} = kept ?? {}
    const rest = spans.slice(index)
    if (head) rest[0] = text(rest[0]!.value!.slice(head.length))
    const run = new Run(rest, kept ? object : '\n', kept?.behind)
    const nodes = kept?.nodes.slice() ?? []
    let at = 1
    let cut: [at: number, count: number] | undefined
    for (const found of rule.find(run, seen, context)) {
      for (const node of [...run.slice(at, found.from), ...found.nodes]) nodes.push(node)
      at = found.to
      if (at < run.text.length && !found.open) cut = [at, nodes.length]
    }

    seen.settled = kept
    const [next, offset] = cut ? run.locate(cut[0]) : [0, 0]
    const span = spans[index + next]
    if (cut && (offset === 0 || span!.type === 'text')) {
      const start = span!.value?.slice(0, offset + (next === 0 ? head.length : 0)) ?? ''
      seen.settled = {
        spans,
        index: index + next,
        head: start,
        behind: run.before(cut[0]),
        nodes: nodes.slice(0, cut[1])
      }
    }
    return kept || at > 1 ? nodes.concat(run.slice(at)) : undefined
  }

  const mayChange = ({type, value, children}: Node): boolean =>
    type === 'text' || type === 'html'
      ? rule.hint.test(value!)
      : (children?.some(mayChange) ?? (!!rule.leaf && (type === 'code' || type === 'math')))

  const transform = (tree: Root, context: PluginContext) => {
    const seen = (context.state ??= see(0)) as Seen
    return visit(tree as Node, !context.block.committed, seen, context)?.[0] as Root | undefined
  }
  // The renderer asks this of a stored block, as most have nothing to find.
  const quick = {mayChange: (tree: Root) => mayChange(tree as Node)}
  return Object.assign(transform, quick) satisfies Transform<Root>
}

function holds(settled: Seen['settled'], spans: readonly Node[]): boolean {
  if (!settled) return false
  const {index, head} = settled
  const [was, span] = [settled.spans[index], spans[index]]
  if (!span || commonStart(settled.spans, spans, index) < index) return false
  // The character after the cut is part of the evidence: it ended a line, or was no brace.
  if (span.type !== 'text' || was?.type !== 'text') return span === was
  return span.value!.slice(0, head.length + 1) === was.value!.slice(0, head.length + 1)
}

function applied(children: readonly Node[], edits: Seen['edits']): Node[] {
  const result: Node[] = []
  let next = 0
  children.forEach((child, index) => {
    if (edits[next]?.index !== index) result.push(child)
    else for (const node of edits[next++]!.nodes) result.push(node)
  })
  return result
}

/** Hides what may be the start of a plugin's syntax, until the next characters tell. */
export const held = (run: Run, from: number): Found => ({from, to: run.text.length, nodes: []})

/** Content that is wrong shows as its source, with the reason. */
export function failed(source: string, reason: string, block = false): Node {
  const hProperties = {className: ['dripmark-reason'], dataControl: ''}
  const note = {...text(block ? reason : ` (${reason})`), data: {hName: 'small', hProperties}}
  const code = block
    ? {type: 'code', lang: 'tex', value: source}
    : {type: 'inlineCode', value: source}
  const data = {hName: block ? 'div' : 'span', hProperties: {className: ['dripmark-failed']}}
  return {type: block ? 'block' : 'element', children: [code, note], data}
}
