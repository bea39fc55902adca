// What to show for text that ends inside a span.
import type {Event} from 'micromark-util-types'
import {unfill} from '../base/characters'
import {text, type Tree} from '../base/tree'
import type {Attempt} from '../constructs/attempts'
import {pending} from '../draft/draft'
import {
  followsMention,
  isLiteralRun,
  labelGuess,
  mathGuess,
  mayBeCode,
  mayBeTag,
  spanType
} from '../readers/guess'
import type {Context} from './context'
import type {Delimiters, Opener} from './delimiters'
import type {Reading} from './tokenizer'

/** The first construct that ran into the end of the text and whose source must not show. */
export interface Unfinished {
  start: number
  /** What stands for it. */
  node?: Tree
  /** Until more text matches this, nothing changes but the node's value. */
  wakesOn: RegExp
  /** It is the address of a link, so the label before it is one for sure. */
  resource?: boolean
}

export const anything = /[^]/

export function firstUnfinished(
  context: Context,
  {source, attempts}: Reading
): Unfinished | undefined {
  for (const attempt of attempts) {
    const found = attempt.sawEnd ? unfinished(context, attempt, source) : undefined
    if (found) return found
  }
  const email = /(?<=[\w+.-])@[\w.-]*:?$/.exec(source.slice(-80))
  return email ? {start: source.length - email[0].length, wakesOn: anything} : undefined
}

function unfinished(
  context: Context,
  {kind, start, token, foreign, shows}: Attempt,
  source: string
): Unfinished | undefined {
  const rest = source.slice(start)
  const waits = {start, wakesOn: anything}
  if (foreign) return rest.length < 200 ? waits : undefined
  if (kind === 'span') return shows === 'nothing' ? waits : shows && {...waits, node: shows}
  if (kind === 'address') {
    if (!/^(?:https?:\/\/|www\.)/i.test(rest)) return undefined
    // As text, so that nothing links to half of it.
    return {start, node: text(rest), wakesOn: /[^\w./%=?#-]/}
  }
  if (kind === 'labelEnd') {
    if (token?.type === 'link' || token?.type === 'image') {
      if (/[)\]] ?$/.test(rest) && !/^\][([].*[([]/.test(rest) && rest.length > 1) return undefined
    }
    if (rest[1] === '(') return {start, wakesOn: /[^\w./%=?#:&+-]/, resource: true}
    return rest[1] === '[' && rest.length < 40 ? waits : undefined
  }
  if (token) return undefined
  if (kind === 'code' || kind === 'math') return unfinishedSpan(context, kind, source, start)
  return rest[0] !== '<' || mayBeTag(rest) ? waits : undefined
}

/** For code or a formula that has no closer yet. */
export function unfinishedSpan(
  {sawMath}: Context,
  kind: 'code' | 'math',
  source: string,
  start: number
): Unfinished | undefined {
  const rest = source.slice(start)
  const waits = {start, wakesOn: anything}
  if (kind === 'code') {
    const value = unfill(rest.replace(/^`+/, ''))
    if (!mayBeCode(source, start)) return undefined
    return {start, wakesOn: /[`\0]/, node: {type: 'inlineCode', value, ...pending()}}
  }
  const opener = /^(?:\$+|\\[([]|(?=\\begin\{.*\}))/.exec(rest)?.[0]
  if (opener === undefined) return waits
  const guess = mathGuess(rest, sawMath)
  if (guess === 'text') return undefined
  const node = {type: 'inlineMath', value: unfill(rest.slice(opener.length)), ...pending()}
  // No placeholder blinks for what is most likely a price or a citation.
  if (guess === 'unsure') return /^\W*\d/.test(rest) ? waits : {...waits, node}
  return {start, node, wakesOn: opener ? /\\[()[\]]|[$`\0\n\r]/ : /[}\0]/}
}

export interface Preview {
  nodes: Tree[]
  /** The index of the first marker that is not shown as text, or Infinity. */
  styledFrom: number
  /** The end of the text is not shown. */
  hidden: boolean
  /** More plain text may change a guess. */
  unsure: boolean
}

/** The nodes for a reading, with each span that is still open around the text after it. */
export function preview(
  context: Context,
  reading: Reading,
  {openers}: Delimiters,
  compile: (events: Event[]) => Tree[],
  after: Unfinished | undefined
): Preview {
  const {source, events} = reading
  const spans: {opener: Opener; node: Tree; inner: Tree}[] = []
  const lastLabel = after && openers.findLast(({kind}) => kind === 'label')
  let stop: Opener | undefined
  let styledFrom = Infinity
  let unsure = false

  for (const opener of openers) {
    // Few spans are really open at once; a runaway text must not nest without end.
    if (opener.event < 0 || spans.length > 3) continue
    const guess = opener === lastLabel && after?.resource ? 'span' : openerGuess(source, opener)
    if (guess === 'text') continue
    styledFrom = Math.min(styledFrom, opener.start)
    unsure ||= opener.kind === 'label' && (guess === 'wait' || source[opener.start] === '!')
    if (context.hold || guess === 'wait') {
      stop = opener
      break
    }
    if (opener.kind !== 'tag')
      spans.push({opener, ...spanFor(source.slice(opener.start, opener.end))})
  }

  let end = stop?.event ?? events.length
  let nodes: Tree[] = []
  for (const {opener, node, inner} of spans.reverse()) {
    inner.children = [...compile(events.slice(opener.event + 2, end)), ...nodes]
    nodes = [node]
    end = opener.event
  }
  nodes = [...compile(events.slice(0, end)), ...nodes]
  return {nodes, styledFrom, hidden: stop !== undefined, unsure}
}

function openerGuess(source: string, {kind, start, end}: Opener): 'span' | 'wait' | 'text' {
  if (kind === 'label') {
    const guess = labelGuess(source, start, end)
    return guess === 'link' ? 'span' : guess
  }
  if (kind === 'tag') return followsMention.test(source.charAt(end)) ? 'text' : 'span'
  // `~5 minutes`
  const roughly = source.slice(start, end) === '~'
  return roughly || isLiteralRun(source, start, end) ? 'text' : 'span'
}

/** The pending node for a marker, and the node in it that takes the text. */
function spanFor(marker: string): {node: Tree; inner: Tree} {
  const span = (type: string, fields?: object) => ({type, ...fields, children: [], ...pending()})
  if (marker.endsWith('[')) {
    const node = span(marker === '[' ? 'link' : 'image', {title: null, url: ''})
    return {node, inner: node}
  }
  const inner = span(spanType(marker))
  const both = marker[0] !== '~' && marker.length === 3
  return {node: both ? {...span('emphasis'), children: [inner]} : inner, inner}
}
