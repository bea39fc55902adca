// A `markdown` fence may hold fences of its own, which end before it does. So may a string or a
// heredoc in code, a diff and YAML.
//
//   ```markdown
//   ```js
//   ```
//   ^
//   ```
import {skipSpace} from '../base/characters'
import {fenceMarker, type InnerFences} from '../readers/fence'
import type {Rule} from '../readers/hooks'

export function innerFences(opening: string): InnerFences | undefined {
  const own = /^(`{3,}|~{3,})[ \t\0]*(?:md|markdown)(?![^ \t\0])/i.exec(opening)?.[1]
  if (!own) return undefined
  return {
    depth: 0,
    push(line) {
      const [, marker = '', info = ''] = /^[ \t\0]*(`{3,}|~{3,})[ \t\0]*([^]*)/.exec(line) ?? []
      if (!marker.startsWith(own)) return
      if (!info) this.depth = Math.max(0, this.depth - 1)
      else if (!info.includes('`')) this.depth++
    }
  }
}

/** In a diff or YAML, a closer is content if it is indented as an inner fence is. */
function inIndented(opening: string): InnerFences | undefined {
  if (!/^`+ ?(?:diff|patch|ya?ml)\b/.test(opening)) return undefined
  let indent = -1
  return {
    depth: 0,
    holds: (line) => skipSpace(line, 0) === indent,
    push(line) {
      if (/^[+-]```|^\+\+\+ .*\.mdx?\b/.test(line)) indent = 1
      else indent = /^ {1,3}(?=```\w)/.exec(line)?.[0].length ?? indent
    }
  }
}

/** Three quotes, one backtick, or the start of a heredoc, which a shift such as `1 << BITS` is not. */
const quote = /"""|'''|(?<![`\\])`(?!`)| <<[-~<]?(?: (?=['"]?EO))?['"]?([A-Z_]{2,})/g

// An excerpt can end in an open string, so a bare marker opens an inner fence only where one would
// stand in prose: after a blank line or a colon.
function inStrings(opening: string): InnerFences | undefined {
  const own = fenceMarker(opening)
  if (own?.[0] !== '`') return undefined
  /** What ends the open string, and the last line of that. */
  let [closer, previous] = ['', '']
  return {
    depth: 0,
    holds: () => closer !== '' && /^:?$/.test(previous.trimEnd().slice(-1)),
    push(line) {
      previous = line
      if (!closer && !/"""|'''|<<|`$/.test(line)) return
      if (closer && line.startsWith(own, skipSpace(line, 0, 3))) this.depth = 1 - this.depth
      if (/^\w/.test(closer) && line.trim().startsWith(closer)) closer = ''
      for (let found; (found = quote.exec(line));) {
        const opens = found[0] !== '`' || /[=(] ?`$/.test(line.slice(-3))
        if (closer === found[0]) closer = ''
        else if (opens) closer ||= found[1] ?? found[0]
      }
      if (!closer) this.depth = 0
    }
  }
}

export const nestedFences: Rule = {innerFences: [innerFences, inIndented, inStrings]}
