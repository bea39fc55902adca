/**
 * Runs in the page. The text inside `selector` that has the lowest WCAG contrast against what is
 * behind it. A canvas blends the layers, in whatever colour space they are written.
 */
export function faintest(selector) {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', {willReadFrequently: true})
  function luminance(layers) {
    for (const color of ['#fff', ...layers]) {
      canvas.fillStyle = color
      canvas.fillRect(0, 0, 1, 1)
    }
    const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data]
      .map((value) => value / 255)
      .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4))
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05
  }
  const behind = (element) =>
    element ? [...behind(element.parentElement), getComputedStyle(element).backgroundColor] : []
  const hasText = (element) =>
    element.checkVisibility() && [...element.childNodes].some((node) => node.data?.trim())

  return [...document.querySelectorAll(`${selector} :not(svg *)`)]
    .filter(hasText)
    .map((element) => {
      const layers = behind(element)
      const ratio = luminance([...layers, getComputedStyle(element).color]) / luminance(layers)
      return {ratio: Math.max(ratio, 1 / ratio), html: element.outerHTML.slice(0, 200)}
    })
    .reduce((least, next) => (next.ratio < least.ratio ? next : least))
}
