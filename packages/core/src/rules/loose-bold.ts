// Bold survives a space inside its markers, and a word right after a label.
//
//   ** very risky **        **Warning:**Keep
//     ^                               ^
import {text as textNode} from '../base/tree'
import type {Rule} from '../readers/hooks'
import type {Part} from '../readers/span'

/** As on either side of a power: `2 ** 3 and x ** y`. */
const startsWithOperand =
  /^(?:\d+(?![\d.]* ?\p{L}{4}|\d*\. )|[-(]|[A-Za-z](?![\p{L}\d]| \p{L}{4}))/u
const endsWithOperand = /(?:^| )(?:[\d.]+|[A-Za-z])$/

/** No code span, formula or label reaches out of it. */
function isBalanced(body: string): boolean {
  const count = (char: string) => body.split(char).length
  return (
    count('`') % 2 === 1 &&
    count('[') === count(']') &&
    !/\$[^\d]|\\$/.test(body.replace(/\$[^$]+\$/g, ''))
  )
}

/** Most bold hugs its words, and has no word after it. */
const isOrdinary = (text: string) =>
  text[2] !== ' ' && text[text.length - 4] !== ' ' && ' :,.'.includes(text.charAt(text.length - 1))

function read(text: string): Part[] | undefined {
  if (isOrdinary(text)) return undefined
  const [, left = '', body = '', right = '', next = ''] =
    /^\*\*( {0,2})([^ *](?:[^*]*[^ *])?)( {0,2})\*\*([^*])$/.exec(text) ?? []
  if (!body) return undefined
  const word = /[\p{L}\d]/u.test(next)
  const label =
    /[:：]$/.test(body) || (!left && word && /^\p{Lu}\p{Ll}+(?: \p{Lu}?\p{Ll}{4,})?$/u.test(body))
  if (left && startsWithOperand.test(body)) return undefined
  if (!left && !right) {
    if (!word || !/[:.!?)"”%]$/.test(body)) return undefined
  } else if (
    !label &&
    (!/[ .,:;!?)，。：；）]/.test(next) || (right && endsWithOperand.test(body)))
  ) {
    return undefined
  }
  if (!isBalanced(body)) return undefined

  const from = 2 + left.length
  const size = from + body.length
  const strong: Part = {size, node: {type: 'strong', children: []}, inner: [from, size]}
  // The space still parts the label from its text.
  return [strong, word ? {size: right.length, literal: true} : {size: right.length}, {size: 2}]
}

export const looseBold: Rule = {
  span: {
    starts: '*',
    before: /^[ (（「]$/,
    scope: /^\*(?:\*(?:[^*\t\0]{1,150}\*{0,2})?)?/,
    read,
    shows(text) {
      const body = /^\*\* {1,2}([^ *][^*]*)?$/.exec(text)
      const value = body?.[1]?.trimEnd() ?? ''
      if (!body || (value.length > 5 && startsWithOperand.test(value))) return undefined
      if (value.length < 6) return 'nothing'
      return {type: 'strong', children: [textNode(value)], data: {pending: true}}
    }
  }
}
