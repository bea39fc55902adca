// A `>` that compares, a prompt and a conflict marker are no quotes.
//
//   - > 30 kg: freight        >>>>>>> topic
//     ^                       ^
import {wait} from '../base/wait'
import type {Rule} from '../readers/hooks'

export const literalGreaterThan: Rule = {
  notQuote({line, complete}, at, open) {
    if (line[at - 1] === '>') return undefined
    const rest = line.slice(at, at + 8)
    if (!complete && /^>{1,7}$/.test(rest)) return wait
    if (/^>{7}(?![^ ])/.test(rest)) return true
    // Inside a quote, three are a deeper one.
    if (open) return undefined
    if (/^>(?:>> |=)/.test(rest)) return true
    if (!/(?:[-+*•◦]|\d[.)])[ \t\0]+$/.test(line.slice(Math.max(0, at - 6), at))) return undefined
    if (!complete && /^> ?[-+$€£¥]?$/.test(rest)) return wait
    return /^> ?[-+$€£¥]?\d/.test(rest) || undefined
  }
}
