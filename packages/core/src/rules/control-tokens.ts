// The special tokens of open models do not show, and neither does the role that follows one.
//
//   The sign says <|begin_of_box|>Exit<|end_of_box|>
//                 ^                   ^
import type {Rule} from '../constructs/hooks'

const token = /^<[|｜]([A-Za-z][\w▁]+)[|｜]>/
const header = /^<\|(?:start|im_start|start_header_id|channel|constrain)\|>/
const role = /^(?:assistant|user|system|final|analysis|commentary|json)(?![a-z])/

export const controlTokens: Rule = {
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
