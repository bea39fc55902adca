// Late definitions: only the segments that mention the label are read again.
import {equal, isText, text, type Tree} from '../base/tree'
import type {Place} from '../base/types'
import type {Writer} from '../diffs/writer'
import type {Draft} from '../draft/draft'
import {locate} from '../draft/publish'
import {maxLastText} from '../readers/span'
import type {Context} from './context'
import {Fragment, more, type Setting} from './fragment'
import {sizeOf, totalSize, type Segment} from './segments'
import {Window} from './window'

export function readWhole(context: Context, setting: Setting, source: string): Window {
  const window = new Window(context, setting, false)
  const size = setting.cutOff ? Math.max(0, source.length - maxLastText) : source.length
  window.push(source.slice(0, size))
  window.close(source.slice(size))
  return window
}

export function awaitDefinitions(
  context: Context,
  draft: Draft,
  setting: Setting,
  window: Window
): void {
  if (!window.segments.some(({missing}) => missing)) return
  const revision = new Revision(
    withoutLimits(context),
    draft,
    setting,
    window.source,
    window.segments
  )
  window.segments.forEach(({missing, from, to}, index) => {
    if (!missing) return
    context.references.wait(missing, {
      size: to - from,
      revise: (writer) => revision.revise(index, writer)
    })
  })
}

/** For text that was read in one piece, and has no segments yet. */
export function awaitLabels(
  context: Context,
  draft: Draft,
  setting: Setting,
  source: string,
  labels: Set<string>
): void {
  let done = false
  context.references.wait(labels, {
    size: source.length,
    revise(writer) {
      const found = done ? undefined : locate(draft, writer)
      if (!found) return
      done = true
      const window = readWhole(withoutLimits(context), setting, source)
      writer.children(found.path, [...(found.node.children ?? [])], window.settled)
      awaitDefinitions(context, draft, setting, window)
    }
  })
}

/** The text passed the limits once; what is shown cannot be turned into plain text any more. */
const withoutLimits = (context: Context): Context => ({
  ...context,
  limits: {...context.limits, maxDepth: Infinity, maxSpans: Infinity}
})

class Revision {
  // Searches go on from where the last one ended, since definitions tend to come in order.
  private readonly segment = {index: 0, offset: 0}
  private readonly child = {index: 0, offset: 0}
  private replaced = false

  constructor(
    private readonly context: Context,
    private readonly draft: Draft,
    private readonly setting: Setting,
    private readonly source: string,
    private readonly segments: Segment[]
  ) {}

  revise(index: number, writer: Writer): void {
    const {context, setting, source, segments} = this
    const segment = segments[index]
    const found = this.replaced ? undefined : locate(this.draft, writer)
    if (!segment || !found) return
    const {path} = found
    const children = found.node.children ?? []
    const extra = index < segments.length - 1 ? more : ''
    const part = extra ? source.slice(segment.from, segment.to) + extra : source.slice(segment.from)
    const fragment = new Fragment(context, setting, segment.lead, part, !extra)
    const nodes = fragment.nodes(extra.length)

    // A new link can free a marker, which may then pair with one in a later segment.
    //
    //   *a [b*] c*
    //   ^
    const open =
      fragment.delimiters.openFrom < Infinity ||
      (!/\s$/.test(part.slice(-2, -1)) && fragment.endsInAddress(nodes))
    if (extra && (open || fragment.order !== segment.order)) {
      const window = readWhole(context, setting, source)
      this.replaced = true
      writer.children(path, [...children], window.settled)
      return awaitDefinitions(context, this.draft, setting, window)
    }

    let from = this.offsetOf(index)
    let to = from + segment.size
    segment.size = totalSize(nodes)
    const shown = this.slice(children, from, to)
    if (equal(shown, nodes)) return
    from += dropCommon(shown, nodes, false)
    to -= dropCommon(shown.reverse(), nodes.reverse(), true)
    const [end, start] = [this.place(children, to), this.place(children, from)]
    // The patch may join text onto the node before it, so the search must rest before that.
    this.place(children, Math.max(0, this.child.offset - 1))
    writer.patch(path, start, end, nodes.reverse())
  }

  private offsetOf(index: number): number {
    const {segment: at, segments} = this
    while (at.index > index) at.offset -= segments[--at.index]?.size ?? 0
    while (at.index < index) at.offset += segments[at.index++]?.size ?? 0
    return at.offset
  }

  private place(children: readonly Tree[], offset: number): Place {
    const at = this.child
    for (let node; at.offset > offset && (node = children[at.index - 1]); at.index--) {
      at.offset -= sizeOf(node)
    }
    for (let node; (node = children[at.index]) && at.offset + sizeOf(node) <= offset; at.index++) {
      at.offset += sizeOf(node)
    }
    return [at.index, offset - at.offset]
  }

  private slice(children: readonly Tree[], from: number, to: number): Tree[] {
    const [[first, start], [last, end]] = [this.place(children, from), this.place(children, to)]
    return children.slice(first, end > 0 ? last + 1 : last).map((node, index) => {
      if (!isText(node)) return node
      return text(
        node.value.slice(index === 0 ? start : 0, first + index === last ? end : undefined)
      )
    })
  }
}

/**
 * Takes what two lists start with alike off both, and returns its size. `reversed` lists are read
 * from the end of their text too. Text is trimmed as well, so that a patch need not join a few
 * characters onto a long text, which the next patch would have to copy.
 */
function dropCommon(left: Tree[], right: Tree[], reversed: boolean): number {
  let count = 0
  for (let index = 0; index < left.length && equal(left[index], right[index]); index++) {
    if (!isText(left[index])) count = index + 1
  }
  left.splice(0, count)
  const size = totalSize(right.splice(0, count))

  const [was, is] = [left[0], right[0]]
  // A patch joins text at its ends, which would be wrong for two text nodes in a row.
  if (!isText(was) || !isText(is) || isText(right[1])) return size
  const at = (value: string, index: number) => value.at(reversed ? -index - 1 : index)
  let same = 0
  while (same < is.value.length && at(was.value, same) === at(is.value, same)) same++
  for (const [list, {value}] of [
    [left, was],
    [right, is]
  ] as const) {
    const rest = reversed ? value.slice(0, value.length - same) : value.slice(same)
    list.splice(0, 1, ...(rest ? [text(rest)] : []))
  }
  return size + same
}
