// A boxed answer is math without any delimiter around it.
//
//   The total is \boxed{42}.
//                ^
import {unfill} from '../base/characters'
import type {Rule} from '../readers/hooks'
import {mathNode} from '../readers/tex'

const opener = '\\boxed{'

/** Up to the brace that closes the box, or as far as the text may still become one. */
function scope(text: string): number {
  let index = 0
  while (index < opener.length && text[index] === opener[index]) index++
  if (index < opener.length) return index
  for (let depth = 1; index < text.length; index++) {
    const char = text[index]
    if (char === '\\') index++
    else if (char === '{') depth++
    else if (char === '}' && --depth === 0) break
  }
  return Math.min(index, text.length, 300)
}

export const boxedAnswers: Rule = {
  span: {
    starts: '\\',
    scope,
    read(text) {
      const whole = text.length > opener.length + 1 && text.length <= 300 && text.endsWith('}')
      return whole ? [{size: text.length, node: mathNode(unfill(text), false)}] : undefined
    },
    shows: (text) =>
      text.startsWith(opener)
        ? {type: 'inlineMath', value: unfill(text), data: {pending: true}}
        : 'nothing'
  }
}
