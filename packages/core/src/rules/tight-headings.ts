// A heading needs no plain space after its marker. One `#` does, since it also starts a hashtag.
//
//   ###Title
//      ^
import {wait} from '../base/wait'
import type {Rule} from '../readers/hooks'

export const tightHeadings: Rule = {
  heading(text, complete) {
    const [all = '', marker = '', space] =
      /^(#{1,6})([\u00a0\u2002-\u200a\u3000]*)/.exec(text) ?? []
    const rest = text.slice(all.length, all.length + 2)
    if (!complete && rest.length < 1) return wait
    const depth = marker.length
    // `##ing` is a piece of a word.
    const title = depth > 2 ? /^[^\s\0#!-)+-/:-@]/ : /^[^\s\0!-)+-@[-~]/
    return space || (depth > 1 && title.test(rest)) ? {depth, size: all.length} : undefined
  }
}
