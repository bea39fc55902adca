import type {Fence} from '@dripmark/render'
import type {
  CardProps,
  CodeProps,
  ElementExtras,
  NodeProps,
  RawTagProps,
  TagProps
} from '@dripmark/render/view'

/** Called once for each place where it shows. */
export type Component<Props> = (props: Props) => Instance<Props>

export interface Instance<Props> {
  element: Element
  /** Where the children go. Without it they are not drawn. */
  content?: Element
  update?(props: Props): void
  destroy?(): void
}

export type ElementProps = NodeProps & Record<string, unknown>

/** Components by tag name, by `language-…` for fences, and by the name of one of your tags. */
export type Components<Tag extends string = never, Raw extends string = never> = {
  [Name in keyof HTMLElementTagNameMap]?: Component<ElementProps & ElementExtras<Name>>
} & {
  inlineCode?: Component<ElementProps & CodeProps>
  $card?: Component<CardProps>
} & {[Name in `language-${string}`]?: Component<Fence>} & {
  [Name in Tag | 'think' | 'thinking']?: Component<TagProps>
} & {[Name in Raw]?: Component<RawTagProps>}
