// Where in a block's nodes a position in the message's text lies.
import type {Block} from '@dripmark/core/diffs'
import type {Node} from '../shared/run'
import {lastPassing} from '../shared/search'
import {marker} from './markers'
import {outline} from './outline'
import type {Position} from './sources'

export interface Spot {
  path: number[]
  /** In a text node, the text up to the mark. Any other node is followed by the mark. */
  head?: string
}

/** Characters by which the reckoning may be moved to reach the end of a sentence. */
const maxSlack = 40

/** Where the quote ends nearest to `guess`. Its syntax is not among the words, so only letters count. */
function findQuote(words: string, quote: string, guess: number): number | undefined {
  const line = quote.slice(quote.lastIndexOf('\n') + 1)
  const shown = line.replace(/^[\s>]*\d+[.)] |\]\([^\s)]*\)|<\/?\w+>/g, '')
  const letters = shown.match(/[\p{L}\p{N}]/gu)?.slice(-24)
  if (!letters) return
  let best: number | undefined
  for (const found of words.matchAll(new RegExp(letters.join('[^\\p{L}\\p{N}]*'), 'gu'))) {
    const end = found.index + found[0].length
    if (best === undefined || Math.abs(end - guess) < Math.abs(best - guess)) best = end
  }
  if (best === undefined) return
  for (const sign of shown.slice(shown.lastIndexOf(letters.at(-1)!) + letters.at(-1)!.length)) {
    if (words.startsWith(sign, best)) best += sign.length
  }
  return best
}

const endsSentence = /[.!?]["'”’)]*\s|[。！？].|\S\n/g

/** The nearest end of a sentence within `slack`, or else `guess`. */
function snap(words: string, guess: number, slack: number): number {
  const from = Math.max(0, guess - slack - 1)
  const near = `${words}\n`.slice(from, guess + slack + 1)
  const ends = [...near.matchAll(endsSentence)].map((end) => from + end.index + end[0].length - 1)
  return ends.sort((left, right) => Math.abs(left - guess) - Math.abs(right - guess))[0] ?? guess
}

const inWord = /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Arabic}\p{sc=Hebrew}\p{N}]{2}/u

/** A mark splits no word, character or marker, and follows no space. */
function settle(words: string, at: number): number {
  while (at > 1 && /\s/.test(words.charAt(at - 1))) at--
  while (
    inWord.test(words.slice(at - 1, at + 1)) ||
    /^[\p{M}\udc00-\udfff]/u.test(words.charAt(at))
  )
    at++
  const from = Math.max(0, at - 420)
  for (const {0: found, index} of words.slice(from, at + 420).matchAll(marker)) {
    if (from + index < at) at = Math.max(at, from + index + found.length)
  }
  return at
}

/**
 * In an open block only a quote gives a place that will not move. `'later'` is for one that has yet to
 * show, and `undefined` for one that has to wait for the commit.
 */
export function locator(tree: Node, {start, end, committed}: Block) {
  const {words, leaves, length} = outline(tree)
  const scale = committed ? length / Math.max(1, end - start) : 1
  const slack = Math.min(maxSlack, Math.abs(end - start - length))

  return (position: Position): Spot | 'later' | undefined => {
    if (leaves.length === 0) return committed ? undefined : 'later'
    const offset = Math.round((position.end - start) * scale)
    if (!committed && offset > length) return 'later'
    const index = lastPassing(leaves, (leaf) => leaf.offset < offset)
    const near = leaves[index]!
    const next = leaves[index + 1]?.at ?? words.length
    let guess = near.at
    for (let left = Math.max(1, offset - near.offset); left > 0 && guess < next; guess++) {
      left -= words[guess] === '\n' ? near.indent + 1 : 1
    }
    const quoted = findQuote(words, position.quote, guess)
    if (!committed && quoted === undefined) return offset + 200 > length ? 'later' : undefined
    const atEnd = committed && position.end >= end
    const at = settle(words, atEnd ? words.length : (quoted ?? snap(words, guess, slack)))
    if (!committed && at >= words.length) return 'later'
    const leaf = leaves[lastPassing(leaves, (leaf) => leaf.at < at)]!
    const head = leaf.node.type === 'text' ? leaf.node.value!.slice(0, at - leaf.at) : undefined
    return {path: leaf.path, head}
  }
}
