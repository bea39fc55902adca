// From the content of a paragraph, heading or cell to runs of styled text.
import type {InlineTag} from '@dripmark/core'
import type {Image, ImageReference, Link, LinkReference, Nodes} from 'mdast'
import {script} from '../math/scripts'
import {clean} from '../text/clean'
import type {Look, Style} from '../text/style'
import {ownLine} from '../text/wrap'
import {isReasoning, type Context} from './context'
import {hyperlink, isWorthShowing, maxUrlLength} from './links'

export interface Run {
  text: string
  style: Style
  /** `prose` may hold markers that are read later. A `break` is ours, and is not cleaned. */
  kind?: 'prose' | 'break'
  pending?: boolean
}

export interface Flat {
  /** Clean, and without the part that was skipped. */
  text: string
  runs: Run[]
  /** Where each child starts in `text`. The first may start before it. */
  starts: number[]
}

const looks = new Map<string, Look>([
  ...['strong', 'b'].map((name) => [name, 'bold'] as const),
  ...['emphasis', 'em', 'i'].map((name) => [name, 'italic'] as const),
  ...['code', 'kbd'].map((name) => [name, 'cyan'] as const),
  ...['delete', 's'].map((name) => [name, 'struck'] as const),
  ['u', 'underline'],
  ['mark', 'inverse'],
  ['small', 'dim']
])

export class Inline {
  private runs: Run[] = []

  constructor(
    private readonly context: Context,
    private readonly width: number
  ) {}

  /** Starts `skip` characters into the child `first`. */
  flatten(children: readonly Nodes[], style: Style, first = 0, skip = 0): Flat {
    const flat: Flat = {text: '', runs: [], starts: []}
    let at = -skip
    for (let index = first; index < children.length; index++) {
      flat.starts.push(at)
      this.runs = []
      this.add(children[index]!, style)
      for (const run of this.runs) {
        const text = at < 0 ? run.text.slice(-at) : run.text
        at += run.text.length
        if (!text) continue
        run.text = run.kind === 'break' ? text : clean(text)
        flat.text += run.text
        flat.runs.push(run)
      }
    }
    return flat
  }

  private push(text: string, style: Style, kind?: Run['kind']): void {
    this.runs.push({text, style, kind, pending: false})
  }

  private add(node: Nodes, style: Style): void {
    if (node.type === 'text') return this.push(node.value, style, 'prose')
    const start = this.runs.length
    this.span(node, style)
    if (node.data?.pending) for (const run of this.runs.slice(start)) run.pending = true
  }

  private span(node: Nodes, style: Style): void {
    switch (node.type) {
      case 'inlineCode':
        return this.push(node.value.replace(/\r\n?|\n/g, ' '), style.without('bold').with('cyan'))
      case 'break':
        return this.push('\n', style)
      case 'link':
      case 'image':
      case 'linkReference':
      case 'imageReference':
        return this.link(node, style)
      case 'footnoteReference':
        return this.push(`[${node.label ?? node.identifier}]`, style.with('cyan'))
      case 'inlineTag':
        return this.tag(node, style)
    }
    const {type, value} = node as {type: string; value?: unknown}
    if (type === 'inlineMath' || type === 'math') return this.math(node, value as string, style)
    if ('children' in node) this.styled(node.children, style, looks.get(type))
    else if (typeof value === 'string') this.push(value, style)
  }

  private styled(children: readonly Nodes[], style: Style, look?: Look): void {
    // Text that is struck out must not pass for what the model means.
    const mark = look === 'struck' && !style.color
    if (mark) this.push('~~', style)
    for (const child of children) this.add(child, look ? style.with(look) : style)
    if (mark) this.push('~~', style)
  }

  private onOwnLines(style: Style, add: () => void): void {
    this.push(ownLine.start, style, 'break')
    add()
    this.push(ownLine.end, style, 'break')
  }

  /** Runs `add`, and gives the text that it added. */
  private textOf(add: () => void): string {
    const start = this.runs.length
    add()
    return this.runs.slice(start).reduce((text, run) => text + run.text, '')
  }

  private math(node: Nodes, tex: string, style: Style): void {
    if (node.data?.pending) return this.push('…', style.with('dim'))
    const text = this.context.formula(tex, 'cutOff' in (node.data ?? {}), this.width)
    if (text === undefined) this.push(tex.trim(), style.with('cyan'))
    else if (text.includes('\n')) this.onOwnLines(style, () => this.push(text, style))
    else this.push(text, style)
  }

  private tag(node: InlineTag, style: Style): void {
    const name = node.name.toLowerCase()
    const start = this.runs.length
    if (isReasoning(node)) {
      if (this.context.settings.reasoning) this.styled(node.children, style, 'dim')
    } else if (name === 'sub' || name === 'sup') {
      const text = this.textOf(() => this.styled(node.children, style))
      // A link keeps its own look.
      if (node.children.some(({type}) => type.startsWith('link'))) return
      this.runs.length = start
      this.push(script(text, name === 'sub' ? '_' : '^'), style)
    } else if (name === 'hr') {
      this.onOwnLines(style, () => this.push('───', style.with('dim')))
    } else if (name === 'ul' || name === 'ol') {
      let number = 0
      for (const child of node.children) {
        if (child.type !== 'inlineTag' || child.name !== 'li') this.add(child, style)
        else this.item(child, name === 'ol' ? `${++number}. ` : '• ', style)
      }
    } else if (name === 'li') this.item(node, '• ', style)
    else this.styled(node.children, style, looks.get(name))
  }

  private item(node: InlineTag, marker: string, style: Style): void {
    this.onOwnLines(style, () => {
      this.push(marker, style)
      this.styled(node.children, style)
    })
  }

  private link(node: Link | Image | LinkReference | ImageReference, style: Style): void {
    let url = 'url' in node ? node.url : (this.context.definition(node.identifier)?.url ?? '')
    // Such a definition shows once, in its own place: copying it to each use would be quadratic.
    if (!('url' in node) && url.length > maxUrlLength) url = `[${node.label}]`
    const target = hyperlink(url, this.context.settings)
    const linked = (target ? style.linkedTo(target) : style).with('underline')
    const label = this.textOf(() => {
      if ('children' in node) return this.styled(node.children, linked)
      const name = this.context.label('image', 'Image')
      this.push(node.alt ? `[${name}: ${node.alt}]` : `[${name}]`, linked)
    })
    if (target && label) return
    if (target) this.push(url, linked)
    else if (isWorthShowing(url, label)) this.push(label ? ` (${url})` : url, style.with('dim'))
  }
}
