// A list that is indented too far is a list, not code or more of a paragraph.
//
//   **Risks**
//       * Frost
//       ^
import {skipSpace} from '../base/characters'
import {wait} from '../base/wait'
import type {Rule} from '../readers/hooks'

export const deepBullets: Rule = {
  item(place, scan) {
    const {line, from, complete, interrupts} = place
    const at = skipSpace(line, from)
    if (at - from < 4 || line[at] === '+') return undefined
    const item = scan({...place, from: at})
    if (!item || item === wait) return item
    // Under a line that is indented as far, it is more code.
    if (item.blank || (interrupts && skipSpace(place.previous(), from) - from > 3)) return undefined
    // YAML: `- name: build`
    const [key = '', colon] = /^- [a-z_-]{0,30}(:)?/.exec(line.slice(at, at + 40)) ?? []
    if (!complete && at + key.length === line.length) return wait
    if (colon && !place.sibling) return undefined
    return {...item, indent: item.indent + at - from, size: item.size + at - from}
  }
}
