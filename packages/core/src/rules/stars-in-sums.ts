// A star between two operands multiplies, and two stars raise to a power. In a glob, a pattern or a
// line of a crontab, a star is a wildcard.
//
//   2*3 + 4*5, x**2, src/*/lib, ^.*$
//    ^     ^    ^        ^        ^
import {wait} from '../base/wait'
import type {Rule} from '../readers/hooks'
import {literal, type SpanRule} from '../readers/span'

/** What follows the closer of a title or a variable: `*Times*es`, `*n*th`. */
const suffix = /^\*(?:e?s|th|st|ed|ing|ly|ness)\b/

function isWildcard(text: string, before: string): boolean {
  // The word has emphasis of its own, as when a slash parts two bold names.
  if (/^.?\*+[^*/.]|[^ /*]\*+\/$/.test(before)) return false
  // `^.*`, `foo.*bar`
  if (before.endsWith('.')) return /[ ^(/|=]\.\*|[a-z]\.\*[a-z]/.test(before + text)
  // `a/*/b`, `a/**/b`, `test_*.py`, and the `/*` of a comment.
  return /^\*\*?(?:\/|\.\w)/.test(text) || (before === ' /' && text === '* ')
}

function isOperator(text: string, before: string): boolean {
  if (/[./_-]$/.test(before)) return isWildcard(text, before)
  // The word has an opener of its own: `*Dune*(1965)`, `**A**1`.
  if (/(?:^|[^\w)\]*])\*/.test(before)) return false
  if (text[1] === '*') {
    const base = /(?:\d|\)|\b[A-Za-z])$/.test(before)
    return (
      /^\*\*-?\d/.test(text) || (base && /^\*\*(?:\(-?\w+[-+*/]|[a-z](?![A-Za-z*]))/.test(text))
    )
  }
  // `[a-z]*[0-9]`
  if (text[1] === '[') return before.endsWith(']')
  // A name before a year or an aside may end a longer title.
  if (text[1] === '(' && /[A-Za-z]{4}$/.test(before)) return /^\*\(-?[\w.]+ ?[-+*/^]/.test(text)
  return (
    /^\*(?:-?[A-Za-z\d(]|\.\d|[√π])/.test(text) && !suffix.test(text) && !/^\*-[a-z]{2}/i.test(text)
  )
}

const inWord: SpanRule = {
  starts: '*',
  before: /[A-Za-z\d)\]%²³π./_-]$/,
  scope: /^\*\*?(?:\(-?[\w.]{0,12} ?|[-.]?\w{0,4})/,
  read: (text, before) => (isOperator(text, before) ? literal(text[1] === '*' ? 2 : 1) : undefined)
}

const beforeWord: SpanRule = {
  starts: '*',
  before: /^[ (]$/,
  scope: /^\*(?:\*\/?|\.[\w.]{0,30})?/,
  read(text) {
    // `COUNT(*)`, `*.*`, `*.js`, and two stars before a slash and a third.
    const found = /^(?:\*\.\*|\*(?=\)|\.[a-z][\w.]*[^\w.*])|\*\*(?=\/\*))/.exec(text)?.[0]
    return found ? literal(found.length) : undefined
  }
}

export const starsInSums: Rule = {
  notItem(text, complete) {
    const start = text.slice(0, 40)
    if (!complete && /^\* [\d*/, -]{0,37}$/.test(start)) return wait
    const cron = /^\*(?: +(?:\*(?:\/\d+)?|\d[\d,/-]*)){4} +[^ \d*]/.exec(start)?.[0]
    // `* 2 * 3 * 4 is 24` is a product in an item.
    return cron?.includes('* *') || undefined
  },
  span: [inWord, beforeWord]
}
