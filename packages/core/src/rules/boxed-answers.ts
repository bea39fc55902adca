// A boxed answer, a fraction or a root is math without any delimiter around it. So is a common sign
// that has an operand.
//
//   The total is \boxed{42}, or \frac{84}{2}, or 6 \times 7.
//                ^              ^                  ^
import {unfill} from '../base/characters'
import type {Rule} from '../readers/hooks'
import {mathNode} from '../readers/tex'

const opener = /^\\(?:boxed|sqrt(?:\[\w\])?|([dt]?frac))\{/
/** In `use \times for products`, it is being named. */
const sign =
  /^\\(?:times|cdot|div|pm|approx|[lgn]eq|rightarrow|pi|alpha|beta|theta|mu|rho|[dD]elta)(?= ?[\d\\(^]| [A-Za-z][^\p{L} ]| [A-Zb-z] )/u

/** The index of the brace that closes a command's last group, or of what shows that none will. */
function groupsEnd(text: string): number | undefined {
  const [start, fraction] = opener.exec(text) ?? []
  if (!start) return undefined
  let groups = fraction ? 2 : 1
  for (let index = start.length, depth = 1; index < text.length; index++) {
    const char = text[index]
    if (char === '{') depth++
    else if (depth === 0) return index
    else if (char === '\\') index++
    else if (char === '}' && --depth === 0 && --groups === 0) return index
  }
  return text.length
}

export const boxedAnswers: Rule = {
  span: {
    starts: '\\',
    scope: (text) =>
      Math.min(
        groupsEnd(text) ?? /^\\(?:[A-Za-z]{1,10}(?:\[\w?\]?| \w?)?)?/.exec(text)?.[0].length ?? 0,
        300
      ),
    read(text, before) {
      const end = groupsEnd(text) ?? Infinity
      const whole = end < text.length && /[^{]\}$/.test(text)
      const tex = whole ? text : /[A-Za-z:]$/.test(before) ? undefined : sign.exec(text)?.[0]
      return tex ? [{size: tex.length, node: mathNode(unfill(tex), false)}] : undefined
    },
    shows: (text) =>
      opener.test(text)
        ? {type: 'inlineMath', value: unfill(text), data: {pending: true}}
        : 'nothing'
  }
}
