// A diagram or a chart as a picture that needs nothing from the page. It loads when it is first used.
import {vectors} from '../shared/figure'
import {isDark, resolveColors} from '../shared/theme'
import {saveFile} from './save'

const colors = ['fill', 'stroke', 'stop-color']
const inherited = [
  ...['fill', 'fill-opacity', 'stroke', 'stroke-opacity', 'stroke-width', 'stroke-dasharray'],
  ...['stroke-linecap', 'stroke-linejoin', 'font-family', 'font-size', 'font-style'],
  ...['font-weight', 'text-anchor', 'dominant-baseline', 'visibility']
]
const initial: Record<string, string> = {
  opacity: '1',
  'stop-color': 'rgb(0, 0, 0)',
  'text-decoration-line': 'none',
  'mix-blend-mode': 'normal'
}

/** As RGB, which every drawing program reads. */
function plainColor(color: string): string {
  if (!/^(color|(ok)?l(ab|ch))\(/.test(color)) return color
  const [mixed] = resolveColors(document.body, [`color-mix(in srgb, ${color} 100%, #000)`])
  const [red = 0, green = 0, blue = 0, alpha = 1] = mixed!.match(/-?\d[\d.e-]*/g)!.map(Number)
  return `rgba(${[red, green, blue].map((share) => Math.round(share * 255)).join(', ')}, ${alpha})`
}

/** A copy that has its styles as attributes, and ids of its own. `svg` must be in the page. */
function detach(svg: SVGSVGElement): SVGSVGElement {
  const copy = svg.cloneNode(true) as SVGSVGElement
  const copies = [copy, ...copy.querySelectorAll<SVGElement>('*')]
  const prefix = `p${Math.random().toString(36).slice(2, 8)}-`
  for (const [index, original] of [svg, ...svg.querySelectorAll('*')].entries()) {
    const element = copies[index]!
    if (!(original instanceof SVGElement)) continue
    const style = getComputedStyle(original)
    const above = index > 0 && getComputedStyle(original.parentElement!)
    for (const name of [...inherited, ...Object.keys(initial)]) {
      const value = style.getPropertyValue(name)
      element.style.removeProperty(name)
      if (value === (initial[name] ?? (above && above.getPropertyValue(name))))
        element.removeAttribute(name)
      else if (/^(mix|text-dec)/.test(name)) element.style.setProperty(name, value)
      else element.setAttribute(name, colors.includes(name) ? plainColor(value) : value)
    }
    if (style.display === 'none') element.setAttribute('display', 'none')
    for (const attribute of element.attributes) {
      const {name, value} = attribute
      if (/^(id|aria-(labelled|described)by)$/.test(name)) attribute.value = prefix + value
      else if (/href$/.test(name)) attribute.value = value.replace(/^#/, `#${prefix}`)
      else if (value.includes('url(') && name !== 'style')
        attribute.value = value.replace(/url\(["']?[^#)]*#([^"')]*)["']?\)/g, `url(#${prefix}$1)`)
    }
  }
  for (const sheet of copy.querySelectorAll('style')) sheet.remove()
  copy.removeAttribute('style')
  return copy
}

export async function pictureOf(drawing: HTMLElement): Promise<SVGSVGElement> {
  const vector = await vectors.get(drawing)?.()
  // Only in the page does it have computed styles.
  if (vector) drawing.appendChild(vector).style.position = 'fixed'
  const picture = detach(vector ?? drawing.querySelector('svg')!)
  vector?.remove()
  const {width, height} = picture.viewBox.baseVal
  picture.setAttribute('width', `${Math.ceil(width)}`)
  picture.setAttribute('height', `${Math.ceil(height)}`)
  return picture
}

/** Browsers refuse a larger canvas. */
const maxPixels = 16_000_000
const maxSide = 16_000

async function toPng(markup: string, {width, height}: DOMRect): Promise<Blob> {
  const image = new Image()
  // Safari will not export a canvas that has drawn some SVG files from a `blob:` URL.
  image.src = `data:image/svg+xml,${encodeURIComponent(markup)}`
  await image.decode()
  const limits = [Math.sqrt(maxPixels / width / height), maxSide / Math.max(width, height)]
  const scale = Math.min(2, ...limits)
  const canvas = new OffscreenCanvas(Math.round(width * scale), Math.round(height * scale))
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height)
  return canvas.convertToBlob()
}

export async function savePicture(drawing: HTMLElement, name: string, format: 'svg' | 'png') {
  const picture = await pictureOf(drawing)
  const box = picture.viewBox.baseVal
  // Light lines on nothing would be lost in most viewers.
  const paper = document.createElementNS(picture.namespaceURI, 'rect')
  for (const side of ['x', 'y', 'width', 'height'] as const)
    paper.setAttribute(side, `${box[side]}`)
  paper.setAttribute('fill', isDark(drawing) ? '#16181d' : '#fff')
  paper.setAttribute('stroke', 'none')
  picture.prepend(paper)
  const markup = new XMLSerializer().serializeToString(picture)
  saveFile(`${name}.${format}`, format === 'svg' ? markup : await toPng(markup, box))
}
