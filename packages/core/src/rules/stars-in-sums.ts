// A star between two operands multiplies, and two stars raise to a power.
//
//   2*3 + 4*5, x**2
//    ^     ^    ^
import type {Rule} from '../readers/hooks'
import {literal} from '../readers/span'

/** What follows the closer of a title or a variable: `*Times*es`, `*n*th`. */
const suffix = /^\*(?:e?s|th|st|ed|ing|ly|ness)\b/

function isOperator(text: string, before: string): boolean {
  // The word has an opener of its own: `*Dune*(1965)`, `**A**1`.
  if (/(?:^|[^\w)\]*])\*/.test(before)) return false
  if (text[1] === '*') {
    const base = /(?:\d|\)|\b[A-Za-z])$/.test(before)
    return (
      /^\*\*-?\d/.test(text) || (base && /^\*\*(?:\(-?\w+[-+*/]|[a-z](?![A-Za-z*]))/.test(text))
    )
  }
  // A name before a year or an aside may end a longer title.
  if (text[1] === '(' && /[A-Za-z]{4}$/.test(before)) return /^\*\(-?[\w.]+ ?[-+*/^]/.test(text)
  return (
    /^\*(?:-?[A-Za-z\d(]|\.\d|[√π])/.test(text) && !suffix.test(text) && !/^\*-[a-z]{2}/i.test(text)
  )
}

export const starsInSums: Rule = {
  span: {
    starts: '*',
    before: /[A-Za-z\d)\]%²³π]$/,
    scope: /^\*\*?(?:\(-?[\w.]{0,12} ?|[-.]?\w{0,4})/,
    read: (text, before) =>
      isOperator(text, before) ? literal(text[1] === '*' ? 2 : 1) : undefined
  }
}
