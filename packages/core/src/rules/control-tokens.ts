// The special tokens of open models do not show, and neither does the role that follows one.
//
//   The sign says <|begin_of_box|>Exit<|end_of_box|>
//                 ^                   ^
import {wait} from '../base/wait'
import type {Rule} from '../readers/hooks'

const token = /^<[|｜]([A-Za-z][\w▁]+)[|｜]>/
const header = /^<\|(?:start|im_start|start_header_id|channel|constrain)\|>/
const role = /^(?:assistant|user|system|final|analysis|commentary|json)(?![a-z])/

export const controlTokens: Rule = {
  // A line of them leaves no empty line behind.
  block: {
    starts: '<',
    open(text, {complete}) {
      const rest = text.slice(0, 200).replace(/^(?:<[|｜][A-Za-z][\w▁]+[|｜]>[ \t\0]*)+/, '')
      if (text.length >= 200) return undefined
      if (!complete) return /^(?:<(?:[|｜][\w▁]*[|｜]?)?)?$/.test(rest) ? wait : undefined
      return rest ? undefined : {node: () => undefined}
    }
  },
  span: {
    starts: '<',
    scope(text) {
      const {0: start = ''} = /^<(?:[|｜][\w▁]{0,40}[|｜]?)?/.exec(text) ?? []
      return header.test(text) ? (/^[^>]*>[a-z]{0,11}/.exec(text)?.[0].length ?? 0) : start.length
    },
    read(text) {
      const size = token.exec(text)?.[0].length
      if (!size) return undefined
      return [{size: size + ((header.test(text) && role.exec(text.slice(size))?.[0].length) || 0)}]
    },
    shows: (text) => (text.length > 1 ? 'nothing' : undefined)
  }
}
