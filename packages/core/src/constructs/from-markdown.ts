import type {Nodes} from 'mdast'
import type {Extension, Handle} from 'mdast-util-from-markdown'
import type {Fields, Tree} from '../base/tree'

const setFields: Handle = function (token) {
  Object.assign(this.stack[this.stack.length - 1] ?? {}, token.chatNode)
}

/**
 * Our tokens carry their node. That of a `chatWhole` is complete, that of a `chatParent` takes the
 * nodes inside it, and a `chatFields` has fields for the node that it is in. A `chatGroup` may amend its
 * last node.
 */
export const chatFromMarkdown: Extension = {
  enter: {
    listItemPrefix: setFields,
    chatParent(token) {
      this.enter(token.chatNode as Nodes, token)
    },
    chatWhole(token) {
      this.enter(token.chatNode as Nodes, token)
      this.buffer()
    }
  },
  exit: {
    chatFields: setFields,
    // The stock handler reads no digits but ASCII.
    listItemValue({chatNode}) {
      const list = this.stack.at(-2) as Fields
      if (Number.isNaN(list.start)) Object.assign(list, chatNode)
    },
    chatGroup({chatAmend}) {
      const node = (this.stack[this.stack.length - 1] as Tree).children?.at(-1)
      if (node && chatAmend) Object.assign(node, chatAmend(node as Fields))
    },
    chatParent(token) {
      this.exit(token)
    },
    chatWhole(token) {
      this.resume()
      this.exit(token)
    }
  }
}
