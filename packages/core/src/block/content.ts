import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {sourceLength} from '../base/characters'
import {Fixed} from '../draft/draft'
import {Phrasing} from '../inline/phrasing'
import type {Fields} from '../base/tree'
import {definitionStage, readDefinitions} from './definitions'
import type {Site} from './leaf'
import type {OpenEnd} from '../draft/open-end'

/** The text of a paragraph, less the definitions that it turns out to start with. */
export class Content {
  /** What is left of it. */
  text = ''
  private phrasing: Phrasing | undefined = undefined
  /** The end of `text` that the phrasing has not seen. */
  private unfed = ''
  private stage: 'label' | 'likely' | 'no' = 'label'
  private afterDefinitions = false
  /** Whether more has come that may decide a definition. */
  private worthAsking = false
  /** While definitions are possible: where lines start, in `text` and in the message. */
  private lines: {index: number; offset: number}[] = []

  constructor(
    private readonly site: Site,
    private start: number
  ) {
    this.lines.push({index: 0, offset: start})
  }

  get unfinished(): boolean {
    return this.unfed !== '' || !!this.phrasing?.unfinished
  }

  startLine(ending: string, offset: number): void {
    this.write(ending)
    if (this.stage !== 'no') this.lines.push({index: this.text.length, offset})
  }

  write(piece: string): void {
    this.text += piece
    this.unfed += piece
    this.worthAsking ||= this.stage !== 'no' && /[ \t\n\r]/.test(piece)
  }

  /** `force` shows the paragraph even if it is empty so far. */
  preview(spaceFollows: boolean, force = false): void {
    this.takeDefinitions(false)
    if (this.stage === 'likely' || !this.text) return
    const phrasing = this.feed()
    // `[1` or `[docs` at the start of a line is most often a definition.
    if (this.stage === 'no' || / \S|[\u2e80-\ud7ff]{4}/.test(this.text) || force)
      phrasing.preview(spaceFollows)
    if (force) phrasing.show()
    this.check()
  }

  openEnd(): OpenEnd | undefined {
    return this.stage === 'no' && !this.unfed ? this.phrasing?.openEnd() : undefined
  }

  /** Takes the last `length` characters back, with the whitespace and line ending before them. */
  dropLine(length: number): void {
    this.text = this.text.slice(0, Math.max(0, this.text.length - length))
    this.restart()
  }

  /** Returns whether any text is left. */
  takeDefinitions(complete: boolean): boolean {
    const {context, parent} = this.site
    if (this.stage === 'label' && (complete || context.budget.scan(this.text.length * 4))) {
      this.stage = definitionStage(this.text)
      if (this.stage === 'likely') this.restart()
    }
    const ask =
      complete ||
      (this.worthAsking && this.stage === 'likely' && context.budget.parse(this.text.length))
    if (this.stage !== 'likely' || !ask || !this.text) return this.text !== ''

    const {found, rest, paragraph} = readDefinitions(context, this.text, complete)
    for (const {node, start, end} of found) {
      new Fixed(parent, node, this.offset(start)).close(this.offset(end))
      context.references.define(normalizeIdentifier(node.identifier), this.offset(start))
    }
    this.afterDefinitions ||= found.length > 0
    this.start = this.offset(rest)
    const later = this.lines.filter(({index}) => index > rest)
    this.lines = [
      {index: 0, offset: this.start},
      ...later.map(({index, offset}) => ({index: index - rest, offset}))
    ]
    this.unfed = this.text = this.text.slice(rest)
    this.stage = paragraph ? 'no' : definitionStage(this.text)
    this.worthAsking = /\s$/.test(this.text)
    return this.text !== ''
  }

  /** With a depth, it closes as a heading. */
  close(end: number, depth?: number): void {
    if (!this.takeDefinitions(true)) return
    // A heading has no checkbox, unless micromark marked its line while it followed a definition.
    if (depth && this.site.first) this.restart()
    const task = depth ? this.afterDefinitions && 'other' : undefined
    const phrasing = this.feed(task)
    if (depth) phrasing.set({type: 'heading', depth})
    phrasing.close(end, depth ? undefined : end)
    this.check()
  }

  private feed(task?: 'other' | false): Phrasing {
    const {context, parent, first} = this.site
    const kind = task ?? (parent.fields.type === 'listItem' ? 'item' : 'other')
    this.phrasing ??= new Phrasing(
      context,
      parent,
      {type: 'paragraph'},
      this.start,
      (first && kind) || undefined
    )
    this.phrasing.push(this.unfed)
    this.unfed = ''
    return this.phrasing
  }

  private restart(): void {
    this.phrasing?.drop()
    this.phrasing = undefined
    this.unfed = this.text
    this.check()
  }

  private check(): void {
    const {parent, first} = this.site
    const checked = this.phrasing?.checked ?? null
    if (first && checked !== ((parent.fields as Fields).checked ?? null)) parent.set({checked})
  }

  private offset(index: number): number {
    let [low, high] = [0, this.lines.length - 1]
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if ((this.lines[middle]?.index ?? 0) <= index) low = middle
      else high = middle - 1
    }
    const line = this.lines[low] ?? {index: 0, offset: this.start}
    return line.offset + sourceLength(this.text.slice(line.index, index))
  }
}
