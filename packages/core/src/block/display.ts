import {skipSpace, sourceLength} from '../base/characters'
import {reaches} from '../base/message-end'
import type {Context} from '../inline/context'
import {Fixed, pending} from '../draft/draft'
import {mathGuess} from '../constructs/tex'
import {addParagraph} from './line-part'
import {plainNode} from '../inline/tokenizer'
import {MathBlock} from '../constructs/math-block'
import type {Tree} from '../base/tree'
import {wait, type Wait} from '../base/wait'
import {type Leaf, type Line, type Site} from './leaf'

const placeholder = () => ({type: 'math', meta: null, value: '', ...pending()}) as Tree

/** What stands for an unfinished first line that looks like display math. */
export function pendingMath({language, hold}: Context, line: string): Tree | undefined {
  const likely =
    !hold &&
    MathBlock.mayOpen(line, language.hooks.display) &&
    (line[0] === '$' ? mathGuess(line) !== 'text' : mathGuess(line) === 'math')
  return likely ? placeholder() : undefined
}

/** Display math of the chat dialect. It takes whole lines, since none of its source shows. */
export class DisplayMath implements Leaf {
  readonly concrete = true
  readonly unfinished = true
  private readonly draft: Fixed
  /** The offset after its last line. */
  private end = 0
  /** What follows the closer on its line. */
  private after: {text: string; start: number} | undefined

  constructor(
    private readonly site: Site,
    private readonly block: MathBlock,
    start: number
  ) {
    this.draft = new Fixed(site.parent, placeholder(), start)
  }

  accept({text, start, ending, previousEnding, lazy}: Line): boolean | Wait {
    if (ending === undefined) return wait
    if (!this.block.continues(text, lazy)) return false
    const end = skipSpace(text, this.block.push(previousEnding, text))
    if (end < text.length) {
      this.after = {
        text: text.slice(end),
        start: start + sourceLength(text.slice(0, end))
      }
    }
    return true
  }

  write(): void {
    // `accept` waits for the whole line.
  }

  endLine(_: string, end: number): boolean {
    this.end = end
    return this.block.closed
  }

  preview(): void {
    if (!this.site.context.hold) this.draft.show()
  }

  close(end: number): void {
    const {draft, after, site} = this
    const node = this.block.node(reaches(site.context.end, this.end))
    const literal = node.children?.[0]?.value
    if (node.children && literal) {
      node.children = site.context.tokenizer
        .transform(node.children, literal)
        .map((child) => plainNode(child, 2))
    }
    draft.fields = node
    draft.close(after?.start ?? end)
    if (after) addParagraph(site, after.text, after.start, end, end)
  }
}
