// From blocks to leaves. A walk starts at the leaf that holds the last settled line, so that row
// 900 of a list costs what row 1 did.
import type {ContainerTag} from '@dripmark/core'
import type {Blockquote, Code, List, Nodes, Parents} from 'mdast'
import {clean} from '../text/clean'
import {trimSpans, type Line} from '../text/line'
import type {Look, Style} from '../text/style'
import {widthOf} from '../text/width'
import {isReasoning, type Context} from './context'
import {fitting, type Indent} from './indent'
import {maxUrlLength} from './links'
import {hugs, markerOf, standsApart} from './lists'
import type {Content, Leaf, Size} from './piece'

const callouts: Record<string, Look> = {note: 'cyan', tip: 'green', important: 'magenta'}
/** Of the rules around code. Short ones stay whole when the window is made narrower. */
const frameWidth = 40

/** Code that has no fence gets its language from any of its first twelve lines. */
const mayGetLanguage = ({value}: Code) =>
  value.length < 2000 && value.split(/[\r\n]\s*/, 13).length < 13

const words = (value: string): Nodes[] => [{type: 'html', value}]

/** A block that has only just begun may prove to be the rest of the paragraph before it. */
function isTentative(node: Nodes): boolean {
  if (node.type === 'table') return node.children.length < 2
  return !!node.data?.pending && 'value' in node && !node.value.includes('\n')
}

export class Walk {
  readonly leaves: Leaf[] = []
  private readonly path: number[] = []
  private readonly indents: Indent[] = []
  private bullets = 0
  /** The empty line that the next leaf gets, and the depth of the container that asked for it. */
  private gap?: {line: Line; depth: number}
  /** The walk is still on its way down to `from`. */
  private resuming = true

  constructor(
    private readonly context: Context,
    private readonly size: Size,
    private readonly from: readonly number[],
    done: boolean
  ) {
    const {blocks, plain} = context
    this.each(0, blocks.length, (index) => {
      const {tree, committed} = blocks[index]!
      this.askForGap()
      this.children(tree, plain, !committed && !done)
    })
  }

  /** Indexes start at -1 where there is a title. */
  private each(first: number, end: number, visit: (index: number) => void): void {
    const depth = this.path.length
    const start = this.resuming ? Math.max(first, this.from[depth] ?? first) : first
    for (let index = start; index < end; index++) {
      this.path[depth] = index
      visit(index)
      this.resuming = false
    }
    this.path.length = depth
  }

  private fitting(): readonly Indent[] {
    return fitting(this.indents, this.size.width)
  }

  private room(indents: readonly Indent[]): number {
    return indents.reduce((left, {width}) => left - width, this.size.width)
  }

  private askForGap(): void {
    const depth = this.path.length
    if (this.gap && this.gap.depth < depth) return
    const spans = this.fitting().map(({rest}) => rest)
    this.gap = {line: {spans: trimSpans(spans)}, depth}
  }

  private emit(content: Content, style: Style, open: boolean, indents = this.fitting()): void {
    this.leaves.push({
      content,
      path: [...this.path],
      style,
      width: content.kind === 'code' ? this.size.columns : this.room(indents),
      first: indents.map(({first, rest, used}) => (used ? rest : first)),
      rest: indents.map(({rest}) => rest),
      gap: this.gap?.line,
      open
    })
    this.gap = undefined
    for (const indent of this.indents) indent.used = true
  }

  private single(content: Content, style: Style, open: boolean): void {
    this.each(0, 1, () => this.emit(content, style, open))
  }

  private prose(children: readonly Nodes[], style: Style, open: boolean): void {
    this.single({kind: 'prose', children}, style, open)
  }

  private rule(
    title: string,
    most: number,
    style: Style,
    indents = this.fitting(),
    open = false
  ): void {
    const start = title && `── ${clean(title)} `
    const rest = '─'.repeat(
      Math.max(0, Math.min(most, this.room(indents)) - widthOf(start, 'room'))
    )
    this.emit({kind: 'prose', children: words(start + rest)}, style.with('dim'), open, indents)
  }

  private indented(first: string, rest: string | undefined, style: Style, visit: () => void) {
    const width = widthOf(first)
    const under = rest ? {text: rest, style} : {text: ' '.repeat(width), style: this.context.plain}
    this.indents.push({first: {text: first, style}, rest: under, width, used: false})
    visit()
    this.indents.pop()
  }

  private children(node: Parents, style: Style, open: boolean, title?: [string, Style]): void {
    const {children} = node
    const count = this.leaves.length
    const last = children.length - 1
    const mayRejoin = children[last - 1]?.type === 'paragraph' && isTentative(children[last]!)
    this.each(title ? -1 : 0, children.length, (index) => {
      const child = children[index]
      if (!child) return this.prose(words(title![0]), title![1], false)
      if (index > 0 && !(node.type === 'listItem' && hugs(children[index - 1], child)))
        this.askForGap()
      this.node(child, style, open && (index === last || (index === last - 1 && mayRejoin)))
    })
    // An empty item still shows its bullet.
    if (node.type === 'listItem' && this.leaves.length === count && !open)
      this.prose(words('\n'), style, false)
  }

  private node(node: Nodes, style: Style, open: boolean): void {
    switch (node.type) {
      case 'paragraph':
        return this.prose(node.children, style, open)
      case 'heading': {
        const look = node.depth < 3 ? style.with('magenta').with('bold') : style.with('bold')
        return this.prose(node.children, node.depth === 1 ? look.with('underline') : look, open)
      }
      case 'thematicBreak':
        return this.each(0, 1, () => this.rule('', Infinity, style))
      case 'code':
        return this.code(node, style, open)
      case 'table':
        return this.single({kind: 'table', node}, style, open)
      case 'list':
        return this.list(node, style, open)
      case 'blockquote':
        return this.quote(node, style, open)
      case 'containerTag':
        return this.container(node, style, open)
      case 'footnoteDefinition': {
        const marker = `[${clean(node.label ?? node.identifier)}] `
        if (marker.length > 8) return this.children(node, style, open, [marker, style.with('cyan')])
        return this.indented(marker, '', style.with('cyan'), () => this.children(node, style, open))
      }
      case 'definition':
        if (!this.context.cameTooLate(node) && node.url.length <= maxUrlLength) return
        return this.prose(words(`[${node.label}]: ${node.url}`), style.with('dim'), open)
      case 'yaml':
        return
    }
    const holdsBlocks =
      'children' in node && node.children.some(({type}) => /^(paragraph|list|code)$/.test(type))
    if (holdsBlocks) this.children(node, style, open)
    else this.prose([node], style, open)
  }

  private code(node: Code, style: Style, open: boolean): void {
    const {file, tag} = (node.data ?? {}) as {file?: string; tag?: {name: string}}
    this.each(-1, open ? 1 : 2, (part) => {
      // Code stands at the left edge, and so do its rules, unless a bullet has yet to be drawn.
      const indents = this.indents.every(({used}) => used) ? [] : this.fitting()
      const title = part < 0 ? (file ?? node.lang ?? tag?.name ?? '') : ''
      if (part === 0) this.emit({kind: 'code', node}, style, open, [])
      else this.rule(title, frameWidth, style, indents, open && !title && mayGetLanguage(node))
    })
  }

  private list(node: List, style: Style, open: boolean): void {
    const {children, ordered} = node
    const depth = ordered ? this.bullets : this.bullets++
    this.each(0, children.length, (index) => {
      if (index > 0 && standsApart(node, children[index - 1]!)) this.askForGap()
      this.indented(markerOf(node, index, depth), '', style, () =>
        this.children(children[index]!, style, open && index === children.length - 1)
      )
    })
    this.bullets = depth
  }

  private quote(node: Blockquote, style: Style, open: boolean): void {
    const kind = node.data?.callout
    const look = style.with(kind ? (callouts[kind] ?? 'red') : 'dim')
    const name = kind && this.context.label(kind, kind[0]!.toUpperCase() + kind.slice(1))
    this.indented('│ ', '│ ', look, () =>
      this.children(node, style, open, name ? [name, style.with('bold')] : undefined)
    )
  }

  private container(node: ContainerTag, style: Style, open: boolean): void {
    if (!isReasoning(node)) {
      const isSummary = node.name.toLowerCase() === 'summary'
      return this.children(node, isSummary ? style.with('bold') : style, open)
    }
    if (!this.context.settings.reasoning || node.children.length === 0) return
    const dim = style.with('dim')
    const title = this.context.label('reasoning', 'Reasoning')
    this.indented('┊ ', '┊ ', dim, () =>
      this.children(node, dim, open, [title, dim.with('italic')])
    )
  }
}
