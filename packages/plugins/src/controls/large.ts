// The large view. It loads with the first click on its button.
import type {ElementContent} from 'hast'
import {create, showDialog} from './dialog'
import type {Frame} from './frame'
import type {IconName} from './icons'

export interface Opener {
  frame: Frame
  button: HTMLElement
  signal: AbortSignal
}

function toDom(node: ElementContent, inSvg = false): Node | string {
  if (node.type !== 'element') return node.value
  inSvg ||= node.tagName === 'svg'
  const namespace = `http://www.w3.org/${inSvg ? '2000/svg' : '1999/xhtml'}`
  const element = document.createElementNS(namespace, node.tagName)
  for (const [name, value] of Object.entries(node.properties))
    element.setAttribute(name, String(value))
  element.append(...node.children.map((child) => toDom(child, inSvg)))
  return element
}

export function iconButton({settings}: Frame, name: IconName, text: string, onclick: () => void) {
  const button = create(
    'button',
    {type: 'button', className: 'dripmark-button', onclick},
    toDom(settings.icons[name]),
    create('span', {className: 'dripmark-tooltip'}, text)
  )
  Object.assign(button.dataset, {control: name, icon: ''})
  return button
}

/** Opens a dialog that has `body` under a bar with `tools`. Nothing opens if the block has gone. */
export function openLarge(opener: Opener, title: string, body: HTMLElement, tools: Node[] = []) {
  const {frame, button, signal} = opener
  const view = button.closest<HTMLElement>('.dripmark')
  // A second click may come while the code loads.
  if (signal.aborted || !view || 'large' in button.dataset) return
  const close = iconButton(frame, 'close', frame.context.label('close', 'Close'), () =>
    dialog.close()
  )
  const name = create('span', {className: 'dripmark-title'}, title)
  const bar = create('div', {className: 'dripmark-bar'}, name, ...tools, close)
  const dialog: HTMLDialogElement = create('dialog', {className: 'dripmark-large'}, bar, body)
  dialog.setAttribute('aria-label', title)
  // So that the arrow keys work at once.
  body.autofocus = true
  button.dataset.large = ''
  dialog.addEventListener('close', () => delete button.dataset.large)
  showDialog(dialog, view, signal)
  return dialog
}

const clickable = 'a[href], button, input'

export function enlargeTable(table: HTMLTableElement, opener: Opener) {
  const copy = table.cloneNode(true) as HTMLTableElement
  copy.dir = getComputedStyle(table).direction
  copy.querySelector('[data-picked]')?.removeAttribute('data-picked')
  const dialog = openLarge(opener, opener.frame.context.label('table', 'Table'), copy)
  // A copy has no handlers, so its original gets the click: the app's, or `confirmLinks`, must see it.
  const originals = [...table.querySelectorAll<HTMLElement>(clickable)]
  copy.querySelectorAll<HTMLElement>(clickable).forEach((element, index) => {
    const pass = (event: MouseEvent) => {
      if (event.button > 1) return
      event.preventDefault()
      dialog?.close()
      // A middle click asks for a new tab.
      const {ctrlKey, metaKey, shiftKey} = event.button ? {...event, ctrlKey: true} : event
      const keys = {ctrlKey, metaKey, shiftKey, bubbles: true, cancelable: true, composed: true}
      originals[index]!.dispatchEvent(new MouseEvent('click', keys))
    }
    element.addEventListener('click', pass)
    element.addEventListener('auxclick', pass)
  })
}
