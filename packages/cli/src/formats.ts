import type {Block, Source} from '@dripmark/core'
import {createHtmlWriter, type RenderOptions} from '@dripmark/render'
import {toText} from '@dripmark/render/plain'
import {Definitions} from './late-definitions'
import {report, write} from './output'

export function printDiffs(source: Source): void {
  source.subscribe((diffs) => write(diffs.map((diff) => JSON.stringify(diff) + '\n').join('')))
}

export function printMdast(source: Source): void {
  source.subscribe(() => {
    if (!source.done) return
    write(JSON.stringify({type: 'root', children: source.blocks.map(({node}) => node)}) + '\n')
  })
}

/** Takes the markdown as it is fed, if there is any. */
export type NoteText = (chunk: string) => void

export function printHtml(source: Source, options: RenderOptions): NoteText {
  // A fixed prefix for ids, so that the same input gives the same output.
  const html = createHtmlWriter({...options, idPrefix: 'dm-', onError: report})
  const noteText = eachBlock(source, (blocks, index) => print(html.block(blocks, index)))
  source.subscribe(() => source.done && print(html.footnotes(source.blocks)))
  return noteText
}

export function printText(source: Source, reasoning: boolean | undefined): NoteText {
  let gap = ''
  return eachBlock(source, (blocks, index) => {
    const text = toText([blocks[index]!], {reasoning})
    if (!text) return
    print(gap + text)
    gap = '\n'
  })
}

const print = (text: string) => write(text && text + '\n')

/**
 * Hands over each block when it commits. Output cannot be taken back, so a block that a later
 * definition could change waits for that definition or for the end, and those after it wait too.
 */
function eachBlock(
  source: Source,
  take: (blocks: readonly Block[], index: number) => void
): NoteText {
  const definitions = new Definitions()
  let written = 0
  // The markdown from `offset` on.
  let rest: string | undefined
  let offset = 0

  source.subscribe((diffs) => {
    if (!source.done && !diffs.some(({op}) => op === 'commit')) return
    const {blocks, done} = source
    definitions.update(blocks)
    for (let block; (block = blocks[written])?.committed; written++) {
      const markdown = rest?.slice(block.start - offset, block.end - offset)
      if (!done && definitions.mayChange(block, markdown)) break
      take(blocks, written)
      rest = rest?.slice(block.end - offset)
      offset = block.end
    }
  })

  return (chunk) => void (rest = (rest ?? '') + chunk)
}
