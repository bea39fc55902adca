// A fence may open at the end of a line of text, and close at the end of a line of code.
//
//   Run this:```sh
//            ^
//   ls -l```
//        ^
import {runStart} from '../base/characters'
import type {Rule} from '../readers/hooks'

const isEven = (text: string, char: string) => text.split(char).length % 2 === 1

/** The index of the only run of three or more backticks in the line, outside a code span. */
function lastRun(line: string): number | undefined {
  const at = line.indexOf('```')
  return at > 0 && isEven(line.slice(0, at), '`') ? at : undefined
}

export const gluedFences: Rule = {
  fenceAfterText(line) {
    const at = lastRun(line)
    const info = at && /^`+([A-Za-z][\w+#.:/-]*)?[ \t\0]*$/.exec(line.slice(at))
    if (!info) return undefined
    const before = line.slice(Math.max(0, at - 12), at)
    const named = /(?:\b(?:an?|and|as|by|in|like|of|or|the|to|type|use|using|with|write) |["'(])$/i
    const opens = /[:：][*_]* ?$/.test(before) || (info[1] && !named.test(before))
    return opens ? at : undefined
  },

  fenceCloser(line, marker, opening) {
    const at = marker[0] === '`' ? lastRun(line) : undefined
    if (!at || line.slice(at, runStart(line, ' \t\0')) !== marker) return undefined
    if (/^`+[ \t\0]*(?:md|markdown|diff)\b/i.test(opening)) return undefined
    // Not where code talks about fences: `# close it with ` + marker, or in a string or a comment.
    const code = line.slice(0, at)
    const last = code.charAt(at - 1)
    if (/[ \t\0([{=:,\\^]/.test(last) || /^[\s\0#/*>+|!;-]*$/.test(code)) return undefined
    return `"'`.includes(last) && !isEven(code, last) ? undefined : at
  }
}
