/** What the place where a message shows gives to a view: a web page, a server or a terminal. */
export interface ViewHost {
  /** Whether the view will be drawn again. If not, the first result of each plugin is final. */
  live: boolean
  /** Calls `draw` once, when it is time for the next frame. Returns what cancels that. */
  requestFrame(draw: () => void): () => void
}

/** The default: a web page if there is a document, and otherwise a server that draws once. */
export const pageHost = (): ViewHost => ({
  live: typeof document !== 'undefined',
  requestFrame(draw) {
    const request = requestAnimationFrame(draw)
    return () => cancelAnimationFrame(request)
  }
})
