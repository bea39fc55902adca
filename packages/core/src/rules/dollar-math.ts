// Dollars are math only where what is between them reads like math, so prices stay text.
//
//   From $5 to $9, or $x^2$
//        ^            ^
import {wait} from '../base/wait'
import type {Formula} from '../readers/formula'
import type {Rule} from '../readers/hooks'
import {hasCommand, looksLikeProse, looksLikeTex} from '../readers/tex'

/** A command with a group; or one that is no part of a path, and that no words come before. */
const vouches = /\\[a-z]+\{|^(?:(?![A-Za-z]{3}|:\\).)*\\[A-Za-z]{2}/

/** Whether what stands between two single dollars is math. */
function isDollarMath(body: string, before: string, after: string): boolean {
  if (/\d/.test(after) || looksLikeProse(body)) return false
  const padded = /^[ \t]/.test(body)
  const inner = body.trim()
  // A space on one side only is that between two prices, unless TeX vouches for it.
  const isTex = vouches.test(inner) && !/^\d/.test(body) && !/\w/.test(after)
  if (padded !== /[ \t]$/.test(body) && !isTex) return false
  const oneTerm = /^(?=.)(?:\d+(?:\.\d+)?)?(?:[A-Za-z\u0370-\u03ff]'*)?$/.test(inner)
  if (padded && !oneTerm && !looksLikeTex(inner)) return false
  // `Price ($) and cost ($)`, `**$5** or **US$**`, `5$/10$`, `"$a" "$"`.
  if (/^[)\],;]|[([]$|"|^[\d.,]+[A-Za-z]*\*\*/.test(inner) && !hasCommand(inner)) return false
  if (/\d/.test(before) && !looksLikeTex(inner)) return false
  // `R$/US$`
  if (/[A-Z]/.test(before) && /^[^\\^_=]*[ /(-][A-Z]{1,3}$/.test(body)) return false
  // `$n$th`, but not `$a/$b` or `$HOME$PATH`.
  if (/[A-Za-z]/.test(after)) {
    const endsLikeFormula = /(?:[A-Za-z\d\u0370-\u03ff)\]}'!%]|[\^_].)$/.test(inner)
    return !padded && endsLikeFormula && !/^[A-Za-z][A-Za-z_]{2}[\w/:.]*$/.test(inner)
  }
  // `${HOME}/${name}`
  return after !== '{' || hasCommand(inner)
}

const single: Formula = {opener: '$', closer: '$', refuses: /[\n\r`]/, isMath: isDollarMath}
const double: Formula = {
  opener: '$$',
  closer: '$$',
  // Not the price bands in `$$ | cheap | $$`, `($$) or ($$)`, `$$ or $$$`.
  isMath: (body, _, after) =>
    looksLikeTex(body) || (after !== '$' && !looksLikeProse(body) && !/^[$),]| \| |`/.test(body))
}

export const dollarMath: Rule = {
  drops: ['mathText'],
  formula: {
    starts: '$',
    open(typed) {
      if (typed[0] !== '$') return undefined
      return typed === '$' ? wait : typed === '$$' ? double : single
    }
  }
}
