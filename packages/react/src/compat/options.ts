import {DripmarkError} from '@dripmark/core/diffs'
import type {Plugin} from '@dripmark/render'
import {unifiedPlugins, type UnifiedOptions} from '@dripmark/render/unified'
import {hasSafeScheme} from '@dripmark/render/view'
import type {Element} from 'hast'
import type {ReactNode} from 'react'
import type {Components, MarkdownProps} from '../types'
import {attributes, keepingEmpty, noteAttributes} from './attributes'
import {filter, type AllowElement} from './filter'
import {footnoteIds} from './footnotes'
import {parsesHtml} from './html'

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

export type HooksOptions = Options & {
  /** Shows until the async plugins have first finished. */
  fallback?: ReactNode
}

const chatSchemes = ['irc', 'ircs', 'xmpp']

export const defaultUrlTransform = (url: string): string =>
  hasSafeScheme(url) || /^(ircs?|xmpp):/i.test(url) ? url : ''

/** Props of react-markdown's older versions, and what took their place. */
const replaced: Record<string, string> = {
  source: 'children',
  renderers: 'components',
  astPlugins: 'remarkPlugins',
  allowNode: 'allowElement',
  allowedTypes: 'allowedElements',
  disallowedTypes: 'disallowedElements',
  transformLinkUri: 'urlTransform',
  transformImageUri: 'urlTransform',
  allowDangerousHtml: 'rehypePlugins',
  escapeHtml: 'rehypePlugins'
}

function check(options: Options) {
  const refuse = (message: string) => new DripmarkError('invalid-option', message)
  const old = Object.keys(options).find((name) => Object.hasOwn(replaced, name))
  if (old) throw refuse(`There is no prop \`${old}\`. Use \`${replaced[old]}\`.`)
  const unknown = Object.keys(options.remarkRehypeOptions ?? {}).find(
    (name) => !/^(clobberPrefix|footnoteLabel|allowDangerousHtml)$/.test(name)
  )
  if (unknown) {
    throw refuse(
      `\`remarkRehypeOptions.${unknown}\` is not supported. Use \`labels\` or a rehype plugin.`
    )
  }
  if (options.children != null && typeof options.children !== 'string') {
    throw refuse('`children` must be one string of markdown.')
  }
}

/** The switches of the chat dialect that keep HTML from being seen as HTML. */
function htmlSwitches({skipHtml, rehypePlugins, ...options}: Options): MarkdownProps['chat'] {
  if (!skipHtml) return {literalHtml: !parsesHtml(rehypePlugins ?? [])}
  const containerTags = ['tags', 'reasoningTags', 'startsInReasoning'].some(
    (name) => !!options[name as 'tags']
  )
  return {literalHtml: false, inlineTags: false, containerTags}
}

/** `wrap` gets the plugin that runs those of remark and rehype. */
export function toMarkdownProps(
  options: Options,
  wrap = (plugin: Plugin) => plugin
): MarkdownProps {
  check(options)
  const given = Object.entries(options).filter(([, value]) => value != null)
  const props = Object.fromEntries(given) as MarkdownProps
  const {children, remarkPlugins, rehypePlugins, allowElement, skipHtml, unwrapDisallowed} = options
  const {clobberPrefix, footnoteLabel} = options.remarkRehypeOptions ?? {}

  const rehype = [...(rehypePlugins ?? [])]
  if (rehype.length > 0) rehype.push(noteAttributes)
  if (allowElement ?? skipHtml) rehype.push([filter, {allowElement, skipHtml, unwrapDisallowed}])
  const plugins = [attributes, footnoteIds]
  if (rehype.length > 0 || remarkPlugins?.length) {
    plugins.push(wrap(unifiedPlugins({remarkPlugins, rehypePlugins: rehype})))
  }
  return {
    breaks: false,
    idPrefix: clobberPrefix ?? undefined,
    ...props,
    text: children,
    allowSchemes: [...chatSchemes, ...(props.allowSchemes ?? [])],
    urlTransform: props.urlTransform && keepingEmpty(props.urlTransform),
    labels: {footnotes: footnoteLabel ?? undefined, ...props.labels},
    // Components read a file's name out of `language-js:a.js`, and `[a]: b` is a definition.
    chat: {fenceFiles: false, labelledLines: false, ...htmlSwitches(options), ...props.chat},
    plugins: [...plugins, ...(props.plugins ?? [])]
  }
}
