// What to show for a window that the quick reader can read.
import {isBoundary} from '../base/characters'
import {isText, type Tree} from '../base/tree'
import {isLiteralRun, spanType} from '../readers/guess'
import type {Context} from './context'
import type {Setting} from './fragment'
import {anything, unfinishedSpan} from './preview'
import {QuickReader} from './quick'
import type {Shown, State} from './window-state'

export interface QuickShown extends Pick<Shown, 'state' | 'nodes' | 'recent'> {
  wakesOn: RegExp
  reader: QuickReader
  /** The last index at which it can be cut, with only plain text after that; or 0. */
  cut: number
}

/** `source` is the window from `start` on, and then perhaps a space that stands for what follows. */
export function showQuickly(
  context: Context,
  setting: Setting,
  source: string,
  start: number
): QuickShown | undefined {
  const reader = new QuickReader(context, setting, source, true)
  if (!reader.read(start)) return undefined
  const {markers, unclosed, waitsAt} = reader
  const open = markers.length > 0 || unclosed !== undefined
  if ((open && context.hold) || markers.length > 3) return undefined

  const last = unclosed && unfinishedSpan(context, unclosed.kind, source, unclosed.start)
  if (unclosed && !last) return undefined
  let inner = last?.node
  for (const {char, size, at, index} of [...markers].reverse()) {
    const children = followedBy(reader.take(index + 1), inner)
    if (char === '[' || size > 2 || !children?.length) return undefined
    if (isLiteralRun(source, at, at + size)) return undefined
    reader.nodes.pop()
    inner = {type: spanType(char.repeat(size)), children, data: {pending: true}}
  }
  const nodes = followedBy(reader.take(0), inner)
  if (!nodes) return undefined

  let state: State = waitsAt < Infinity ? 'tentative' : 'plain'
  if (open) state = last && !last.node ? 'held' : 'pending'
  const end = nodes.at(-1)
  return {
    state,
    nodes,
    recent: isText(end) ? end.value.slice(-3) : '',
    wakesOn: last?.wakesOn ?? (reader.unsure ? anything : context.language.special),
    reader,
    cut: state !== 'plain' ? 0 : lastPlainCut(context, source, Math.max(start, reader.reach))
  }
}

const followedBy = (nodes: Tree[] | undefined, last: Tree | undefined) =>
  nodes && last ? [...nodes, last] : nodes

function lastPlainCut({language}: Context, source: string, reach: number): number {
  const end = source.trimEnd().length
  let cut = end
  while (cut > reach && !isBoundary(source.charCodeAt(cut - 1))) cut--
  const plain = cut > reach && !language.special.test(source.slice(cut - 1, end))
  return plain && !/^\s\s/.test(source.slice(cut - 1, cut + 1)) ? cut : 0
}
