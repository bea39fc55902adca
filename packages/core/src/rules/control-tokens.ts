// The special tokens of open models do not show, and neither does the role that follows one.
//
//   The sign says <|begin_of_box|>Exit<|end_of_box|>
//                 ^                   ^
import {skipSpace} from '../base/characters'
import {wait} from '../base/wait'
import type {Rule} from '../readers/hooks'

const role = '(?:(?:assistant|model|user|system|final|analysis|commentary|json)(?![a-z]))?'
const header = String.raw`\|(?:start|im_start|start_header_id|channel|constrain)\||start_of_turn`
/** DeepSeek's marker is often left without its `>`. */
const others = String.raw`[|｜][A-Za-z][\w▁]+[|｜]>|end_of_turn>|\/?｜DSML｜[a-z_]*(?:(?: \w+="[^"]*")*>)?`
const token = new RegExp(`^<(?:(?:${header})>${role}|${others})`)

/** As much of a text as may be a token or the start of one, with a role and a space after it. */
const start =
  /^<(?:\/?｜DSML｜[^>]{0,99}|\/?[|｜][\w▁]{0,40}[|｜]?|(?:e[no]|sta)[a-z_]{0,10}|e|st?|\/)?(?:>[a-z]{0,11} ?)?/

export const controlTokens: Rule = {
  // A line of them leaves no empty line behind.
  block: {
    starts: '<',
    open(text, {complete}) {
      if (text.length >= 200) return undefined
      let rest = text
      for (let found; (found = token.exec(rest));) {
        if (!complete && start.exec(rest)?.[0] === rest) return wait
        rest = rest.slice(skipSpace(rest, found[0].length))
      }
      if (!complete) return (start.exec(rest)?.[0] ?? '') === rest ? wait : undefined
      return rest ? undefined : {node: () => undefined}
    }
  },
  span: {
    starts: '<',
    scope: start,
    read(text, before) {
      // `<eos>` is a word like any other in angle brackets, unless it is glued to a sentence's end.
      const last = /[.!?。！？>]$/.test(before) && /^<eos> *$/.test(text)
      const size = last ? 5 : token.exec(text)?.[0].length
      // One with a space before it and a word or a stop after it is being named.
      const named = /^[ (“]$/.test(before) && /^(?: \p{Ll}|[,.;:)”]$)/u.test(text.slice(size))
      return size && !named ? [{size}] : undefined
    },
    shows: (text) => (/^<(?:\/?[|｜]|end_|start_)/.test(text) ? 'nothing' : undefined)
  }
}
