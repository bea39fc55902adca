import {runStart, skipSpace, sourceLength} from '../base/characters'
import type {Tree} from '../base/tree'
import {ask} from '../base/wait'
import {maxWaiting, stoppedBy, type OpenEnd} from '../draft/open-end'
import {Phrasing} from '../inline/phrasing'
import {headingLength, type Title} from '../readers/block'
import {fenceMarker} from '../readers/fence'
import {Fence} from './fence'
import type {Leaf, Line, Site} from './leaf'

/** `## Title ##` */
export class Heading implements Leaf {
  private readonly phrasing: Phrasing
  /** Spaces and number signs at the end, which may be the closing sequence. */
  private end = ''
  /** That has a number sign. */
  private marked = false
  private closed = false
  private readonly indent: number
  /** What lies between the indent and the text. */
  private readonly marker: string

  constructor(
    private readonly site: Site,
    private readonly title: Title,
    private readonly line: Pick<Line, 'text' | 'start'>
  ) {
    this.indent = skipSpace(line.text, 0)
    this.marker = line.text.slice(this.indent, this.indent + title.start)
    this.phrasing = this.open()
    this.write(line.text.slice(this.indent + title.start))
  }

  private open(): Phrasing {
    const {site, title, line, indent} = this
    const fields = {type: 'heading', depth: title.depth} as Tree
    return new Phrasing(site.context, site.parent, fields, line.start + indent)
  }

  get unfinished(): boolean {
    return this.phrasing.unfinished || this.marked
  }

  accept(): false {
    return false
  }

  write(piece: string): void {
    const size = runStart(piece, ' \t\0#')
    if (size > 0) this.phrasing.push(this.end + piece.slice(0, size))
    this.end = size > 0 ? piece.slice(size) : this.end + piece
    this.marked = (size === 0 && this.marked) || piece.includes('#', size)
  }

  endLine(ending: string, lineEnd: number): true | Leaf {
    const fence = this.gluedFence(lineEnd)
    fence?.endLine(ending, lineEnd)
    if (fence) return fence
    const {end, phrasing} = this
    const size = headingLength(end, phrasing.source === '')
    this.closed = end.includes('#', size)
    phrasing.push(end.slice(0, size))
    return true
  }

  /** If the line ends in a fence's opener, the heading is what comes before that. */
  private gluedFence(lineEnd: number): Fence | undefined {
    const {site, marker, phrasing} = this
    const text = marker + phrasing.source + this.end
    const at = ask(site.context.language.hooks.fenceAfterText, (rule) => rule(text)) ?? 0
    if (at <= marker.length) return undefined
    const [title, opening] = [text.slice(marker.length, at), text.slice(at)]
    const start = lineEnd - sourceLength(opening)
    phrasing.drop()
    const heading = this.open()
    heading.push(title.slice(0, headingLength(title)))
    heading.close(start)
    return new Fence(site, fenceMarker(opening) ?? '', opening, start, this.indent)
  }

  preview(): void {
    this.phrasing.preview(this.end.length > maxWaiting || this.end.startsWith(' '))
  }

  openEnd(): OpenEnd | undefined {
    const end =
      this.end === '' || this.end === ' ' ? stoppedBy(this.phrasing.openEnd(), /#/) : undefined
    if (end?.prose) end.prose.waiting += this.end
    return end
  }

  close(end: number): void {
    this.phrasing.close(end, this.closed ? undefined : end)
  }
}
