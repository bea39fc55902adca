// A line of box-drawing characters is a thematic break.
//
//   ────────────
//   ^
import {wait} from '../base/wait'
import type {Rule} from '../constructs/hooks'

export const drawnRules: Rule = {
  line: {
    starts: '─━═',
    read(text, complete) {
      const run = /^([─━═]+)[ \t\0]*$/.exec(text)?.[1]
      if (!run) return undefined
      if (!complete) return wait
      return run.length > 2 ? {node: {type: 'thematicBreak'}} : undefined
    }
  }
}
