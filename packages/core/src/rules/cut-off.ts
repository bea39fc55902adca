// A message that ends in mid-syntax keeps the look that it had while it arrived.
//
//   The main point is **never leave the
//                     ^
import {wait} from '../base/wait'
import type {Rule} from '../readers/hooks'
import {findCutSpan} from './cut-off-spans'

/** What is left of the marker of a list, a rule, a heading, a fence, a table or a formula. */
const halfMarker =
  /^(?:--?|\*\*?|#{1,6}|`{2,3}|\||\$\$|\\(?:\[|b[egin]{0,4}(?:\{[a-z*]*)?)?|<\/?[a-z]{0,9})[ \t\0]*$/

export const cutOff: Rule = {
  end: {
    starts: '*_~`\\[!<',
    span: findCutSpan,
    // `|x| is never negative` is no header, and neither is the last of some rows that have none.
    isHeader: (line, above) =>
      !above.includes('|') && /^\| +[^ |]|^\|[^|]*\|[^ |][^|]*\||^\| *\| /.test(line)
  },
  block: {
    starts: '-*#`|$\\<',
    open(text, {complete, stopped}) {
      if ((complete && !stopped) || !halfMarker.test(text)) return undefined
      return complete ? {node: () => undefined} : wait
    }
  },
  notUnderline: (underline, _, stopped) => stopped && underline.length < 3
}
