// A heading needs no plain space after its marker. One `#` does, since it also starts a hashtag.
// A heading may be glued to the end of a sentence, as when two messages are joined.
//
//   ###Title        All done.## Summary
//      ^                     ^
import {wait} from '../base/wait'
import type {Rule} from '../readers/hooks'

export const tightHeadings: Rule = {
  headingAfterText(line) {
    const at = line.includes('#')
      ? line.search(
          /(?<=[^\s#0][.!?。！？]\*{0,2}|[a-z]:(?=##))(?:#{1,6} [^\s\0\p{Ll}]|#{2,6}\p{Lo})/u
        )
      : -1
    // Not in a code span, a row or a line that opens a fence.
    const inCode = at < 0 || line.slice(0, at).split('`').length % 2 === 0
    return inCode || /\||```/.test(line) ? undefined : at
  },

  heading(text, complete) {
    const [all = '', marker = '', space] =
      /^(#{1,6})([\u00a0\u2002-\u200a\u3000]*)/.exec(text) ?? []
    const rest = text.slice(all.length, all.length + 8)
    if (!complete && /^[\d.)]{0,7}$/.test(rest)) return wait
    const depth = marker.length
    // `##ing` and `##5` are pieces of words, and `##2. Title` is none.
    const title = depth > 2 ? /^[^\s\0#!-)+-/:-@]/ : /^[^\s\0!-)+-@[-~]|^\d+(?:[.)、]\D|\.[\d.]+ )/
    return space || (depth > 1 && title.test(rest)) ? {depth, size: all.length} : undefined
  }
}
