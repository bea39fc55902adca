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
import type {
  AriaAttributes,
  ComponentType,
  DOMAttributes,
  HTMLAttributes,
  JSX,
  ReactNode,
  Ref
} from 'react'

/** `children` is the code block as it would have been drawn. */
export type FenceComponentProps = Fence & {children?: ReactNode}
export type TagComponentProps = TagProps & {children?: ReactNode}
export type RawTagComponentProps = RawTagProps & {children?: ReactNode}

type Elements = JSX.IntrinsicElements

/** Components by tag name, by `language-…` for fences, and by the name of one of your tags. */
export type Components<Tag extends string = never, Raw extends string = never> = {
  [Name in keyof Elements]?:
    ComponentType<Elements[Name] & Partial<NodeProps> & ElementExtras<Name>> | keyof Elements
} & {
  /** For code spans. `code` then gets only blocks. */
  inlineCode?: ComponentType<Elements['code'] & Partial<NodeProps> & CodeProps> | keyof Elements
  $card?: ComponentType<CardProps>
} & {[Name in `language-${string}`]?: ComponentType<FenceComponentProps>} & {
  [Name in Tag | 'think' | 'thinking']?: ComponentType<TagComponentProps>
} & {[Name in Raw]?: ComponentType<RawTagComponentProps>}

type RootProps = Pick<
  HTMLAttributes<HTMLDivElement>,
  | RootName
  | keyof AriaAttributes
  | Exclude<keyof DOMAttributes<HTMLDivElement>, 'children' | 'dangerouslySetInnerHTML' | 'onError'>
  | 'tabIndex'
>

// Without `in out`, TypeScript works out the variance from every element's props, and runs out of
// memory on `createElement(Markdown)`.
export interface CommonProps<in out Tag extends string = never, in out Raw extends string = never>
  extends ViewOptions, RootProps {
  components?: NoInfer<Components<Tag, Raw>>
  className?: string
  /** Gets the root element. */
  ref?: Ref<HTMLDivElement>
  /** The names of the container tags, which also type `components`. */
  tags?: readonly Tag[]
  /** The names of the tags whose content is text, which also type `components`. */
  rawTags?: readonly Raw[]
}

export interface MarkdownProps<in out Tag extends string = never, in out Raw extends string = never>
  extends CommonProps<Tag, Raw>, Omit<TextOptions, 'tags' | 'rawTags'> {
  /** The text, if there is no `text`. */
  children?: ReactNode
}

export interface MarkdownViewProps<
  in out Tag extends string = never,
  in out Raw extends string = never
> extends CommonProps<Tag, Raw> {
  source: Source
}
