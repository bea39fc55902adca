import type {Block} from '@dripmark/core'
import type {ElementContent} from 'hast'
import {footnotesKey, type Renderer} from '../renderer/renderer'
import {sameItems} from '../base/same'
import type {ViewOptions} from '../base/view-options'
import {BlockView, type Arrival} from './block'
import {createCards, readCards} from './cards'
import {group} from './tree'
import type {Frame, ViewNode} from './types'

/**
 * Builds the frames of one message. `name` starts each key, so that another message in the same
 * view shares no element with this one.
 */
export function createFrames(name: string, fail: (key: string, error: unknown) => void) {
  /** The blocks that show, and for each block how many of those there are up to it. */
  const shown: BlockView[] = []
  const counts: number[] = []
  let notes: BlockView | undefined
  let body: readonly ViewNode[] = []
  let frame: Frame | undefined
  let withCards: ReturnType<typeof createCards> | undefined

  function build(
    renderer: Renderer,
    key: string,
    output: ElementContent[],
    old: BlockView | undefined,
    arrival: Arrival
  ) {
    const first = shown.length === 0 && key !== footnotesKey
    if (old?.output === output && old.first === first) return old
    return new BlockView(name + key, key, renderer, output, first, old, arrival, fail)
  }

  return (
    renderer: Renderer,
    blocks: readonly Block[],
    streaming: boolean,
    cards: ViewOptions['cards'],
    lazy: boolean
  ): Frame => {
    const kept = renderer.read(blocks)
    const unchanged = counts[kept - 1] ?? 0
    const old = new Map(shown.splice(unchanged).map((view) => [view.blockKey, view]))
    for (let index = kept; index < blocks.length; index++) {
      const {key, committed} = blocks[index]!
      const output = renderer.block(index)
      if (output.length > 0) {
        const stored = !frame && !streaming && !renderer.hasState(index)
        const arrival = stored ? 'stored' : committed ? 'whole' : 'growing'
        shown.push(build(renderer, key, output, old.get(key), arrival))
      }
      counts[index] = shown.length
    }
    body = group(shown, body, unchanged)
    const section = renderer.footnotes()
    notes =
      section.length > 0 ? build(renderer, footnotesKey, section, notes, 'growing') : undefined
    let children = body
    try {
      if (cards) {
        withCards ??= createCards(name, renderer.settings.onError)
        children = withCards(body, blocks, counts, readCards(cards))
      }
    } catch (error) {
      renderer.settings.onError(error)
    }
    if (notes) children = [...children, notes]
    const attributes = {
      'data-streaming': streaming ? '' : undefined,
      'data-lazy': lazy ? '' : undefined
    }
    const same =
      frame?.streaming === streaming &&
      frame.attributes['data-lazy'] === attributes['data-lazy'] &&
      sameItems(frame.children, children)
    return same ? frame! : (frame = {children, streaming, attributes})
  }
}

/** The renderer's keys for the blocks of a frame, with `''` for a card. */
export const keysOf = (nodes: readonly ViewNode[]): string[] =>
  nodes.flatMap((node) =>
    node.type === 'group' ? keysOf(node.children) : ((node as Partial<BlockView>).blockKey ?? '')
  )
