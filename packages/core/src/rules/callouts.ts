// A quote that starts with one of GitHub's markers is a callout. The next marker starts the next.
//
//   > [!NOTE] Mind the gap.
//     ^
import {skipSpace} from '../base/characters'
import {wait} from '../base/wait'
import type {Rule} from '../readers/hooks'

const marker = /^[ \t\0]{0,3}\[!(note|tip|important|warning|caution)\](?:[ \t\0]+|$)/i

function quote(rest: string, complete: boolean) {
  if (!complete && /^[ \t\0]{0,3}(?:\[(?:![a-z]{0,9}\]?)?)?$/i.test(rest)) return wait
  const [all, kind] = marker.exec(rest) ?? []
  return all ? {size: all.length, data: {callout: kind?.toLowerCase()}} : undefined
}

export const callouts: Rule = {
  quote,
  notQuote({line, complete}, at, open) {
    const next = open?.data && quote(line.slice(skipSpace(line, at + 1, 1)), complete)
    return next === wait ? wait : next && true
  }
}
