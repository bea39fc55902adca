// A canvas, or a library that mixes colours itself, cannot use CSS variables as they are.

/** For the series of a chart. */
export const palettes = {
  light: ['#2a6fdb', '#d9730d', '#1f9254', '#8b54d9', '#d6404e', '#0e8f9c', '#c2479b', '#6e7787'],
  dark: ['#6aa6ff', '#f5a251', '#5cc98a', '#b794f6', '#f7838c', '#4fcbd6', '#ee8fd0', '#a5aebb']
}

/** CSS colours as they come out inside `element`. */
export function resolveColors(element: HTMLElement, colors: readonly string[]): string[] {
  const probes = colors.map((color) => {
    const probe = element.appendChild(element.ownerDocument.createElement('span'))
    probe.style.cssText = `display: none; color: ${color}`
    return probe
  })
  const resolved = probes.map((probe) => getComputedStyle(probe).color)
  for (const probe of probes) probe.remove()
  return resolved
}

let pixel: OffscreenCanvasRenderingContext2D | undefined

/** The red, green and blue of colours that are painted over each other. */
export function blend(colors: readonly string[]): number[] {
  // A computed colour may be in any colour space, and a canvas converts them all.
  pixel ??= new OffscreenCanvas(1, 1).getContext('2d', {willReadFrequently: true})!
  pixel.clearRect(0, 0, 1, 1)
  for (const color of colors) {
    pixel.fillStyle = color
    pixel.fillRect(0, 0, 1, 1)
  }
  return [...pixel.getImageData(0, 0, 1, 1).data.slice(0, 3)]
}

/** Whether `element` is on something dark, going by the colour of its text. */
export function isDark(element: HTMLElement): boolean {
  const [red = 0, green = 0, blue = 0] = blend([getComputedStyle(element).color || '#000'])
  return red * 0.3 + green * 0.59 + blue * 0.11 > 128
}

const queries = ['(prefers-color-scheme: dark)', '(prefers-contrast: more)', '(forced-colors)']

/** Calls the listener when the text colour of `element` changes, which every theme switch does. */
export function onThemeChange(element: HTMLElement, signal: AbortSignal, listener: () => void) {
  let color = getComputedStyle(element).color
  const compare = () => {
    const before = color
    color = getComputedStyle(element).color || before
    if (color !== before) listener()
  }
  const observer = new MutationObserver(compare)
  for (let at: Node | null = element; at; at = at.parentNode ?? (at as ShadowRoot).host) {
    observer.observe(at, {attributes: true})
  }
  for (const query of queries) matchMedia(query).addEventListener('change', compare, {signal})
  // A page that eases between its themes has the new colour only at the end.
  element.ownerDocument.addEventListener(
    'transitionend',
    (event) => event.propertyName === 'color' && compare(),
    {signal}
  )
  signal.addEventListener('abort', () => observer.disconnect())
}
