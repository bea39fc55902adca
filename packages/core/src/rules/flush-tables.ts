// A table right under a list item belongs to it, however little it is indented.
//
//   1. **Prices**
//   | Item | Cost |
//   ^
import {skipSpace} from '../base/characters'
import type {Rule} from '../readers/hooks'

export const flushTables: Rule = {
  stays:
    () =>
    ({line, from}, {item, afterBlank}) => {
      const indent = skipSpace(line, from) - from
      const stays = line[from + indent] === '|' && indent < item.size && !afterBlank
      return stays ? {skip: indent} : undefined
    }
}
