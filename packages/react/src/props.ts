import {rootAttributes, type Frame, type ViewElement} from '@dripmark/render/view'
import {find, hastToReact, html, svg} from 'property-information'
import styleToJs from 'style-to-js'

/** An element's attributes, under React's names. */
export function toProps({tag, attributes, namespace}: ViewElement): Record<string, unknown> {
  const props: Record<string, unknown> = {}
  for (const name in attributes) {
    const value = attributes[name]
    const info = find(namespace?.endsWith('svg') ? svg : html, name)
    if (name === 'style') props.style = toStyle(String(value))
    else props[info.space ? (hastToReact[info.property] ?? info.property) : name] = value
  }
  // As in HTML, these say only how a control starts. React would put them back after each input.
  if (tag === 'input' && !props.disabled) {
    const {checked, value, ...rest} = props
    return {...rest, defaultChecked: checked, defaultValue: value}
  }
  return props
}

function toStyle(css: string) {
  try {
    return styleToJs(css, {reactCompat: true})
  } catch {
    // A browser skips CSS that it cannot read, too.
    return undefined
  }
}

export const rootProps = (props: {className?: string}, {attributes}: Frame) => ({
  ...rootAttributes(props),
  className: props.className ? `dripmark ${props.className}` : 'dripmark',
  ...attributes
})

/** `useId` has colons or guillemets, which would need escapes in a selector or a link. */
export const prefixFrom = (id: string) => `dm-${id.replace(/[^\w-]/g, '')}-`
