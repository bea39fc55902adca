// The way back from the page to markdown. A `copy` event cannot wait for a download, and Safari
// refuses a write that follows one, so this comes with the plugin. That rules out hast-util-to-mdast
// and mdast-util-to-markdown: they are several times its size, and do not write the chat dialect.
import {clean} from '../clean'
import {blocks} from './blocks'

/** Adds the footnotes that the copy refers to but does not hold. */
function addFootnotes(copy: HTMLElement, root: Element) {
  const owner = copy.ownerDocument
  const byId = (scope: Element) =>
    new Map([...scope.querySelectorAll('[data-footnotes] li[id]')].map((li) => [`#${li.id}`, li]))
  const [all, held] = [byId(root), byId(copy)]
  const references = [...copy.querySelectorAll('[data-footnote-ref]')]
  const section = owner.createElement('section')
  section.dataset.footnotes = ''
  // The loop also reaches the references that it adds.
  for (const reference of references) {
    const id = reference.getAttribute('href')!
    const note = !held.has(id) && all.get(id)
    if (!note) continue
    held.set(id, note)
    const added = section.appendChild(clean(owner.importNode(note, true) as HTMLElement))
    references.push(...added.querySelectorAll('[data-footnote-ref]'))
  }
  if (section.firstChild) copy.append(section)
}

/** Takes a cleaned copy of part of the view `root`, and changes it. */
export function markdownOf(copy: HTMLElement, root: Element | null, idPrefix = ''): string {
  if (root) addFootnotes(copy, root)
  for (const link of copy.querySelectorAll('[data-footnote-backref]')) link.remove()
  for (const link of copy.querySelectorAll('a[href^="#"]')) {
    link.setAttribute('href', link.getAttribute('href')!.replace(`#${idPrefix}`, '#'))
  }
  // An image that was held back, or that failed to load.
  for (const standIn of copy.querySelectorAll('.dripmark-image')) {
    const url =
      standIn.getAttribute('href') ??
      (standIn.querySelector('[data-retry]') ?? standIn).getAttribute('data-retry')
    standIn.querySelector('small')?.remove()
    const image = copy.ownerDocument.createElement('img')
    if (url) image.setAttribute('src', url)
    image.alt = standIn.textContent.trim()
    standIn.replaceWith(image)
  }
  return blocks(copy)
}
