// After a jump into a sleeping message, it wakes together with those above it. The browser does not
// anchor the scroll position to an element whose own style changes, so the page would move away.

/** The heights with which elements slept while they were far. */
const guessed = new WeakMap<Element, number>()

const topOf = (element: Element) => element.getBoundingClientRect().top

/** Call it before the elements wake, and what it returns afterwards. */
export function holdJump(entries: IntersectionObserverEntry[]): (() => void) | undefined {
  let held: Element | undefined
  for (const {target, isIntersecting, boundingClientRect: box} of entries) {
    // A jump makes the browser lay out what it leads to, and nothing else.
    const isLaidOut =
      guessed.get(target) !== Math.round(box.height) ||
      !!(target as HTMLElement).style.contentVisibility
    if (!isIntersecting) guessed.set(target, Math.round(box.height))
    else if (isLaidOut && box.bottom > 1 && box.top < innerHeight) {
      if (!held || topOf(target) < topOf(held)) held = target
    }
  }
  if (!held) return
  const before = topOf(held)
  return () => {
    for (let above = held.parentElement; above; above = above.parentElement) {
      const top = topOf(held) - before
      if (Math.abs(top) >= 1) above.scrollBy({top, behavior: 'instant'})
    }
  }
}
