import type {Node} from './graft'

/** Of a longer line, only about this much before the held text is parsed again. */
const reach = 80

const indentAt = (text: string, index: number) => {
  let end = index
  while (text[end] === ' ' || text[end] === '\t') end++
  return /[\r\n]/.test(text[end] ?? '\n') ? Infinity : end - index
}

const lineStart = (text: string, index: number) => {
  while (index > 0 && text[index - 1] !== '\n' && text[index - 1] !== '\r') index--
  return index
}

/**
 * A short text that should end as `text` does: its lines from the one in which the shown text
 * stops, at `shown`. `edge` is what the message shows at its end.
 */
export function lastLines(text: string, shown: number, edge: readonly Node[]): string {
  const table = edge.find(({type}) => type === 'table')
  const near = Math.max(0, shown - reach)
  if (!table && near > 0 && !/[\r\n]/.test(text.slice(near))) {
    // The start of a sentence is seldom inside a span.
    const gap =
      /[.!?] +|[。！？]/.exec(text.slice(near, shown - 1)) ?? / +/.exec(text.slice(near, shown))
    return text.slice(gap ? near + gap.index + gap[0].length : near)
  }

  let start = lineStart(text, Math.max(0, shown - 1))
  const lines = text.slice(start).split(/\r\n?|\n/)
  const indent = lines.reduce((least, line) => Math.min(least, indentAt(line, 0)), Infinity)
  // A line that is indented less belongs beside an earlier one.
  while (start > 0 && indentAt(text, start) > indent) start = lineStart(text, start - 1)
  const rest = text.slice(start).replace(/^[ \t]+/gm, (space) => space.slice(indent))
  if (!table) return rest

  const columns = table.children?.[0]?.children?.length ?? 1
  const quotes = /^[> ]*/.exec(rest)?.[0] ?? ''
  return `${quotes}${'|a'.repeat(columns)}|\n${quotes}${'|-'.repeat(columns)}|\n${rest}`
}
