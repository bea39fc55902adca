import {rootAttributes, type Frame, type ViewElement} from '@dripmark/render/view'

/** Names that HTML writes in lower case. React draws any other as it is, with at most a warning. */
const camelNames =
  'allowFullScreen autoComplete autoFocus autoPlay cellPadding cellSpacing colSpan contentEditable ' +
  'controlsList crossOrigin dateTime frameBorder maxLength playsInline readOnly referrerPolicy rowSpan ' +
  'spellCheck srcSet tabIndex classID itemID'
const reactNames = /* @__PURE__ */ new Map([
  ['class', 'className'],
  ['for', 'htmlFor'],
  ...camelNames.split(' ').map((name) => [name.toLowerCase(), name] as const)
])

const camel = (name: string) =>
  name.replace(/[-:](.)/g, (_, letter: string) => letter.toUpperCase())

function propOf(attribute: string, {node, namespace}: ViewElement): string {
  const known = reactNames.get(attribute)
  if (known ?? /^(data|aria)-/.test(attribute)) return known ?? attribute
  if (
    /^(x(link|ml|mlns):|accept-|http-)/.test(attribute) ||
    (namespace?.endsWith('svg') && attribute.includes('-'))
  ) {
    return camel(attribute)
  }
  if (attribute in node.properties || /^(datatype|typeof)$/.test(attribute)) return attribute
  return Object.keys(node.properties).find((name) => name.toLowerCase() === attribute) ?? attribute
}

/** An element's attributes, under React's names. */
export function toProps(view: ViewElement, attributes = view.attributes): Record<string, unknown> {
  const {tag} = view
  const props: Record<string, unknown> = {}
  for (const name in attributes) {
    const value = attributes[name]
    if (name === 'style') props.style = toStyle(String(value))
    else props[name === 'dir' ? name : propOf(name, view)] = value
  }
  // As in HTML, these say only how a control starts. React would put them back after each input.
  if (tag === 'input' && !props.disabled) {
    const {checked, value, ...rest} = props
    return {...rest, defaultChecked: checked, defaultValue: value}
  }
  return props
}

const declaration = /(?:^|;)\s*([\w-]+)\s*:((?:"[^"]*"|'[^']*'|\([^()]*\)|[^;])*)/g

/** A `style` attribute as React takes it. A library for this weighs a twentieth of `MarkdownView`. */
function toStyle(css: string) {
  const style: Record<string, string> = {}
  // A space, so that no word can be put together from two halves that passed the checks.
  for (const [, name, value] of css.replace(/\/\*[^]*?(\*\/|$)/g, ' ').matchAll(declaration)) {
    const key = name!.startsWith('--') ? name! : camel(name!.toLowerCase().replace(/^-ms/, 'ms'))
    if (value!.trim()) style[key] = value!.trim()
  }
  return style
}

export const rootProps = (props: {className?: string}, {attributes}: Frame) => ({
  ...rootAttributes(props),
  className: props.className ? `dripmark ${props.className}` : 'dripmark',
  ...attributes
})

/** `useId` has colons or guillemets, which would need escapes in a selector or a link. */
export const prefixFrom = (id: string) => `dm-${id.replace(/[^\w-]/g, '')}-`
