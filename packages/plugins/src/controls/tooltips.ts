/** Escape hides a tooltip until the pointer or the focus has left its button, as WCAG asks. */
export function dismissTooltips(root: HTMLElement, signal: AbortSignal) {
  const onKey = ({key}: KeyboardEvent) => {
    if (key !== 'Escape') return
    for (const button of root.querySelectorAll('.dripmark-button[data-icon]:is(:hover, :focus)')) {
      button.setAttribute('data-dismissed', '')
      for (const type of ['pointerleave', 'blur'])
        button.addEventListener(type, () => button.removeAttribute('data-dismissed'), {once: true})
    }
  }
  root.ownerDocument.addEventListener('keydown', onKey, {signal})
}
