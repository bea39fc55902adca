/** A formula, typeset or not. */
export const formulas = '[data-tex], code.math-inline, code.math-display'

/** What is in a view, but is no part of the answer: the app's cards, and reasoning that is folded. */
const extras = '.dripmark-card, details[data-tag]:not([open])'

/**
 * Turns a copy of part of a view back into plain content: controls go, and what plugins drew
 * becomes its source.
 */
export function clean(copy: HTMLElement): HTMLElement {
  const create = (tag: string, className: string, content: string | Node) => {
    const element = copy.ownerDocument.createElement(tag)
    if (className) element.className = className
    element.append(content)
    return element
  }
  const each = (selector: string, change: (element: HTMLElement) => void) =>
    copy.querySelectorAll<HTMLElement>(selector).forEach(change)

  each(extras, (element) => element.remove())
  each('[data-tex]', (element) => {
    const tex = element.dataset.tex!
    element.replaceWith(
      element.localName === 'div'
        ? create('pre', '', create('code', 'language-math math-display', tex))
        : create('code', 'language-math math-inline', tex)
    )
  })
  each('[data-source]', (element) => {
    const {fence, source = ''} = element.dataset
    element.replaceWith(
      fence
        ? create('pre', '', create('code', `language-${fence}`, source))
        : create('code', 'dripmark-html', source)
    )
  })
  each('[data-control], .dripmark-drawing, .dripmark-molecules, .math-pending', (element) =>
    element.remove()
  )
  each('.dripmark-zoom', (element) => element.replaceWith(...element.childNodes))

  // Frameworks mark their places with comments and empty text.
  const walker = copy.ownerDocument.createTreeWalker(copy, NodeFilter.SHOW_COMMENT)
  const comments: Comment[] = []
  while (walker.nextNode()) comments.push(walker.currentNode as Comment)
  for (const comment of comments) comment.remove()
  copy.normalize()
  return copy
}

/** An element of a document that is not shown, so that the images put in it load nothing. */
export const inertHolder = () => document.implementation.createHTMLDocument().body
