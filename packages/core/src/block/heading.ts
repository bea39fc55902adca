import {runStart} from '../base/characters'
import {headingLength} from '../constructs/line'
import {Phrasing} from '../inline/phrasing'
import type {Tree} from '../base/tree'
import type {Leaf, Site} from './leaf'
import {stoppedBy, type OpenEnd} from '../draft/open-end'

/** `## Title ##` */
export class Heading implements Leaf {
  private readonly phrasing: Phrasing
  /** Spaces and number signs at the end, which may be the closing sequence. */
  private end = ''
  private closed = false

  constructor({context, parent}: Site, depth: number, text: string, start: number) {
    this.phrasing = new Phrasing(context, parent, {type: 'heading', depth} as Tree, start)
    this.write(text)
  }

  get unfinished(): boolean {
    return this.phrasing.unfinished || this.end.includes('#')
  }

  accept(): false {
    return false
  }

  write(piece: string): void {
    const size = runStart(piece, ' \t\0#')
    if (size > 0) this.phrasing.push(this.end + piece.slice(0, size))
    this.end = size > 0 ? piece.slice(size) : this.end + piece
  }

  endLine(): true {
    const {end, phrasing} = this
    const size = headingLength(end, phrasing.source === '')
    this.closed = end.includes('#', size)
    phrasing.push(end.slice(0, size))
    return true
  }

  preview(): void {
    this.phrasing.preview(this.end.startsWith(' '))
  }

  openEnd(): OpenEnd | undefined {
    const end = /^ ?$/.test(this.end) ? stoppedBy(this.phrasing.openEnd(), /#/) : undefined
    if (end?.prose) end.prose.waiting += this.end
    return end
  }

  close(end: number): void {
    this.phrasing.close(end, this.closed ? undefined : end)
  }
}
