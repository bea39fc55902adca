// Runs in the page: shows a message, copies all of it, and shows the copy.
import {parse} from '@dripmark/core'
import {mount} from '@dripmark/dom'
import {citations} from '@dripmark/plugins/citations'
import {controls} from '@dripmark/plugins/controls'
import {toHtml} from '@dripmark/render'

const sources = [1, 2, 3].map((id) => ({id, url: `https://example.com/${id}`, title: `Page ${id}`}))

/** What the `copy` event gets, with no wait after the selection. `select` may narrow that. */
export function copy(
  text,
  options = {},
  select = (root) => getSelection().selectAllChildren(root)
) {
  const host = document.body.appendChild(document.createElement('div'))
  const source = {blocks: parse(text, options), done: true, subscribe: () => () => {}}
  const plugins = [citations({sources}), controls()]
  const view = mount(host, source, {plugins, schedule: 'sync', ...options})
  select(host.closest('.dripmark') ?? host.querySelector('.dripmark'))
  const clipboardData = new DataTransfer()
  const event = new ClipboardEvent('copy', {clipboardData, bubbles: true, cancelable: true})
  const copied = host.dispatchEvent(event) ? undefined : clipboardData.getData('text/plain')
  view.destroy()
  host.remove()
  return copied
}

/**
 * A message as its reader gets it: every element, attribute and character, but for folded reasoning,
 * the amount of white space outside code, and how a formula spells a bar.
 */
export function reading(text) {
  const html = toHtml(text, {idPrefix: '', plugins: [citations({sources})]})
  const {body} = new DOMParser().parseFromString(`<body>${html}`, 'text/html')
  for (const reasoning of body.querySelectorAll('details[data-tag]')) reasoning.remove()
  for (const element of body.querySelectorAll('[id], [data-length]')) {
    element.removeAttribute('id')
    element.removeAttribute('data-length')
  }
  for (const formula of body.querySelectorAll(':is(td, th) .math-inline')) {
    formula.textContent = formula.textContent
      .replace(/(?:\\vert|\|) ?/g, '|')
      .replace(/\\Vert ?/g, '\\|')
  }
  const parts = body.innerHTML.trim().split(/(<pre[^]*?<\/pre>)/)
  return parts
    .map((part, index) =>
      index % 2 ? part : part.replace(/[ \t\n]+/g, ' ').replaceAll(' <br>', '<br>')
    )
    .join('')
}

/** The answers that come back changed, each with the place where it first differs. */
export const changed = (answers) =>
  answers.flatMap(({id, text}) => {
    const copied = copy(text) ?? ''
    const [before, after] = [reading(text), reading(copied)]
    if (before === after) return []
    let at = 0
    while (before[at] === after[at]) at++
    const near = (html) => html.slice(Math.max(0, at - 70), at + 70)
    return {id, before: near(before), after: near(after)}
  })
