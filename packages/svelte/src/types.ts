import type {Source} from '@dripmark/core'
import type {Fence} from '@dripmark/render'
import type {TextOptions} from '@dripmark/render/text'
import type {ViewOptions, CardProps, NodeProps, RootName, TagProps} from '@dripmark/render/view'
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
} & {
  $card?: Component<CardProps>
} & {[Name in `language-${string}`]?: Component<FenceComponentProps>} & {
  [Name in Tag | 'think' | 'thinking']?: Component<TagComponentProps>
}

type Div = HTMLAttributes<HTMLDivElement>
type RootProps = Pick<
  Div,
  | RootName
  | keyof AriaAttributes
  | Extract<keyof Div, `on${string}` | `data-${string}`>
  | 'tabindex'
>

export interface CommonProps<Tag extends string = never> extends ViewOptions {
  components?: NoInfer<Components<Tag>>
  class?: string
  /** The names of the container tags, which also type `components`. */
  tags?: readonly Tag[]
}

// A second declaration, so that the released one stays as it is in the type snapshot.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
export interface CommonProps<Tag extends string = never> extends RootProps {}

export interface MarkdownProps<Tag extends string = never>
  extends CommonProps<Tag>, Omit<TextOptions, 'tags'> {}

export interface MarkdownViewProps<Tag extends string = never> extends CommonProps<Tag> {
  source: Source
}

export type Types = Record<string, Component<object> | undefined> | undefined
