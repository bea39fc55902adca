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
} & NamedComponents<
  Tag,
  ComponentType<FenceComponentProps>,
  ComponentType<TagComponentProps>,
  ComponentType<CardProps>
>

type RootProps = Pick<
  HTMLAttributes<HTMLDivElement>,
  | RootName
  | keyof AriaAttributes
  | Exclude<keyof DOMAttributes<HTMLDivElement>, 'children' | 'dangerouslySetInnerHTML' | 'onError'>
  | 'tabIndex'
  | 'className'
>

export interface CommonProps<Tag extends string = never>
  extends AdapterProps<Components<Tag>, Tag>, RootProps {}

export interface MarkdownProps<Tag extends string = never>
  extends CommonProps<Tag>, Omit<TextOptions, 'tags'> {}

export interface MarkdownViewProps<Tag extends string = never> extends CommonProps<Tag> {
  source: Source
}
