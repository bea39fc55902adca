// LaTeX's own delimiters are math, unless they look like escaped brackets.
//
//   \(a\) and \[ x^2 \], but not \[1\]
//   ^         ^
import {wait} from '../base/wait'
import type {Rule} from '../readers/hooks'
import {looksLikeProse, looksLikeTex} from '../readers/tex'
import {mathBlock} from './math-block'

const brackets = {opener: '\\[', closer: '\\]'}

const isMath = (body: string) =>
  looksLikeTex(body) || (/^\s/.test(body) && /\s$/.test(body) && !looksLikeProse(body))

const isCitation = (body: string) => /^[\d,;–-][\d,;– -]*$/.test(body)

const display = {...brackets, isText: isCitation}
const inline = {...brackets, isMath}

export const backslashMath: Rule = {
  block: mathBlock('\\', (line) => (line.startsWith('\\[') ? display : undefined)),
  formula: {
    starts: '\\',
    open(typed, inLabel) {
      if (typed === '\\(') return {opener: typed, closer: '\\)'}
      // In a link's label, `\[` is how a bracket is written.
      if (typed === '\\[' && !inLabel()) return inline
      return typed === '\\' ? wait : undefined
    }
  }
}
