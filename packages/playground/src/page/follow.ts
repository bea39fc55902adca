/**
 * Keeps a scrolling box at its end as its content grows, unless the reader has scrolled up. It pauses
 * while they press, select or have the focus in the content, which must not move away under them.
 */
export function follow(box: HTMLElement, content: HTMLElement): {reset(): void} {
  let following = true
  let pressed = false
  let top = 0
  function isInUse() {
    const selection = getSelection()
    const selects = selection?.isCollapsed === false && selection.containsNode(content, true)
    return pressed || selects || content.contains(document.activeElement)
  }
  function scroll() {
    if (following && !isInUse()) box.scrollTop = box.scrollHeight
    top = box.scrollTop
  }
  box.addEventListener('scroll', () => {
    const atEnd = box.scrollHeight - box.clientHeight - box.scrollTop < 8
    following = atEnd || (following && box.scrollTop >= top)
    top = box.scrollTop
  })
  content.addEventListener('pointerdown', () => (pressed = true))
  for (const type of ['pointerup', 'pointercancel', 'contextmenu']) {
    document.addEventListener(type, () => (pressed = false))
  }
  new ResizeObserver(scroll).observe(content)
  return {reset: () => void (following = true)}
}
