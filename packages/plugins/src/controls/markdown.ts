// The way back from the page to markdown. It loads when the reader first nears a copy.
import type {Element} from 'hast'
import {fromDom} from 'hast-util-from-dom'
import {defaultHandlers, toMdast, type Handle} from 'hast-util-to-mdast'
import type {Nodes, PhrasingContent} from 'mdast'
import {gfmToMarkdown} from 'mdast-util-gfm'
import {mathToMarkdown} from 'mdast-util-math'
import {toMarkdown} from 'mdast-util-to-markdown'

const has = (element: Element | undefined, name: string) =>
  element?.properties?.className?.includes(name)

const valueOf = ({children: [child]}: Element) => (child?.type === 'text' ? child.value : '')

const code: Handle = (state, element) => {
  if (has(element, 'math-inline')) return {type: 'inlineMath', value: valueOf(element)}
  if (has(element, 'dripmark-html')) return {type: 'html', value: valueOf(element)}
  return defaultHandlers.code(state, element)
}

const pre: Handle = (state, element) => {
  const inner = element.children[0] as Element | undefined
  if (inner && has(inner, 'math-display')) return {type: 'math', value: valueOf(inner)}
  return defaultHandlers.pre(state, element)
}

/** Markdown has no syntax for these. */
const tag: Handle = (state, element) => [
  {type: 'html', value: `<${element.tagName}>`},
  ...state.all(element),
  {type: 'html', value: `</${element.tagName}>`}
]

/** Syntax of ours, which must not be escaped. */
const syntax = (value: string) =>
  ({type: 'syntax', value, data: {hName: 'span'}}) as unknown as PhrasingContent

const ruby: Handle = (state, element) => {
  const parts = (...names: string[]) =>
    element.children.filter((child) =>
      names.includes(child.type === 'element' ? child.tagName : '')
    )
  const [base, reading] = [
    element.children.filter((child) => !parts('rt', 'rp').includes(child)),
    parts('rt')
  ].map((children) => state.all({...element, children}))
  if (!reading?.length) return base
  const title = element.properties.title ? ` "${element.properties.title}"` : ''
  return [syntax('['), ...base!, syntax(']{'), ...reading, syntax(`${title}}`)]
}

const label: Handle = (state, element) => {
  const [input, ...children] = element.children
  if (!has(element, 'dripmark-choice') || input?.type !== 'element') return state.all(element)
  const mark = input.properties.checked ? 'x' : ' '
  const box = syntax(input.properties.type === 'radio' ? `(${mark})` : `[${mark}]`)
  return [box, ...state.all({...element, children})]
}

const handlers = {code, pre, ruby, label, sub: tag, sup: tag, kbd: tag, mark: tag, u: tag}

/** Takes a cleaned copy, and changes it. */
export function markdownOf(copy: HTMLElement): string {
  for (const link of copy.querySelectorAll('a[data-footnote-backref]')) link.remove()
  for (const link of copy.querySelectorAll('a[data-footnote-ref]')) {
    ;(link.closest('sup') ?? link).replaceWith(`(${link.textContent})`)
  }
  for (const box of copy.querySelectorAll('input')) box.defaultChecked = box.checked
  // Highlighted lines would each be read as a paragraph of their own.
  for (const block of copy.querySelectorAll('pre > code')) block.replaceChildren(block.textContent)
  for (const standIn of copy.querySelectorAll('a.dripmark-image[href]')) {
    standIn.querySelector('small')?.remove()
    const image = copy.ownerDocument.createElement('img')
    image.setAttribute('src', standIn.getAttribute('href')!)
    image.alt = standIn.textContent.trim()
    standIn.replaceWith(image)
  }
  const tree: Nodes = toMdast(fromDom(copy), {handlers})
  return toMarkdown(tree, {
    bullet: '-',
    rule: '-',
    extensions: [gfmToMarkdown(), mathToMarkdown()],
    handlers: {
      ...{syntax: ({value}: {value: string}) => value},
      break: (_node, _parent, state) => (state.stack.includes('tableCell') ? '<br>' : '\n')
    }
  }).trimEnd()
}
