// Bold survives a space inside its markers, and a word right after a label.
//
//   ** very risky **        **Warning:**Keep
//     ^                               ^
import type {Handle} from 'mdast-util-from-markdown'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {isText, text as textNode, type Tree} from '../base/tree'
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
function isOrdinary(text: string): boolean {
  const end = text.indexOf('*', 2)
  return text[2] !== ' ' && text[end - 1] !== ' ' && ' :,.'.includes(text.charAt(end + 2))
}

/** Up to the second run; and up to the third, if the second could open bold inside bold. */
const scope =
  /^\*(?:\*(?:[^*\t\0]{1,150}(?:\*(?:\*(?:(?<=[ :.!?)"”%]..)[^\s\0*][^*\t\0]{0,60}\*{0,2})?)?)?)?)?/

function read(text: string): Part[] | undefined {
  if (isOrdinary(text)) return undefined
  const [, left = '', body = '', right = '', next = ''] =
    /^\*\*( {0,2})([^ *](?:[^*]*[^ *])?)( {0,2})\*\*([^*])/.exec(text) ?? []
  // `**Do **not** touch**`
  if (!body || /[^*]\*\*[^*]*[^ *]\*\*[^\p{L}\d]$/u.test(text)) return undefined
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

// An opener at the start of a title or an item does not show if nothing closes it.
//
//   ### 2. **Choosing a tent
//          ^
function mendTitle(source: string) {
  const unclosed = /^(?:[\d.)\p{So}\ufe0f]{1,6} )?\*\*[\p{Lu}\p{Lo}][^*[]*$/u
  if (!unclosed.test(source)) return undefined
  return (nodes: Tree[]) => {
    if (isText(nodes[0])) nodes[0] = {...nodes[0], value: nodes[0].value.replace('**', '')}
  }
}

/** GFM's own handler, which takes the space after a checkbox away. */
const exitParagraph = gfmFromMarkdown().find(({exit}) => exit?.paragraph)?.exit?.paragraph

const mend: Handle = function (token) {
  mendTitle(this.sliceSerialize(token))?.((this.stack.at(-1) as Tree).children ?? [])
}

export const looseBold: Rule = {
  mendTitle,
  mdast: {
    exit: {
      atxHeadingText: mend,
      paragraph(token) {
        if (this.stack.at(-2)?.type === 'listItem') mend.call(this, token)
        exitParagraph?.call(this, token)
      }
    }
  },
  span: {
    starts: '*',
    before: /^[ (（「]$/,
    scope,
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
