import {cutAfter, endOf, lineEnd, lineEnding, lineStart, nextLine, startOf} from './message-place'
import type {Cut, Node, CutPlace, Window} from './message-place'

/** Cuts between rows and repeats the header. A row with no room for the header goes on as text. */
export function cutTable(window: Window, table: Node, place: CutPlace): Cut | 'wait' | undefined {
  const {text, maxLength} = window
  const rows = table.children?.slice(1) ?? []
  const headerEnd = lineEnd(text, nextLine(text, startOf(table)))
  const last = rows.findLastIndex((row) => endOf(row) <= window.limit)
  const end = last < 0 ? headerEnd : endOf(rows[last])
  if (end > maxLength) return undefined

  const cut = cutAfter(window, end, place)
  const ending = lineEnding(text)
  const header = place.prefix + text.slice(startOf(table), headerEnd) + ending
  const next = rows
    .slice(last + 1)
    .find((row) => header.length + endOf(row) - lineStart(text, startOf(row)) <= maxLength)
  if (window.canGrow && endOf(next ?? table) >= text.trimEnd().length) return 'wait'
  if (!next) return cut

  const at = lineStart(text, startOf(next))
  const oversized = text.slice(cut.at, at)
  const gap = oversized && place.prefix.trimEnd() + ending
  return {...cut, reopen: oversized + gap + header, at}
}
