import type {PluginView} from '@dripmark/render'
import {clean, formulas, inertHolder} from './clean'
import {markdownOf} from './markdown'

const wordless = 'img, hr, br, input, td, th'

const elementAt = (node: Node) => (node instanceof Element ? node : node.parentElement)

/** The selection, if it is inside the view. */
function selectedRange(root: HTMLElement): Range | undefined {
  const scope = root.getRootNode() as Partial<Document>
  const selection = scope.getSelection?.() ?? document.getSelection()
  if (selection?.rangeCount !== 1) return
  const range = selection.getRangeAt(0).cloneRange()
  if (range.collapsed || !range.intersectsNode(root)) return
  // A triple click on the last paragraph ends at the start of whatever follows the view.
  const text = range.toString().trim()
  if (!root.contains(range.startContainer)) range.setStart(root, 0)
  if (!root.contains(range.endContainer)) range.setEnd(root, root.childNodes.length)
  return range.toString().trim() === text ? range : undefined
}

/** A bare copy of `parent` to put around what the range holds of it. */
function shellOf(parent: Element, range: Range, owner: Document): Element {
  const shell = owner.importNode(parent)
  const skipped = [...parent.children].findIndex((child) => range.intersectsNode(child))
  if (shell instanceof HTMLOListElement) {
    for (const item of [...parent.children].slice(0, skipped)) {
      shell.start = ((item as HTMLLIElement).value || shell.start) + 1
    }
  }
  return shell
}

/** A selection that ends at the very start of a block, as a triple click's does, holds it empty. */
function trimEdges(copy: HTMLElement) {
  for (const side of ['firstChild', 'lastChild'] as const) {
    let node = copy[side]
    const isEmpty = (element: Element) =>
      !element.textContent.trim() && !element.matches(wordless) && !element.querySelector(wordless)
    // In code, white space counts.
    while (node instanceof Element && !isEmpty(node)) node = node.matches('pre') ? null : node[side]
    if (node instanceof Element) node.remove()
  }
  return copy
}

/** A copy of what is selected, or nothing where the browser's own plain text is right. */
function copyOf(range: Range, root: HTMLElement): HTMLElement | undefined {
  // Half a formula or half a mark means nothing.
  const whole = `${formulas}, .dripmark-citation`
  const first = elementAt(range.startContainer)?.closest(whole)
  const last = elementAt(range.endContainer)?.closest(whole)
  if (first) range.setStartBefore(first.closest('pre') ?? first)
  if (last) range.setEndAfter(last.closest('pre') ?? last)
  let parent = elementAt(range.commonAncestorContainer)!
  if (root.contains(parent.closest('pre, code, svg, [data-source], .dripmark-card'))) return

  const holder = inertHolder()
  holder.append(range.cloneContents())
  if (!holder.firstElementChild) return
  // Items, rows and titles need their list, table or box around them.
  const needsShell = () =>
    parent.matches('ul, ol, table, thead, tbody, tr, [data-footnotes]') ||
    holder.querySelector(':scope > :is(summary, .dripmark-callout-title)')
  for (; parent !== root && needsShell(); parent = parent.parentElement!) {
    const shell = shellOf(parent, range, holder.ownerDocument)
    shell.append(...holder.childNodes)
    holder.append(shell)
  }
  // A selection that starts in the middle of a row keeps its cells in their columns.
  const cell = elementAt(range.startContainer)?.closest<HTMLTableCellElement>('td, th')
  const row = cell && !cell.contains(range.endContainer) && holder.querySelector('tr')
  if (row && holder.querySelector('table')!.rows.length > 1) {
    for (let index = 0; index < cell.cellIndex; index++) row.insertCell(0)
  }
  return trimEdges(clean(holder))
}

export function copyAsMarkdown({element, idPrefix}: PluginView, signal: AbortSignal) {
  const onCopy = (event: ClipboardEvent) => {
    const editing = (event.composedPath()[0] as Element).closest?.('input, textarea')
    const range = !event.defaultPrevented && !editing && selectedRange(element)
    const copy = range && copyOf(range, element)
    if (!copy || !event.clipboardData) return
    const html = copy.innerHTML
    const markdown = markdownOf(copy, element, idPrefix)
    if (!markdown) return
    event.clipboardData.setData('text/plain', markdown)
    event.clipboardData.setData('text/html', html)
    event.preventDefault()
  }
  document.addEventListener('copy', onCopy, {signal})
}
