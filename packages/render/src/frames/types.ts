import type {Element} from 'hast'

/** What the component `$card` gets: all the fields of the app's object, whose type only the app knows. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export interface CardProps<Given = any> {
  card: Given
}

/**
 * What adapters draw. A node that is unchanged keeps its identity, a key is unique among siblings,
 * and siblings that stay never change order.
 */
export type ViewNode = ViewText | ViewElement | ViewGroup | ViewBlock

export interface ViewText {
  readonly type: 'text'
  readonly key: string
  readonly value: string
}

export interface ViewElement {
  readonly type: 'element'
  readonly key: string
  readonly tag: string
  /** Set in SVG and MathML. */
  readonly namespace: string | undefined
  /** By their names in HTML. */
  readonly attributes: Readonly<Record<string, string | true>>
  readonly children: readonly ViewNode[]
  readonly node: Element
  /** Call it with the DOM element whenever either is new, and with `null` when that goes. */
  readonly ref: ((element: unknown) => void) | undefined
}

/** A run of siblings with no element of its own, so that a long list is skipped run by run. */
export interface ViewGroup {
  readonly type: 'group'
  readonly key: string
  readonly children: readonly ViewNode[]
}

/** One block, with no element of its own. If a component in it throws, call `fail`. */
export interface ViewBlock {
  readonly type: 'block'
  readonly key: string
  readonly children: readonly ViewNode[]
  /** It came whole, so it is not likely to change. */
  readonly whole?: boolean
  /**
   * For an adapter that keeps no view node once it has drawn them: the block may then drop its
   * `children`, and make new ones if they are read again.
   */
  release?(): void
  readonly fail: (error: unknown) => void
}

export interface Frame {
  readonly children: readonly ViewNode[]
  readonly streaming: boolean
  /** For the root element. Those that are `undefined` are to be taken off. */
  readonly attributes: Readonly<Record<string, string | undefined>>
}

/** What the component for `think`, `thinking` or one of the user's `tags` gets. */
export interface TagProps {
  name: string
  /** As the model wrote them, so untrusted. */
  attributes: Record<string, string>
  closed: boolean
}

/** What the component for one of the user's `rawTags` gets. */
export interface RawTagProps extends TagProps {
  /** The text between the tags, as far as it has come. */
  value: string
}

/** What the components `code` and `inlineCode` get beside the attributes. */
export interface CodeProps {
  /** Set on the code of a block, not on a span. */
  'data-block'?: 'true'
  /** Set while the closing marker has yet to come. */
  'data-pending'?: 'true'
  /** The plain text, also when a plugin has coloured it. A spread of the props leaves it out. */
  code?: string
}

/** What the component `details` gets beside the attributes. A spread of the props leaves these out. */
type DetailsProps = Partial<Pick<TagProps, 'attributes' | 'closed'>>

/** The further props of an element's component, by tag name. */
export type ElementExtras<Name> = Name extends 'code'
  ? CodeProps
  : Name extends 'pre'
    ? Pick<CodeProps, 'code'>
    : Name extends 'details'
      ? DetailsProps
      : Name extends 'a'
        ? Pick<CodeProps, 'data-pending'>
        : unknown

/** What the component for an element gets beside the attributes. */
export interface NodeProps {
  node: Element
}
