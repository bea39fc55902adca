// The chat dialect reads an HTML comment as text, with the markdown in it. This takes it out.
import type {Nodes, Root, RootContent} from 'mdast'

const isText = (node: Nodes) => node.type === 'text' || node.type === 'html'

/** Nodes in which no comment starts. */
const plain = new WeakSet<Nodes>()

/** With `open`, more may come: a comment that has not closed yet is hidden too. */
export const withoutComments = (tree: Root, open: boolean) => visit(tree, open) as Root

function visit(node: Nodes, open: boolean): Nodes {
  if (!('children' in node) || plain.has(node)) return node
  const given = node.children as RootContent[]
  let children: RootContent[] = []
  let changed = false
  for (let index = 0; index < given.length; index++) {
    const child = given[index]!
    if (child.type === 'text' && child.value.includes('<!--')) {
      const rest = given.slice(index).map((span) => visit(span, false) as RootContent)
      children = children.concat(strip(rest, open))
      return {...node, children} as Nodes
    }
    const next = visit(child, open && index === given.length - 1) as RootContent
    changed ||= next !== child
    if (next === child || next.type !== 'paragraph' || next.children.length > 0) children.push(next)
  }
  if (!changed) plain.add(node)
  return changed ? ({...node, children} as Nodes) : node
}

function strip(spans: RootContent[], open: boolean): RootContent[] {
  const kept: RootContent[] = []
  /** The comment so far. It shows after all if it never closes. */
  let comment: RootContent[] | undefined
  const add = (value: string) => {
    const last = kept.at(-1)
    if (comment) comment.push({type: 'text', value})
    else if (last?.type !== 'text') kept.push({type: 'text', value})
    else {
      // A comment on a line of its own takes its line along.
      const rest = last.value.endsWith('\n') ? value.replace(/^[ \t]*\r?\n/, '') : value
      kept[kept.length - 1] = {type: 'text', value: last.value + rest}
    }
  }
  for (const span of spans) {
    if (!isText(span) || (!comment && span.type === 'html')) (comment ?? kept).push(span)
    else {
      for (const part of (span as {value: string}).value.split(/(<!--|-->)/)) {
        if (part === '<!--') comment ??= []
        if (part === '-->' && comment) comment = undefined
        else if (part) add(part)
      }
    }
  }
  const all = comment && !open ? kept.concat(comment) : kept
  const [first, last] = [all[0], all.at(-1)]
  const led = spans[0]!.type === 'text' && spans[0].value.startsWith('<!--')
  if (led && first?.type === 'text') first.value = first.value.replace(/^\s*\n/, '')
  if (last?.type === 'text') last.value = last.value.replace(/\n\s*$/, '')
  return all.filter((span) => span.type !== 'text' || span.value)
}
