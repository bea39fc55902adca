// A quote that starts with one of GitHub's markers is a callout.
//
//   > [!NOTE] Mind the gap.
//     ^
import {wait} from '../base/wait'
import type {Rule} from '../constructs/hooks'

const marker = /^[ \t\0]{0,3}\[!(note|tip|important|warning|caution)\](?:[ \t\0]+|$)/i

export const callouts: Rule = {
  quote(rest, complete) {
    if (!complete && /^[ \t\0]{0,3}\[(?:![a-z]{0,9}\]?)?$/i.test(rest)) return wait
    const [all, kind] = marker.exec(rest) ?? []
    return all ? {size: all.length, data: {callout: kind?.toLowerCase()}} : undefined
  }
}
