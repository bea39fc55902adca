import {isBlank, skipSpace, unfill} from '../base/characters'
import {Verbatim} from '../draft/draft'
import {inCode, type OpenEnd} from '../draft/open-end'
import type {Tree} from '../base/tree'
import type {Leaf, Line, Site} from './leaf'

/** Code that is indented by four columns. */
export class Indented implements Leaf {
  readonly guardsAgainstLists = true
  readonly unfinished = false
  private readonly draft: Verbatim
  /** micromark ends such a block at once if its first line is lazy. */
  private readonly lazy: boolean
  /** The endings of the blank lines since the last line of code. */
  private gap = ''

  constructor({parent}: Site, line: Line) {
    this.draft = new Verbatim(parent, {type: 'code', lang: null, meta: null} as Tree, line.start)
    this.lazy = line.lazy
    this.write(line.text.slice(4))
  }

  accept({text, previousEnding, lazy}: Line): boolean | 'gap' {
    const indented = skipSpace(text, 0) > 3
    if (lazy || !(indented || isBlank(text))) return false
    this.gap += previousEnding
    if (!indented) return 'gap'
    this.write(this.gap + text.slice(4))
    this.gap = ''
    return true
  }

  write(piece: string): void {
    this.draft.append(unfill(piece))
  }

  endLine(): boolean {
    return this.lazy
  }

  preview(): void {
    this.draft.show()
  }

  openEnd(): OpenEnd {
    return inCode(this.draft)
  }

  close(end: number): void {
    this.draft.rewrite(this.draft.value.replace(/(?:\r?\n|\r)$/, ''))
    this.draft.close(end)
  }
}
