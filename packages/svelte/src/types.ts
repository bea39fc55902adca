import type {Source} from '@dripmark/core'
import type {Fence} from '@dripmark/render'
import type {TextOptions} from '@dripmark/render/text'
import type {
  AdapterProps,
  CardProps,
  NamedComponents,
  NodeProps,
  RootName,
  TagProps
} from '@dripmark/render/view'
import type {Component, Snippet} from 'svelte'
import type {AriaAttributes, HTMLAttributes, SvelteHTMLElements} from 'svelte/elements'

/** `children` is the code block as it would have been drawn. */
export type FenceComponentProps = Fence & {children: Snippet}
export type TagComponentProps = TagProps & {children: Snippet}

/** Components by tag name, by `language-…` for fences, and by the name of a container tag. */
export type Components<Tag extends string = never> = {
  [Name in keyof HTMLElementTagNameMap]?: Component<
    SvelteHTMLElements[Name] & NodeProps & {children: Snippet}
  >
} & NamedComponents<
  Tag,
  Component<FenceComponentProps>,
  Component<TagComponentProps>,
  Component<CardProps>
>

type Div = HTMLAttributes<HTMLDivElement>
type RootProps = Pick<
  Div,
  | RootName
  | keyof AriaAttributes
  | Extract<keyof Div, `on${string}` | `data-${string}`>
  | 'tabindex'
  | 'class'
>

export interface CommonProps<Tag extends string = never>
  extends AdapterProps<Components<Tag>, Tag>, RootProps {}

export interface MarkdownProps<Tag extends string = never>
  extends CommonProps<Tag>, Omit<TextOptions, 'tags'> {}

export interface MarkdownViewProps<Tag extends string = never> extends CommonProps<Tag> {
  source: Source
}

export type Types = Record<string, Component<object> | undefined> | undefined
