import type {PluginView} from '@dripmark/render'

/** The plugin's `options`, which a view keeps up to date. */
export interface Behaviour {
  click?: (index: number, event: MouseEvent) => void
}

const markAt = ({target}: Event) =>
  (target as HTMLElement).closest?.<HTMLElement>('.dripmark-citation')

export function listen(view: PluginView) {
  const {element} = view
  const controller = new AbortController()
  const options = {signal: controller.signal}

  // Escape closes a card, which may cover text, until the pointer or the focus comes to a mark again.
  const close = ({key}: KeyboardEvent) => {
    if (key !== 'Escape') return
    for (const mark of element.querySelectorAll('.dripmark-citation:is(:hover, :focus-within)')) {
      mark.setAttribute('data-closed', '')
    }
  }
  const open = (event: Event) => markAt(event)?.removeAttribute('data-closed')
  element.ownerDocument.addEventListener('keydown', close, options)
  element.addEventListener('pointerover', open, options)
  element.addEventListener('focusin', open, options)

  const click = (event: MouseEvent) => {
    const index = markAt(event)?.dataset.source
    if (!index || (event.target as HTMLElement).closest('.dripmark-source')) return
    try {
      ;(view.options as Behaviour).click?.(Number(index), event)
    } catch (error) {
      view.onError(error)
    }
  }
  const press = (event: KeyboardEvent) => {
    const target = event.target as HTMLElement
    if (!/^(?:Enter| )$/.test(event.key) || !target.matches('.dripmark-citation > [role=button]'))
      return
    event.preventDefault()
    target.click()
  }
  // Early, so that whoever else handles links sees whether the app has taken the click.
  element.addEventListener('click', click, {...options, capture: true})
  element.addEventListener('keydown', press, options)
  return () => controller.abort()
}
