// A line of box-drawing characters or long dashes is a thematic break.
//
//   ────────────
//   ^
import {wait} from '../base/wait'
import {thematicBreak} from '../readers/block'
import type {Rule} from '../readers/hooks'

export const drawnRules: Rule = {
  block: {
    starts: '─━═―—–',
    open(text, {complete}) {
      const run = /^([─━═―—–]+)[ \t\0]*$/.exec(text)?.[1]
      if (!run) return undefined
      if (!complete) return wait
      return run.length > 2 ? thematicBreak : undefined
    }
  }
}
