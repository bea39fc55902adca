import {isDark} from '../shared/theme'

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
) {
  const element = Object.assign(document.createElement(tag), properties)
  element.append(...children)
  return element
}

/** Shows a modal dialog in the view's theme. The browser traps the focus, and gives it back. */
export function showDialog(dialog: HTMLDialogElement, view: HTMLElement, signal: AbortSignal) {
  dialog.classList.add('dripmark', 'dripmark-dialog')
  const {fontFamily, direction} = getComputedStyle(view)
  Object.assign(dialog.style, {fontFamily, direction})
  dialog.dataset.dripmarkTheme = isDark(view) ? 'dark' : 'light'
  const contrast = view.closest<HTMLElement>('[data-dripmark-contrast]')?.dataset.dripmarkContrast
  if (contrast) dialog.dataset.dripmarkContrast = contrast

  const remove = () => {
    signal.removeEventListener('abort', remove)
    dialog.remove()
  }
  signal.addEventListener('abort', remove)
  dialog.addEventListener('close', remove)
  dialog.addEventListener('click', ({target}) => target === dialog && dialog.close())
  const scope = view.getRootNode()
  ;(scope instanceof ShadowRoot ? scope : document.body).append(dialog)
  dialog.showModal()
}

interface Content {
  label: string
  body: Node[]
  /** The text of the button that closes it, which has the focus at first. */
  close: string
  action?: HTMLElement
}

/** A dialog that any click on a button, a link or an image closes. */
export function openDialog(view: HTMLElement, signal: AbortSignal, content: Content) {
  const close = create('button', {className: 'dripmark-button', autofocus: true}, content.close)
  const actions = create('div', {className: 'dripmark-actions'}, close, content.action ?? '')
  const dialog = create('dialog', {}, create('div', {}, ...content.body, actions))
  dialog.setAttribute('aria-label', content.label)
  dialog.addEventListener('click', ({target}) => {
    if ((target as Element).matches('button, a, img')) dialog.close()
  })
  showDialog(dialog, view, signal)
}
