import type {Fence} from '@dripmark/render'
import type {TextOptions} from '@dripmark/render/text'
import type {
  CardProps,
  CodeProps,
  ElementExtras,
  NodeProps,
  RawTagProps,
  TagProps
} from '@dripmark/render/view'
import type {Component, FunctionalComponent, PropType} from 'vue'

/** A component that needs no props other than these. */
type Taking<Props> = FunctionalComponent<Props> | (new () => {$props: Partial<Props>})

/** Components by tag name, by `language-…` for fences, and by the name of one of your tags. */
export type Components<Tag extends string = never, Raw extends string = never> = {
  [Name in keyof HTMLElementTagNameMap]?:
    Component | FunctionalComponent<NodeProps & ElementExtras<Name>>
} & {
  inlineCode?: Component | FunctionalComponent<NodeProps & CodeProps>
  $card?: Taking<CardProps>
} & {[Name in `language-${string}`]?: Taking<Fence>} & {
  [Name in Tag | 'think' | 'thinking']?: Taking<TagProps>
} & {[Name in Raw]?: Taking<RawTagProps>}

/** The renderer checks the values. The explicit default stops Vue from making a flag false. */
const option = <Name extends keyof TextOptions>(_name: Name, flag = false) => ({
  type: (flag ? [Boolean, Array, Function] : null) as PropType<TextOptions[Name]>,
  default: undefined
})

export const viewProps = () => ({
  components: {type: Object as PropType<Components & Record<string, Component | undefined>>},
  schedule: option('schedule'),
  lazy: option('lazy', true),
  cards: option('cards'),
  breaks: option('breaks', true),
  allowImages: option('allowImages', true),
  allowSchemes: option('allowSchemes'),
  linkTarget: option('linkTarget'),
  urlTransform: option('urlTransform'),
  allowedElements: option('allowedElements'),
  disallowedElements: option('disallowedElements'),
  unwrapDisallowed: option('unwrapDisallowed', true),
  idPrefix: option('idPrefix'),
  labels: option('labels'),
  plugins: option('plugins'),
  onTaskToggle: option('onTaskToggle'),
  onError: option('onError')
})

export const textProps = () => ({
  ...viewProps(),
  text: option('text'),
  streaming: option('streaming', true),
  dialect: option('dialect'),
  chat: option('chat'),
  pending: option('pending'),
  tags: option('tags'),
  rawTags: option('rawTags'),
  startsInReasoning: option('startsInReasoning', true),
  reasoningTags: option('reasoningTags'),
  extensions: option('extensions'),
  mdastExtensions: option('mdastExtensions'),
  limits: option('limits')
})
