import type {Block} from '@dripmark/core'
import type {ElementContent} from 'hast'
import {text} from '../hast'
import {footnotesKey, type Renderer} from '../renderer'
import {sameItems} from '../same'
import {createCards, readCards} from './cards'
import {buildChildren, group, type Children} from './tree'
import type {Frame, ViewBlock, ViewNode, ViewOptions} from './types'

interface Built extends Children {
  key: string
  output: readonly ElementContent[]
  first: boolean
  view: ViewBlock
}

/**
 * Builds the frames of one message. `name` starts each key, so that another message in the same
 * view shares no element with this one.
 */
export function createFrames(name: string, fail: (key: string, error: unknown) => void) {
  /** The blocks that show, and for each block how many of those there are up to it. */
  const shown: Built[] = []
  const flat: ViewNode[] = []
  const counts: number[] = []
  let notes: Built | undefined
  let body: readonly ViewNode[] = []
  let frame: Frame | undefined
  let withCards: ReturnType<typeof createCards> | undefined

  function build(
    key: string,
    output: readonly ElementContent[],
    first: boolean,
    old?: Built
  ): Built {
    if (old?.output === output && old.first === first) return old
    const failBlock = old?.view.fail ?? ((error: unknown) => fail(key, error))
    const parts = buildChildren(first ? output : [text('\n'), ...output], old, failBlock)
    const view: ViewBlock = {
      type: 'block',
      key: name + key,
      children: parts.children,
      fail: failBlock
    }
    return {key, output, first, view, ...parts}
  }

  return (
    renderer: Renderer,
    blocks: readonly Block[],
    streaming: boolean,
    cards?: ViewOptions['cards']
  ): Frame => {
    const kept = renderer.read(blocks)
    const unchanged = (flat.length = counts[kept - 1] ?? 0)
    const old = new Map(shown.splice(unchanged).map((built) => [built.key, built]))
    for (let index = kept; index < blocks.length; index++) {
      const {key} = blocks[index]!
      const output = renderer.block(index)
      if (output.length > 0) {
        const built = build(key, output, flat.length === 0, old.get(key))
        shown.push(built)
        flat.push(built.view)
      }
      counts[index] = flat.length
    }
    body = group(flat, body, unchanged)
    const section = renderer.footnotes()
    notes = section.length > 0 ? build(footnotesKey, section, false, notes) : undefined
    let children = body
    try {
      if (cards) {
        withCards ??= createCards(name, renderer.settings.onError)
        children = withCards(body, blocks, counts, readCards(cards))
      }
    } catch (error) {
      renderer.settings.onError(error)
    }
    if (notes) children = [...children, notes.view]
    const same = frame?.streaming === streaming && sameItems(frame.children, children)
    return same
      ? frame!
      : (frame = {children, streaming, attributes: {'data-streaming': streaming ? '' : undefined}})
  }
}
