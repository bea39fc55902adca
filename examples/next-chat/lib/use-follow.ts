// use-stick-to-bottom, made to give way to the reader.
import {useEffect, useRef, type KeyboardEvent, type WheelEvent} from 'react'
import {useStickToBottom} from 'use-stick-to-bottom'

/** In pixels from the end. Any nearer, the library may take hold again, and a key comes only once. */
const reach = 80

const goesUp = ({key, shiftKey}: KeyboardEvent) =>
  ['ArrowUp', 'PageUp', 'Home'].includes(key) || (key === ' ' && shiftKey)

function isInUse(content: HTMLElement) {
  const selection = getSelection()
  const selects = selection?.isCollapsed === false && selection.containsNode(content, true)
  return selects || content.contains(document.activeElement)
}

export function useFollow() {
  const {scrollRef, contentRef, isAtBottom, scrollToBottom, stopScroll, state} = useStickToBottom()
  /** The scroll position at which a selection or the focus paused the following. */
  const pausedAt = useRef<number>(undefined)

  // After every render, since the library may have taken hold again.
  useEffect(() => {
    function check() {
      if (contentRef.current && isInUse(contentRef.current)) {
        if (!state.isAtBottom) return
        pausedAt.current = state.scrollTop
        stopScroll()
      } else if (pausedAt.current !== undefined) {
        // A reader who has scrolled up in the meantime stays there.
        if (state.scrollTop >= pausedAt.current - 1) void scrollToBottom()
        pausedAt.current = undefined
      }
    }
    check()
    const events = ['selectionchange', 'focusin', 'focusout']
    for (const type of events) document.addEventListener(type, check)
    return () => events.forEach((type) => document.removeEventListener(type, check))
  })

  // Following would cancel the browser's smooth scroll before the library has seen it. By itself,
  // it lets go early only for a wheel that is not over a table or code.
  function leave(jump: number) {
    const box = scrollRef.current
    if (!isAtBottom || !box?.scrollTop) return
    stopScroll()
    box.scrollTop -= jump
  }

  return {
    /** For the element that scrolls. */
    box: {
      ref: scrollRef,
      onKeyDown: (event: KeyboardEvent) => goesUp(event) && leave(reach),
      onWheel: ({deltaX, deltaY}: WheelEvent) => -deltaY > Math.abs(deltaX) && leave(0)
    },
    contentRef,
    isAtBottom,
    toEnd() {
      // A selection or a focus that was left behind would pause it again.
      if (contentRef.current && isInUse(contentRef.current)) {
        getSelection()?.removeAllRanges()
        scrollRef.current?.focus({preventScroll: true})
      }
      void scrollToBottom()
    }
  }
}
