import {unfill} from '../base/characters'
import {Branch, Verbatim} from '../draft/draft'
import type {OpenEnd} from '../draft/open-end'
import {rawNode, type OpeningTag} from '../readers/tags'
import type {Nested} from './leaf'

/** The content of a raw tag, in the place of the document that other tags have. */
export class RawContent implements Nested {
  readonly unfinished = false
  private readonly draft: Verbatim
  private source = ''
  /** Line endings wait, since the last one before the closing tag is no content. */
  private gap = ''

  constructor(
    parent: Branch,
    private readonly tag: OpeningTag,
    start: number
  ) {
    const {value, data, ...fields} = rawNode(tag, '', false)
    this.draft = new Verbatim(parent, {...fields, data: {...data, pending: true}}, start).show()
  }

  write(piece: string): void {
    this.source += piece
    this.draft.append(this.gap + unfill(piece))
    this.gap = ''
  }

  endLine(ending: string): void {
    if (this.source) this.gap += ending
    this.source += ending
  }

  preview(): void {
    // Its text shows as it is written.
  }

  openEnd(): OpenEnd | undefined {
    return undefined
  }

  finish(_: number, end = 0, closed = false): void {
    const {value = '', ...fields} = rawNode(this.tag, this.source, closed)
    this.draft.fields = fields
    this.draft.rewrite(value)
    this.draft.close(end)
  }
}
