// Reads the container markers at the start of a line, by the rules of micromark's document
// tokenizer. It changes nothing, so it can be asked again as more of the line arrives.
import {skipSpace} from '../base/characters'
import {tooDeep} from '../base/limits'
import {ask, wait, type Wait} from '../base/wait'
import type {Context} from '../inline/context'
import {prefixSize, scanItem} from '../readers/list'
import type {Item, LinePlace, OpenList, Step} from '../readers/list'
import {scanQuote, type OpenQuote} from '../readers/quote'
import {Handoff, type Leaf} from './leaf'

export type Opening =
  Item | ({kind: 'quote'; at: number} & OpenQuote) | {kind: 'footnote'; at: number; label: string}

/** What the scanner needs to know of an open container. */
export type Open =
  {kind: 'footnote'} | ({kind: 'quote'} & OpenQuote) | {kind: 'list'; lines: OpenList}

export interface Prefix {
  /** How many open containers go on. */
  matched: number
  /** From this container on, the rest of the line was blank. */
  blankFrom: number
  /** For each list that goes on: the index at which it was asked, and what it said. */
  steps: {from: number; step: Step}[]
  /** The last container that goes on is a list, and this is its next item. */
  item: Item | undefined
  /** The list that does not go on does not take the line as a lazy one either. */
  notLazy: boolean
  opened: Opening[]
  /** The index after all markers. */
  end: number
}

/** `depth` is how many containers are open. */
export const noPrefix = (depth: number): Prefix => ({
  matched: 0,
  blankFrom: depth + 1,
  steps: [],
  item: undefined,
  notLazy: false,
  opened: [],
  end: 0
})

/** `place` is at the start of the line, and is moved along it. */
export function scanPrefix(
  context: Context,
  stack: readonly Open[],
  leaf: Leaf | undefined,
  place: LinePlace,
  depth: number
): Prefix | Wait {
  const prefix = scanOpen(context, stack, place)
  if (prefix === wait) return wait
  const inLeaf = !prefix.item && prefix.matched === stack.length
  if (!(inLeaf && leaf?.concrete)) {
    place.interrupts = inLeaf && !!leaf?.guardsAgainstLists
    for (;;) {
      place.from = prefix.end
      const found = scanOpening(context, place)
      if (found === wait) return wait
      if (!found) break
      prefix.end = found.end
      const {maxDepth} = context.limits
      if (depth + prefix.matched + prefix.opened.push(found.opening) > maxDepth)
        throw tooDeep(maxDepth)
    }
  }
  return !place.complete && skipSpace(place.line, prefix.end) === place.line.length ? wait : prefix
}

/** The prefixes of the containers that are open. */
function scanOpen({language}: Context, stack: readonly Open[], place: LinePlace): Prefix | Wait {
  const {line, complete} = place
  const prefix = noPrefix(stack.length)
  for (const open of stack) {
    const from = (place.from = prefix.end)
    const content = skipSpace(line, from)
    const blank = content === line.length
    if (blank && !complete) return wait
    if (blank) prefix.blankFrom = Math.min(prefix.blankFrom, prefix.matched)

    if (open.kind === 'list') {
      const step = open.lines.step(place)
      if (step === wait) return wait
      prefix.notLazy = step === 'ends'
      if (typeof step !== 'object') break
      prefix.steps.push({from, step})
      prefix.item = step.item
      prefix.end += step.skip
    } else if (open.kind === 'quote') {
      const end = scanQuote(language.hooks, place, open)
      if (end === wait) return wait
      if (end === undefined) break
      prefix.end = end
    } else if (!blank) {
      // micromark counts one indent for two footnotes that directly nest.
      const shared = content === from && stack[prefix.matched - 1]?.kind === 'footnote'
      if (content - from < 4 && !shared) break
      prefix.end = Math.min(content, from + 4)
    }
    prefix.matched++
    if (prefix.item) break
  }
  return prefix
}

function scanOpening(
  {language}: Context,
  place: LinePlace
): {opening: Opening; end: number} | undefined | Wait {
  const {line, from, complete} = place
  const at = skipSpace(line, from, 3)
  if (at === line.length) return undefined
  const char = line.charAt(at)
  if (language.containerTriggers.includes(char)) throw new Handoff()

  if (char === '>') {
    const end = scanQuote(language.hooks, place)
    if (typeof end !== 'number') return end
    const marker = ask(language.hooks.quote, (rule) => rule(line.slice(end), complete))
    if (marker === wait) return wait
    return {opening: {kind: 'quote', at, data: marker?.data}, end: end + (marker?.size ?? 0)}
  }

  if (char === '[' && language.gfm) {
    const [match = '', label, close] =
      /^\[(?:\^((?:\\[[\\\]]|[^[\] \t\0]){1,1000})?(\]:?)?)?/.exec(line.slice(at)) ?? []
    if (close !== ']:') return !complete && at + match.length === line.length ? wait : undefined
    if (!label || label.length > 999 || /(?<!\\)(?:\\\\)*\\$/.test(label)) return undefined
    return {opening: {kind: 'footnote', at, label}, end: skipSpace(line, at + match.length)}
  }

  const item = scanItem(language.hooks, place)
  return item && item !== wait ? {opening: item, end: from + prefixSize(item)} : item
}
