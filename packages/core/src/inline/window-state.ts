import type {Context} from './context'
import {isText, join, type Tree} from '../base/tree'
import {firstUnfinished, preview} from './preview'
import {dropEnd, editEnd, isPending} from './pending'
import {more, type Fragment} from './fragment'

/**
 * - `plain`: the nodes are final, and plain text extends them.
 * - `tentative`: all shows as it is now, but more text may change what it means.
 * - `pending`: it ends in a span that shows as if it were closed.
 * - `held`: it ends in syntax that does not show, and neither does what follows.
 */
export type State = 'plain' | 'tentative' | 'pending' | 'held'

/** What to show for a window, and what plain text after it does. */
export interface Shown {
  state: State
  nodes: Tree[]
  checked: boolean | undefined
  /** Text without a match needs no parse. Undefined: all text does. */
  wakesOn: RegExp | undefined
  /** The index of the first character that is not shown as it will be, or Infinity. */
  styledFrom: number
  /** The last characters of the text, decoded. */
  recent: string
}

export function show(context: Context, whole: Fragment, read: (text: string) => Fragment): Shown {
  const {language, hold} = context
  const {source, attempts} = whole.reading
  const open = whole.delimiters.openFrom < Infinity
  const unfinished = firstUnfinished(context, whole.reading)
  // What came after an unfinished construct was read as markdown, which it will not be.
  const fragment = unfinished ? read(source.slice(whole.offset, unfinished.start) + more) : whole

  const shown = preview(
    context,
    fragment.reading,
    fragment.delimiters,
    (events) => fragment.compile(events),
    unfinished
  )
  const node = hold || shown.hidden ? undefined : unfinished?.node
  const paragraph: Tree = {type: whole.setting.parent, children: fragment.finish(shown.nodes)}
  if (open && source.includes('<')) language.inlineTags.pair(paragraph, true)
  const nodes = editEnd(paragraph.children ?? [], (list) => {
    if (unfinished && !shown.hidden) dropEnd(list, more.length)
    if (node) join(list, [node])
  })

  const last = nodes.at(-1)
  const address = !unfinished && whole.endsInAddress(nodes)
  const styledFrom = Math.min(shown.styledFrom, unfinished?.start ?? Infinity)
  let state: State = open || address ? 'tentative' : 'plain'
  if (styledFrom < Infinity) state = shown.hidden || (unfinished && !node) ? 'held' : 'pending'
  // A construct that succeeded at the very end, or a span that is left out for being empty.
  const unsure =
    address ||
    shown.unsure ||
    attempts.some(({sawEnd, token, foreign}) => sawEnd && (token !== undefined || foreign)) ||
    (shown.styledFrom < Infinity && !shown.hidden && !isPending(last))
  return {
    nodes,
    checked: fragment.checked,
    state,
    wakesOn: unfinished?.wakesOn ?? (unsure ? undefined : language.special),
    styledFrom,
    recent: isText(last) ? last.value.slice(-3) : ''
  }
}
