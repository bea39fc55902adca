import type {Source} from '@dripmark/core'
import type {Fence} from '@dripmark/render'
import type {TextOptions} from '@dripmark/render/text'
import type {ViewOptions, CardProps, NodeProps, RootName, TagProps} from '@dripmark/render/view'
import type {
  AriaAttributes,
  ComponentType,
  DOMAttributes,
  HTMLAttributes,
  JSX,
  ReactNode
} from 'react'

/** `children` is the code block as it would have been drawn. */
export type FenceComponentProps = Fence & {children?: ReactNode}
export type TagComponentProps = TagProps & {children?: ReactNode}

type Elements = JSX.IntrinsicElements

/** Components by tag name, by `language-…` for fences, and by the name of a container tag. */
export type Components<Tag extends string = never> = {
  [Name in keyof Elements]?: ComponentType<Elements[Name] & Partial<NodeProps>> | keyof Elements
} & {
  $card?: ComponentType<CardProps>
} & {[Name in `language-${string}`]?: ComponentType<FenceComponentProps>} & {
  [Name in Tag | 'think' | 'thinking']?: ComponentType<TagComponentProps>
}

type RootProps = Pick<
  HTMLAttributes<HTMLDivElement>,
  | RootName
  | keyof AriaAttributes
  | Exclude<keyof DOMAttributes<HTMLDivElement>, 'children' | 'dangerouslySetInnerHTML' | 'onError'>
  | 'tabIndex'
>

export interface CommonProps<Tag extends string = never> extends ViewOptions {
  components?: NoInfer<Components<Tag>>
  className?: string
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
