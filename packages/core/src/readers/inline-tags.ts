import type {Tree} from '../base/tree'
import {ask} from '../base/wait'
import {followsMention} from './guess'
import {openingTag, tagNode, type OpeningTag, type TagHooks} from './tags'

/** Pairs `html` nodes up into `inlineTag` nodes. */
export class InlineTags {
  constructor(private readonly hooks: TagHooks) {}

  opener(html: string, inCell: boolean): OpeningTag | undefined {
    const opener =
      ask(this.hooks.inlineTag, (rule) => rule(html, inCell)) ?? openingTag(this.hooks, html)
    return opener?.size === html.length && !opener.hidden && !opener.raw ? opener : undefined
  }

  /** The index in `open` of the tag that this one closes, or -1. */
  closes(html: string, open: readonly {tag: OpeningTag}[]): number {
    if (html[1] !== '/') return -1
    const name = html.slice(2, -1).toLowerCase()
    return open.findLastIndex(({tag}) => tag.name === name)
  }

  /** With `unfinished`, a tag that is still open at the end holds the rest as a pending node. */
  pair(parent: Tree, unfinished = false, inCell = parent.type === 'tableCell'): void {
    if (!parent.children) return
    const phrasing = !/^(?:root|blockquote|listItem|footnoteDefinition|containerTag)$/.test(
      parent.type
    )
    const result: Tree[] = []
    const open: {tag: OpeningTag; index: number}[] = []
    const close = (level: number): Tree | undefined => {
      const [entry] = open.splice(level)
      if (!entry) return undefined
      const node = tagNode('inlineTag', entry.tag, 'span')
      node.children = result.splice(entry.index).slice(1)
      result.push(node)
      return node
    }

    for (const node of parent.children) {
      this.pair(node, unfinished && 'pending' in (node.data ?? {}), inCell || undefined)
      const html = phrasing && node.type === 'html' ? (node.value ?? '') : ''
      const level = this.closes(html, open)
      const tag = html ? this.opener(html, inCell) : undefined
      if (tag) open.push({tag, index: result.length})
      if (level >= 0) close(level)
      else result.push((html && ask(this.hooks.voidTag, (rule) => rule(html))) || node)
    }

    // Only the last few: a runaway text must not nest without end.
    for (let count = 0; unfinished && count < 4 && open.length > 0; count++) {
      const level = open.length - 1
      if (followsMention.test(result[(open[level]?.index ?? 0) + 1]?.value ?? '')) open.pop()
      else Object.assign(close(level)?.data ?? {}, {pending: true})
    }
    parent.children = result
  }
}
