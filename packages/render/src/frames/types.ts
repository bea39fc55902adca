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

/** What the component for an element gets beside the attributes. */
export interface NodeProps {
  node: Element
}
