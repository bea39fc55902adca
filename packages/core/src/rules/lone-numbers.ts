// An ordered list of one empty item is a number and a full stop.
//
//   365.
//      ^
import type {List, Paragraph, Parent} from 'mdast'
import type {Rule} from '../readers/hooks'

declare module 'mdast-util-from-markdown' {
  interface CompileData {
    chatItemMarker?: string
  }
}

const emptyItem = (value: string): Paragraph => ({
  type: 'paragraph',
  children: [{type: 'text', value}]
})

export const loneNumbers: Rule = {
  emptyItem,
  mdast: {
    exit: {
      listItemPrefix(token) {
        this.data.chatItemMarker = this.sliceSerialize(token).trim()
      },
      listOrdered(token) {
        const {children: items, position} = this.stack[this.stack.length - 1] as List
        this.exit(token)
        if (items.length > 1 || items[0]?.children.length !== 0) return
        const {children} = this.stack[this.stack.length - 1] as Parent
        children[children.length - 1] = {...emptyItem(this.data.chatItemMarker ?? ''), position}
      }
    }
  }
}
