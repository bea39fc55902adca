import type {Nodes} from 'mdast'
import type {Extension} from 'mdast-util-from-markdown'

/**
 * Our tokens carry their node. That of a `chatWhole` is complete, that of a `chatParent` takes the
 * nodes inside it, and a `chatFields` has fields for the node that it is in.
 */
export const chatFromMarkdown: Extension = {
  enter: {
    chatParent(token) {
      this.enter(token.chatNode as Nodes, token)
    },
    chatWhole(token) {
      this.enter(token.chatNode as Nodes, token)
      this.buffer()
    }
  },
  exit: {
    chatFields(token) {
      Object.assign(this.stack[this.stack.length - 1] ?? {}, token.chatNode)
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
