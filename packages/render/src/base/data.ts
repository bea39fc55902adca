import type {Element, ElementContent} from 'hast'

/** What the chat dialect and extensions note on a node. */
export interface NodeData {
  pending?: true
  /** The message ended inside the node. */
  cutOff?: true
  reasoning?: true
  /** An item's number, where counting would give another. */
  value?: number
  file?: string
  /** On code that is the content of one of the user's `rawTags`. */
  tag?: {name: string; attributes: Record<string, string>; closed: boolean}
  hName?: string
  hProperties?: Element['properties']
  hChildren?: ElementContent[]
}

const none: NodeData = {}

export const dataOf = (node: {data?: object} | undefined): NodeData => node?.data ?? none
