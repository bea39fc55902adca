import {DripmarkError} from '@dripmark/core/diffs'
import type {Plugin} from '@dripmark/render'
import {unifiedPlugins, type UnifiedOptions} from '@dripmark/render/unified'
import {hasSafeScheme} from '@dripmark/render/view'
import type {Element} from 'hast'
import type {ReactNode} from 'react'
import type {Components, MarkdownProps} from '../types'
import {attributes, keepingEmpty, lendHrefs, noteAttributes} from './attributes'
import {filter, type AllowElement} from './filter'
import {footnoteIds} from './footnotes'
import {parsesHtml} from './html'
import {isOldProp} from './old-props'

export type UrlTransform = NonNullable<MarkdownProps['urlTransform']>
export interface ExtraProps {
  node?: Element | undefined
}

type Nullable = 'allowedElements' | 'disallowedElements' | 'unwrapDisallowed' | 'urlTransform'

/** The props of react-markdown, and those of `Markdown` beside them. */
export type Options = Omit<MarkdownProps, 'text' | 'children' | 'components' | Nullable> &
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

const isHandled = /^(children|(remark|rehype)Plugins|remarkRehypeOptions|allowElement|skipHtml)$/

const chatSchemes = ['irc', 'ircs', 'xmpp']

export const defaultUrlTransform = (url: string): string =>
  hasSafeScheme(url) || /^(ircs?|xmpp):/i.test(url) ? url : ''

function check(options: Options) {
  const refuse = (message: string) => new DripmarkError('invalid-option', message)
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
  const containerTags = ['tags', 'rawTags', 'reasoningTags', 'startsInReasoning'].some(
    (name) => !!options[name as 'tags']
  )
  return {literalHtml: false, inlineTags: false, containerTags}
}

/** The remark and rehype plugins that the props ask for. */
export function unifiedOptions(options: Options): UnifiedOptions | undefined {
  const {remarkPlugins, rehypePlugins, allowElement, skipHtml, unwrapDisallowed} = options
  const rehype = rehypePlugins?.length ? [lendHrefs, ...rehypePlugins, noteAttributes] : []
  if (allowElement ?? skipHtml) rehype.push([filter, {allowElement, skipHtml, unwrapDisallowed}])
  return rehype.length > 0 || remarkPlugins?.length
    ? {remarkPlugins, rehypePlugins: rehype}
    : undefined
}

/** For a component that is drawn once. */
export function pluginOnce(options: Options): Plugin | undefined {
  const lists = unifiedOptions(options)
  return lists && unifiedPlugins(lists)
}

/** `unified` is the plugin that runs those of remark and rehype. */
export function toMarkdownProps(options: Options, unified: Plugin | undefined): MarkdownProps {
  check(options)
  const given = Object.entries(options).filter(
    ([name, value]) => value != null && !isHandled.test(name) && !isOldProp(name)
  )
  const props = Object.fromEntries(given) as MarkdownProps
  const {clobberPrefix, footnoteLabel} = options.remarkRehypeOptions ?? {}
  const plugins = [attributes(!!props.components?.a), footnoteIds, ...(unified ? [unified] : [])]
  return {
    breaks: false,
    idPrefix: clobberPrefix ?? undefined,
    ...props,
    text: options.children,
    allowSchemes: [...chatSchemes, ...(props.allowSchemes ?? [])],
    urlTransform: props.urlTransform && keepingEmpty(props.urlTransform),
    labels: {footnotes: footnoteLabel ?? undefined, ...props.labels},
    // Components read a file's name out of `language-js:a.js`, and `[a]: b` is a definition.
    chat: {fenceFiles: false, labelledLines: false, ...htmlSwitches(options), ...props.chat},
    plugins: [...plugins, ...(props.plugins ?? [])]
  }
}
