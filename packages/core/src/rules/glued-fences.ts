// A fence may open at the end of a line of text, and close at the end of a line of code. A sentence
// or the next opener may follow the closer.
//
//   Run this:```sh
//            ^
//   ls -l```
//        ^
import {isBlank, skipSpace} from '../base/characters'
import type {Rule} from '../readers/hooks'

const isEven = (text: string, char: string) => text.split(char).length % 2 === 1

/** The index of the only run of three or more backticks in the line, outside a code span. */
function lastRun(line: string): number | undefined {
  const at = line.indexOf('```')
  return at > 0 && isEven(line.slice(0, at), '`') ? at : undefined
}

const opener = /^ ?```[A-Za-z][\w+#.:/-]*[ \t\0]*$/
/** What no info string looks like: bold, a heading, a capital and more, three words, or CJK. */
const sentence =
  /^ {0,2}(?:\*\*\p{L}|#+ |\(?\p{Lu}[\p{Ll}'’]*(?:[.!:]$|[,:]? [^\s=]+[ .!:])|(?<= )(?:\p{L}+,? ){2}\p{L}+[ .]|\p{Lo}{2}.{3})/u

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
    const at = line.indexOf(marker)
    const after = line.slice(at + marker.length)
    if (marker[0] !== '`' || /^`+[ \t\0]*(?:md|markdown)\b/i.test(opening)) return undefined
    const isProse = sentence.test(after) && !after.includes(marker)
    if (!isBlank(after) && !isProse && !opener.test(after)) return undefined
    const isDiff = /^`+[ \t\0]*diff\b/i.test(opening)
    if (at === skipSpace(line, 0, isDiff ? 0 : 3)) return isBlank(after) ? undefined : 0
    if (isDiff || at !== lastRun(line)) return undefined
    // Not where code talks about fences: `# close it with ` + marker, or in a string or a comment.
    const code = line.slice(0, at)
    const last = code.charAt(at - 1)
    if (/[ \t\0([{=:,\\^]/.test(last) || /^[\s\0#/*>+|!;-]*$/.test(code)) return undefined
    const inString = (quote: string) => (quote === last || !isBlank(after)) && !isEven(code, quote)
    return inString('"') || inString("'") ? undefined : at
  }
}
