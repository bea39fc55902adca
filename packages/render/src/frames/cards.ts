// The app's own cards, between the blocks. They are put in after the blocks have been grouped, so
// that a card moves no block from one group to the next.
import type {Block} from '@dripmark/core'
import type {Element} from 'hast'
import {h} from '../base/hast'
import {check} from '../base/options'
import {sameItems} from '../base/same'
import type {Card, ViewOptions} from '../base/view-options'
import {buildChildren, groupSize} from './tree'
import type {CardProps, ViewBlock, ViewGroup, ViewNode} from './types'

/** The elements that stand for the component `$card`. */
export const cardProps = new WeakMap<Element, CardProps>()

/** Copies of the cards by their keys, in the order of the text. Reading them makes a signal track them. */
export function readCards(given: ViewOptions['cards']): [string, Card][] {
  const list = (typeof given === 'function' ? given() : given) ?? []
  const valid = Array.isArray(list) && list.every((card?: Card) => card && card.offset >= 0)
  check(valid, 'cards', 'an array of objects with an `offset`, or a function that gives one')
  const cards = new Map<string, Card>()
  for (const card of list) {
    let key = `${card.type}:${card.id ?? `@${card.offset}`}`
    while (card.id == null && cards.has(key)) key += '+'
    const first = cards.get(key)
    cards.set(key, {...first, ...card, offset: (first ?? card).offset})
  }
  return [...cards].sort(([, left], [, right]) => left.offset - right.offset)
}

const sameCard = (left: Card, right: Card) =>
  sameItems(Object.entries(left).flat(), Object.entries(right).flat(), Object.is)

/** `counts` tells for each block how many of those up to it are in `body`. */
export function createCards(name: string, fail: (error: unknown) => void) {
  let known = new Map<string, [Card, ViewBlock]>()
  const groups: ViewGroup[] = []

  function draw(key: string, card: Card): ViewBlock {
    const old = known.get(key)
    if (old && sameCard(old[0], card)) return old[1]
    const place = h('div', {})
    cardProps.set(place, {card})
    const nodes = [h('div', {className: ['dripmark-card']}, [place])]
    const {children} = buildChildren(nodes, undefined, fail)
    return {type: 'block', key: `${name}card:${key}`, children, fail}
  }

  return (
    body: readonly ViewNode[],
    blocks: readonly Block[],
    counts: readonly number[],
    cards: [string, Card][]
  ): readonly ViewNode[] => {
    known = new Map(cards.map(([key, card]) => [key, [card, draw(key, card)]]))
    const result = [...body]
    const changed = new Map<number, ViewNode[]>()
    let index = blocks.length
    // From the end, so that a card does not shift the place of the next.
    const head: [number, ViewBlock][] = []
    for (const [card, view] of [...known.values()].reverse()) {
      while (index > 0 && blocks[index - 1]!.start >= card.offset) index--
      const before = counts[index - 1] ?? 0
      if (before <= groupSize) head.push([before, view])
      else {
        const at = groupSize - 1 + Math.floor((before - 1) / groupSize)
        if (!changed.has(at)) changed.set(at, [...(body[at] as ViewGroup).children])
        changed.get(at)!.splice(((before - 1) % groupSize) + 1, 0, view)
      }
    }
    for (const [at, children] of changed) {
      if (!sameItems(groups[at]?.children ?? [], children)) {
        groups[at] = {...(body[at] as ViewGroup), children}
      }
      result[at] = groups[at]!
    }
    for (const [at, view] of head) result.splice(at, 0, view)
    return result
  }
}
