import type {Labels} from '@dripmark/render'
import type {MdastBlock} from '@dripmark/render/view'
import type {Definition, Nodes} from 'mdast'
import {formula} from '../math/formula'
import {textOf, type Line} from '../text/line'
import {Style} from '../text/style'

export interface Settings {
  color: boolean
  hyperlinks: boolean
  highlight: boolean
  reasoning: boolean
  /** Lines that are not settled can be shown, because they can be drawn again. */
  redraws: boolean
  allowSchemes?: readonly string[]
  labels?: Labels
  onError: (error: unknown) => void
}

const keyOf = (label: string) => label.trim().replace(/\s+/g, ' ').toLowerCase()

/** What the parts of one message share. */
export class Context {
  readonly plain: Style
  blocks: readonly MdastBlock[] = []
  private readonly definitions = new Map<string, Definition>()
  private indexed = 0
  private readonly formulas = new Map<string, string | undefined>()
  /** The labels that were written in their brackets, and the start of one that may go on. */
  private readonly unlinked = new Set<string>()
  private openLabel = ''

  constructor(readonly settings: Settings) {
    this.plain = new Style(settings.color)
  }

  label(name: string, fallback: string): string {
    return this.settings.labels?.[name] ?? fallback
  }

  formula(tex: string, cutOff: boolean, width: number): string | undefined {
    // Only a formula with rows depends on the width.
    const key = `${tex.includes('\\begin') ? width : ''} ${cutOff} ${tex}`
    if (!this.formulas.has(key)) this.formulas.set(key, formula(tex.trim(), cutOff, width))
    return this.formulas.get(key)
  }

  definition(identifier: string): Definition | undefined {
    const key = keyOf(identifier)
    for (let at = this.indexed; at < this.blocks.length && !this.definitions.has(key); at++) {
      const {node, committed} = this.blocks[at]!
      this.index(node)
      if (committed && at === this.indexed) this.indexed++
    }
    return this.definitions.get(key)
  }

  /** Takes note of a settled line that has brackets. */
  noteBrackets(line: Line): void {
    const text = `${this.openLabel} ${textOf(line)}`
    for (const [, label] of text.matchAll(/\[([^[\]]+)\]/g)) this.unlinked.add(keyOf(label!))
    this.openLabel = /\[[^[\]]{0,999}$/.exec(text)?.[0] ?? ''
  }

  /** Whether a reference to this definition was written before it could be made a link. */
  cameTooLate({identifier}: Definition): boolean {
    return this.unlinked.has(keyOf(identifier))
  }

  private index(node: Nodes): void {
    if (node.type === 'definition' && !this.definitions.has(keyOf(node.identifier)))
      this.definitions.set(keyOf(node.identifier), node)
    if ('children' in node && node.type !== 'paragraph' && node.type !== 'table')
      for (const child of node.children) this.index(child)
  }
}

export function isReasoning(node: Nodes): boolean {
  if (node.type !== 'containerTag' && node.type !== 'inlineTag') return false
  return /^think(ing)?$/i.test(node.name) || (!!node.data && 'reasoning' in node.data)
}
