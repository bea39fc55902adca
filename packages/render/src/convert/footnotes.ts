import type {Element} from 'hast'
import type {FootnoteReference, Root} from 'mdast'
import {h, lines, text} from '../base/hast'
import type {Content} from '../base/plugin'
import type {Converter} from './converter'
import {directionOf, hasRightToLeft} from './direction'
import {isParagraph} from './list'
import type {Footnote} from './message'

// Ids hold the number, not the label: the second use of `[^a]` must not collide with `[^a-2]`.
const useName = (number: number, use: number) => (use > 1 ? `${number}-${use}` : `${number}`)

export function footnoteReference(node: FootnoteReference, state: Converter): Content {
  const answer = state.message.answers.get(node) as string | undefined
  if (!answer) return text(`[^${node.label ?? node.identifier}]`)
  const [number = 0, use = 0] = answer.split('-').map(Number)
  const {idPrefix} = state.settings
  const properties = {
    href: `#${idPrefix}fn-${number}`,
    id: `${idPrefix}fnref-${useName(number, use)}`,
    dataFootnoteRef: '',
    ariaDescribedBy: [`${idPrefix}footnote-label`]
  }
  return state.element(node, 'sup', {}, [h('a', properties, [text(`${number}`)])])
}

/** The section at the end of a message, if it uses footnotes. */
export function footnoteSection(state: Converter): Content[] {
  const {idPrefix, label} = state.settings
  const items = [...state.message.footnotes.values()].map((footnote) => {
    const variant = useName(footnote.number, footnote.uses)
    return state.memo(footnote.node, variant, () => [item(footnote, state)])[0]!
  })
  if (items.length === 0) return []
  const properties = {className: ['sr-only'], id: `${idPrefix}footnote-label`}
  const title = h('h2', properties, [text(label('footnotes', 'Footnotes'))])
  const children = [title, text('\n'), h('ol', {}, lines(items)), text('\n')]
  const notes = {
    type: 'root',
    children: [...state.message.footnotes.values()].map(({node}) => node)
  } as Root
  const dir = hasRightToLeft(notes) ? directionOf(notes, false).most : undefined
  return [h('section', {dataFootnotes: '', className: ['footnotes'], dir}, children)]
}

function item({node, number, uses}: Footnote, state: Converter): Element {
  const {idPrefix, label} = state.settings
  const links: Content[] = []
  for (let use = 1; use <= uses; use++) {
    const properties = {
      href: `#${idPrefix}fnref-${useName(number, use)}`,
      dataFootnoteBackref: '',
      ariaLabel: `${label('backToReference', 'Back to reference')} ${useName(number, use)}`,
      className: ['data-footnote-backref']
    }
    const count = use > 1 ? [h('sup', {}, [text(`${use}`)])] : []
    links.push(text(' '), h('a', properties, [text('↩'), ...count]))
  }
  const blocks = state.all(node, true)
  const last = blocks.at(-1)
  const content = isParagraph(last)
    ? [...blocks.slice(0, -1), {...last, children: [...last.children, ...links]} as Element]
    : blocks.concat(links.slice(1))
  return state.element(node, 'li', {id: `${idPrefix}fn-${number}`}, lines(content))
}
