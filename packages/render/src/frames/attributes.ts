// hast's names for attributes, by rule. `property-information` lists them, but weighs 6 KB; a test
// holds the two together.
import type {Properties} from 'hast'

const svgNamespace = 'http://www.w3.org/2000/svg'

export function namespaceOf(tag: string, outer: string | undefined) {
  if (tag === 'svg') return svgNamespace
  return tag === 'math' ? 'http://www.w3.org/1998/Math/MathML' : outer
}

const isFlag =
  /^(allow[fpu].+|alpha|async|auto(focus|play)|checked|co(mpact|ntrols)|credentialless|de(clare|fault|fer)|disable.+|inert|ismap|loop|mu(ltiple|ted)|(form)?no(href|module|resize|shade|validate|wrap)|open|playsinline|re(adonly|quired|versed)|itemscope|scoped|se(amless|lected)|shadowroot[cds].+|typemustmatch)$/
const hasCommas = /^(accept|coords|exportparts|g[12]|glyph-name)$/
/** The names in SVG that have a dash where hast has a capital. The others keep the capital. */
const isDashed =
  /^(?!.*Units$)(accent|alignment|arabic|baseline|cap|clip|color|dominant|enable|fill|flood|font|glyph[NO]|horiz|image|letter|lighting|marker(End|Mid|Start)|maskT|nav|overline|paint|pointer|rendering|shape|stop|strike|stroke|text[ADR]|transformO|underline|uni|v[A-Z]|vector|vert|word|writing|xH)/
const isLower = /^(cross|data[tT]ype$|href|playback|referrer|tabI|timeline|typeO)/

const dashed = (name: string) => name.replace(/[A-Z]/g, '-$&').toLowerCase()

function attributeOf(name: string, namespace: string | undefined): string {
  const lower = name.toLowerCase()
  const inSvg = namespace === svgNamespace
  if (lower === 'classname') return 'class'
  if (lower === 'htmlfor') return 'for'
  if (/^(aria|x(link|ml|mlns))[a-z]+$/.test(lower) && lower !== 'xmlns') {
    return lower.replace(/^(aria)|^x(link|mlns|ml)/, (start, aria) => start + (aria ? '-' : ':'))
  }
  if (namespace && isLower.test(name)) return lower
  if (/^data[^-]/.test(name)) return dashed(name).replace(/^data-?/, 'data-')
  if (!inSvg) return /^(acceptC|httpE)/.test(name) ? dashed(name) : namespace ? name : lower
  if (name === 'panose1') return 'panose-1'
  return isDashed.test(name)
    ? dashed(name).replace(/(dash|line|miter)-(?!.*(pos|thi|shi))/, '$1')
    : name
}

const none = {}
/** Names come from plugins and from HTML, so there is no end to them. */
const maxKnown = 500
const known = new Map<string | undefined, Map<string, [attribute: string, flag: boolean]>>()

export function toAttributes(properties: Properties, namespace: string | undefined) {
  let attributes: Record<string, string | true> | undefined
  for (const name in properties) {
    const value = properties[name]
    if (value == null || value === false || Number.isNaN(value)) continue
    const [attribute, flag] = describe(name, namespace)
    attributes ??= {}
    if (flag) {
      if (value || value === '') attributes[attribute] = true
    } else if (Array.isArray(value)) {
      attributes[attribute] = value.join(hasCommas.test(attribute) ? ', ' : ' ')
    } else {
      attributes[attribute] = value === true ? '' : String(value)
    }
  }
  return attributes ?? none
}

function describe(name: string, namespace: string | undefined) {
  let names = known.get(namespace)
  if (!names || names.size > maxKnown)
    known.set(namespace, (names = new Map<string, [string, boolean]>()))
  let found = names.get(name)
  if (!found) {
    const attribute = attributeOf(name, namespace)
    const flag = namespace === svgNamespace ? name === 'download' : isFlag.test(attribute)
    names.set(name, (found = [attribute, flag]))
  }
  return found
}
