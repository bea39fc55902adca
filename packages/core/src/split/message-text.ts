import {
  cutAfter,
  endOf,
  skip,
  startOf,
  type Cut,
  type Node,
  type CutPlace,
  type Window
} from './message-place'

/** At the start of a message, this would no longer be read as it was in the middle of a line. */
const opensBlock =
  /[ \t]*(?:(?:[-+*]|\d{1,9}[.)]|#{1,6})\s|>|```|~~~|\$\$|[-*_]{3}|\[\^?[^\]\n]{1,40}\]:)/y

/**
 * The best place to cut, after `from` and up to `limit`: outside all spans if it can be, and then
 * at the end of a line, a sentence or a word. `undefined` if not even one character fits. Only prose
 * has `spans`.
 */
export function findBreak(
  text: string,
  from: number,
  limit: number,
  spans?: readonly Node[]
): number | undefined {
  let best = from
  let bestScore = 0
  let span = 0
  let onlyMarkers = true
  let inEntity = false
  for (let index = from + 1; index <= limit; index++) {
    const before = text.charAt(index - 1)
    onlyMarkers = /[\r\n]/.test(before) || (onlyMarkers && /[ \t>`~]/.test(before))
    inEntity = before === '&' || (inEntity && /[#\w]/.test(before))
    while (endOf(spans?.[span]) <= index) span++

    const gap = rank(text, index)
    // A paragraph's next line loses its indentation when it starts a message.
    const next = spans ? skip(/[ \t]*[\r\n]+[ \t>]*/y, text, index) : index
    const harmful =
      startOf(spans?.[span]) < index ||
      before === '\\' ||
      (gap === 0 && (onlyMarkers || inEntity)) ||
      (gap > 0 && gap < 4 && onlyMarkers) ||
      skip(opensBlock, text, next) > next
    // Early on, one gap is as good as another: a short message is worse than half a sentence.
    const early = index - from < (limit - from) / 2
    const score = (early ? Math.min(gap, 1) : gap) + (harmful ? 0 : 5)
    if (score >= bestScore) [best, bestScore] = [index, score]
  }
  return characterStart(text, from, best) ?? characterStart(text, from, limit, true)
}

function rank(text: string, index: number): number {
  const before = text.charAt(index - 1)
  if (/\s/.test(before)) return 0
  if (/[ \t\r\n]/.test(text.charAt(index))) {
    return skip(/[ \t]*[\r\n]/y, text, index) > index ? 4 : /[.!?]/.test(before) ? 3 : 2
  }
  if (/[\p{Pe}\p{Pf}。！？]/u.test(text.charAt(index))) return 0
  return /[。！？]/.test(before) ? 3 : /[，、；：]/.test(before) ? 2 : 0
}

/** A character is what a reader takes for one: a family emoji, or a letter with its accents. */
function characterStart(text: string, from: number, index: number, force = false) {
  if (index <= from) return undefined
  const segments = Intl.Segmenter && new Intl.Segmenter().segment(text.slice(from, index + 2))
  const codePoint = (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index
  const start = segments
    ? from + (segments.containing(index - from)?.index ?? index - from)
    : codePoint
  if (start > from) return start
  return force && codePoint > from ? codePoint : undefined
}

/** Cuts a block that has no parts to cut between. */
export function cutText(window: Window, node: Node, place: CutPlace): Cut | 'wait' | undefined {
  const {text, maxLength} = window
  const start = startOf(node)
  const isProse = node.type === 'paragraph' || node.type === 'heading'
  // A span that is open at the limit, and would fit in a message, closes within twice the limit.
  const mayHideSpan = endOf(node) >= text.trimEnd().length && /[*_~`$[<\\]/.test(text)
  if (isProse && mayHideSpan && window.canGrow && text.length < 2 * maxLength) return 'wait'

  const from = skip(node.type === 'heading' ? /#*[ \t]*/y : /[ \t]*/y, text, start)
  const end = findBreak(text, from, maxLength, isProse ? window.spans(node) : undefined)
  if (end === undefined) return undefined
  if (!isProse) {
    const prefix = place.prefix + (node.type === 'code' ? '    ' : '')
    return cutAfter(window, end, {...place, prefix})
  }

  // A paragraph's later lines may have any indentation, or no prefix at all. Its first may not.
  const cut = cutAfter(window, end, place)
  const prefix = new RegExp(`(?:[ \\t]*>){0,${place.quotes}}[ \\t]*`, 'y')
  const midLine = !/[\r\n]/.test(text.slice(end, cut.at))
  if (midLine || cut.at >= endOf(node)) return cut
  return {...cut, reopen: place.prefix, at: skip(prefix, text, cut.at)}
}
