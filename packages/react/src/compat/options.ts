import {DripmarkError} from '@dripmark/core/diffs'
import {unifiedPlugins, type UnifiedOptions} from '@dripmark/render/unified'
import {hasSafeScheme} from '@dripmark/render/view'
import type {Element, Parents} from 'hast'
import type {Components, MarkdownProps} from '../types'

export type AllowElement = (
  element: Readonly<Element>,
  index: number,
  parent: Readonly<Parents> | undefined
) => boolean | null | undefined
export type UrlTransform = NonNullable<MarkdownProps['urlTransform']>
export interface ExtraProps {
  node?: Element | undefined
}

type Nullable = 'allowedElements' | 'disallowedElements' | 'unwrapDisallowed' | 'urlTransform'

/** The props of react-markdown, and those of `Markdown` beside them. */
export type Options = Omit<MarkdownProps, 'text' | 'components' | Nullable> &
  UnifiedOptions & {[Name in Nullable]?: MarkdownProps[Name] | null} & {
    children?: string | null
    components?: Components | null
    allowElement?: AllowElement | null
    skipHtml?: boolean | null
    remarkRehypeOptions?: {
      allowDangerousHtml?: boolean | null
      clobberPrefix?: string | null
      footnoteLabel?: string | null
    } | null
  }

export const defaultUrlTransform = (url: string): string => (hasSafeScheme(url) ? url : '')

const without = (element: Element, ...names: string[]): Element => ({
  ...element,
  properties: Object.fromEntries(
    Object.entries(element.properties).filter(([name]) => !names.includes(name))
  )
})

/** Takes off the attributes that react-markdown does not add. */
const bare = {
  name: 'compat',
  elements: {
    img: (element: Element) => without(element, 'loading'),
    pre: (element: Element) => without(element, 'tabIndex', 'role', 'ariaLabel')
  }
}

export function toMarkdownProps(options: Options): MarkdownProps {
  const given = Object.entries(options).filter(([, value]) => value != null)
  const props = Object.fromEntries(given) as MarkdownProps
  const {children, remarkPlugins, rehypePlugins, allowElement, skipHtml, unwrapDisallowed} = options
  const {clobberPrefix, footnoteLabel, allowDangerousHtml, ...others} =
    options.remarkRehypeOptions ?? {}
  const [unknown] = Object.keys(others)
  if (unknown) {
    const message = `\`remarkRehypeOptions.${unknown}\` is not supported. Use \`labels\` or a rehype plugin.`
    throw new DripmarkError('invalid-option', message)
  }
  if (children != null && typeof children !== 'string') {
    throw new DripmarkError('invalid-option', '`children` must be one string of markdown.')
  }

  const rehype = [...(rehypePlugins ?? [])]
  if (allowElement ?? skipHtml) rehype.push([filter, {allowElement, skipHtml, unwrapDisallowed}])
  const plugin =
    (rehype.length || remarkPlugins?.length) &&
    unifiedPlugins({remarkPlugins, rehypePlugins: rehype})
  return {
    breaks: false,
    idPrefix: clobberPrefix ?? undefined,
    ...props,
    text: children,
    labels: {footnotes: footnoteLabel ?? undefined, ...props.labels},
    // rehype-raw needs HTML blocks whole.
    chat: {literalHtml: !rehypePlugins?.length && !skipHtml, ...props.chat},
    plugins: [bare, ...(plugin ? [plugin] : []), ...(props.plugins ?? [])]
  }
}

function filter(options: Pick<Options, 'allowElement' | 'skipHtml' | 'unwrapDisallowed'>) {
  return function visit(parent: Parents): undefined {
    parent.children = parent.children.flatMap((child, index) => {
      if ((child.type as string) === 'raw' && options.skipHtml) return []
      if (child.type !== 'element') return child
      const allowed = !options.allowElement || options.allowElement(child, index, parent)
      visit(child)
      return allowed ? child : options.unwrapDisallowed ? child.children : []
    })
  }
}
