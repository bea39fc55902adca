import {languageFor} from '../dialect/language'
import type {Extent, Options, Settings} from '../dialect/options'
import {Writer} from '../diffs/writer'
import {Engine} from '../engine/engine'
import {openingTag} from '../readers/tags'
import {endOf, startOf} from './message-place'
import {createReader} from './message-reader'
import {createPieceSplitter, type TextSplitter} from './pieces'

/**
 * Gives the safe pieces of a text without its reasoning. The engine says where that is, so a tag in
 * code stays, and every way to mark reasoning that the dialect knows is found.
 */
export function createAnswerSplitter(settings: Settings, options: Options): TextSplitter {
  const reader = createReader(options)
  const {hooks} = languageFor(settings.grammar)
  const writer = new Writer()
  let stretches: Extent[] = []
  const engine = new Engine({
    ...settings,
    hold: true,
    onTag(tag, start, draft) {
      // At a limit, the engine goes back and reads some text again.
      while ((stretches.at(-1)?.start ?? -1) >= start) stretches.pop()
      if (tag.hidden) stretches.push({start, end: start + tag.size, closed: true})
      else if (tag.reasoning && draft) stretches.push(draft)
    }
  })
  let offset = 0
  /** What was given last, as far as it tells what must come between it and the text after a gap. */
  let place: 'start' | 'line' | 'words' = 'start'
  let afterGap = false
  /** The engine has read a tag in the present piece as a span, so the piece is not code. */
  let hasSpans = false

  function keep(text: string): string {
    if (afterGap && place === 'start') text = text.trimStart()
    if (!text) return ''
    const gap = afterGap && place === 'words' ? '\n\n' : ''
    const midLine = place === 'words' && !gap
    afterGap = false
    const lastLine = text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1)
    if (/[^\s\d>.)*+-]/.test(lastLine)) place = 'words'
    else if (place === 'start' ? text.trim() : lastLine !== text) place = 'line'
    return gap + withoutSpans(text, midLine)
  }

  /** A span is held until it closes, so it lies in one piece. */
  function withoutSpans(piece: string, midLine: boolean): string {
    if (!hasSpans) return piece
    // In the middle of a line, nothing starts a block.
    const lead = midLine ? 'a ' : ''
    const text = lead + piece
    let kept = ''
    let at = lead.length
    let open: {start: number; closers: readonly string[]} | undefined
    for (const node of reader.tags(text)) {
      const html = text.slice(startOf(node), endOf(node)).toLowerCase()
      const tag = open ? undefined : openingTag(hooks, html)
      if (tag?.reasoning) open = {start: startOf(node), closers: tag.closers ?? [`</${tag.name}>`]}
      // A closing tag without an opening tag parts the words before it from the answer.
      else if (open ? open.closers.includes(html) : tag?.hidden) {
        kept += text.slice(at, open?.start ?? startOf(node)) + (open ? '' : '\n')
        at = endOf(node)
        open = undefined
      }
    }
    return kept + text.slice(at)
  }

  function filter(piece: string): string {
    engine.publish(writer)
    const diffs = writer.take()
    hasSpans = piece.includes('</') && /"type":"(?:inlineTag|break)"/.test(JSON.stringify(diffs))
    const from = offset
    let at = from
    let kept = ''
    offset += piece.length
    for (const {start, end, closed} of stretches) {
      if (start >= offset) break
      kept += keep(piece.slice(at - from, Math.max(at, start) - from))
      at = Math.max(at, closed ? Math.min(end, offset) : offset)
      afterGap = true
    }
    stretches = stretches.filter(({end, closed}) => !closed || end > offset)
    return kept + keep(piece.slice(at - from))
  }

  return createPieceSplitter(settings, {engine, filter})
}
