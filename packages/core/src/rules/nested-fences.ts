// A `markdown` fence may hold fences of its own, which end before it does.
//
//   ```markdown
//   ```js
//   ```
//   ^
//   ```
import type {InnerFences} from '../readers/fence'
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

export const nestedFences: Rule = {innerFences}
