import type {Source} from '@dripmark/core'
import type {Fence} from '@dripmark/render'
import type {TextOptions} from '@dripmark/render/text'
import type {
  ViewOptions,
  CardProps,
  CodeProps,
  ElementExtras,
  NodeProps,
  RawTagProps,
  RootName,
  TagProps
} from '@dripmark/render/view'
import type {Component, Snippet} from 'svelte'
import type {AriaAttributes, HTMLAttributes, SvelteHTMLElements} from 'svelte/elements'

/** `children` is the code block as it would have been drawn. */
export type FenceComponentProps = Fence & {children: Snippet}
export type TagComponentProps = TagProps & {children: Snippet}
export type RawTagComponentProps = RawTagProps & {children: Snippet}

/** Components by tag name, by `language-…` for fences, and by the name of one of your tags. */
export type Components<Tag extends string = never, Raw extends string = never> = {
  [Name in keyof HTMLElementTagNameMap]?: Component<
    SvelteHTMLElements[Name] & NodeProps & ElementExtras<Name> & {children: Snippet}
  >
} & {
  inlineCode?: Component<SvelteHTMLElements['code'] & NodeProps & CodeProps & {children: Snippet}>
  $card?: Component<CardProps>
} & {[Name in `language-${string}`]?: Component<FenceComponentProps>} & {
  [Name in Tag | 'think' | 'thinking']?: Component<TagComponentProps>
} & {[Name in Raw]?: Component<RawTagComponentProps>}

type Div = HTMLAttributes<HTMLDivElement>
type RootProps = Pick<
  Div,
  | RootName
  | keyof AriaAttributes
  | Extract<keyof Div, `on${string}` | `data-${string}`>
  | 'tabindex'
>

export interface CommonProps<Tag extends string = never, Raw extends string = never>
  extends ViewOptions, RootProps {
  components?: NoInfer<Components<Tag, Raw>>
  class?: string
  /** The root element, for `bind:ref`. */
  ref?: HTMLElement | null
  /** The names of the container tags, which also type `components`. */
  tags?: readonly Tag[]
  /** The names of the tags whose content is text, which also type `components`. */
  rawTags?: readonly Raw[]
}

export interface MarkdownProps<Tag extends string = never, Raw extends string = never>
  extends CommonProps<Tag, Raw>, Omit<TextOptions, 'tags' | 'rawTags'> {}

export interface MarkdownViewProps<
  Tag extends string = never,
  Raw extends string = never
> extends CommonProps<Tag, Raw> {
  source: Source
}

export type Types = Record<string, Component<object> | undefined> | undefined
