// A model picks fills with a light page in mind, while the theme picks the colour of the labels.
import {blend, isDark} from '../shared/theme'

function luminance(layers: string[]): number {
  const [red, green, blue] = blend(layers).map((value) => {
    const share = value / 255
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4
  })
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue! + 0.05
}

const contrast = (one: number, other: number) => Math.max(one / other, other / one)

/** Shapes that lines run over too, so that another colour for the labels would not be enough. */
const backdrops = '.cluster > rect, rect.rect'

/** Makes each label black or white that cannot be read on the shape behind it. `svg` is in the page. */
export function makeLegible(svg: SVGSVGElement, around: HTMLElement) {
  const dark = isDark(around)
  const page = dark ? '#1b1b1b' : '#fff'
  for (const backdrop of dark ? svg.querySelectorAll<SVGElement>(backdrops) : []) {
    if (luminance([page, getComputedStyle(backdrop).fill]) < 0.4) continue
    backdrop.style.setProperty('fill-opacity', '0.15', 'important')
  }

  const shapes: {shape: SVGGeometryElement; box: DOMRect; paint: string}[] = []
  const changes: [label: SVGElement, color: string][] = []
  for (const element of svg.querySelectorAll<SVGGraphicsElement>('*:not(defs *, marker *)')) {
    const isShape = element instanceof SVGGeometryElement
    const isLabel = element.matches('text, tspan') && element.firstChild instanceof Text
    if (!isShape && !isLabel) continue
    const box = element.getBoundingClientRect()
    const {fill, fillOpacity, opacity} = getComputedStyle(element)
    if (/^(?:none|url)/.test(fill)) continue
    if (isShape) {
      const paint = `color-mix(in srgb, ${fill} ${+fillOpacity * +opacity * 100}%, transparent)`
      shapes.push({shape: element, box, paint})
      continue
    }
    const middle = new DOMPoint(box.x + box.width / 2, box.y + box.height / 2)
    const layers = shapes.filter((it) => covers(it.shape, it.box, middle)).map(({paint}) => paint)
    if (layers.length === 0) continue
    const behind = luminance([page, ...layers])
    // A colour that the diagram asks for stays for as long as it can be made out.
    const least = element.closest('[style*="fill"]') ? 3 : 4.5
    if (contrast(behind, luminance([page, ...layers, fill])) >= least) continue
    changes.push([element, contrast(behind, 0.05) > contrast(behind, 1.05) ? '#000' : '#fff'])
  }
  for (const [label, color] of changes) label.style.setProperty('fill', color, 'important')
}

function covers(shape: SVGGeometryElement, box: DOMRect, point: DOMPoint): boolean {
  const inBox =
    point.x > box.left && point.x < box.right && point.y > box.top && point.y < box.bottom
  return inBox && shape.isPointInFill(point.matrixTransform(shape.getScreenCTM()!.inverse()))
}
