// A math environment needs no dollars around it.
//
//   \begin{align} a &= b \end{align}
//   ^
import {wait} from '../base/wait'
import type {Rule} from '../readers/hooks'
import {mathBlock} from './math-block'

const environments =
  /^\\begin\{((?:equation|align|alignat|flalign|gather|multline|eqnarray|[pbBvV]?matrix)\*?|aligned|alignedat|gathered|split|[dr]?cases|d?array|smallmatrix|displaymath|CD)\}/

function open(text: string) {
  const [opener, name] = environments.exec(text) ?? []
  return opener ? {opener, closer: `\\end{${name}}`} : undefined
}

const isTyping = (text: string) =>
  '\\begin{'.startsWith(text) || /^\\begin\{[A-Za-z*]{1,14}$/.test(text)

export const mathEnvironments: Rule = {
  block: mathBlock('\\', open, isTyping),
  formula: {starts: '\\', open: (typed) => (isTyping(typed) ? wait : open(typed))}
}
