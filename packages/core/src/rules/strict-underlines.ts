// Dashes make a heading only of a title. Under a sentence, a sum or code they are a rule.
//
//   218
//   +104
//   -----
//   ^
import type {Rule} from '../readers/hooks'

const sentence = /[.:;,!。：；，！]$|, .*\?$|(?:\S+ ){10}/
const code = /^[^A-Za-z]*$|[=;|{}]|\w\(.*\)$|[>\]]$|^(?:#|\/\/|--|<|end\b|end[a-z]{2,8}$|fi$|done$)/
const sum = /\d ?[+×*÷] ?\$?\d[\d.,]*$/

export const strictUnderlines: Rule = {
  notUnderline(underline, [above = '', more]) {
    if (underline.length < 3 || more !== undefined || above.length > 100) return true
    if (/^\*\*[^*]+\*\*$/.test(above)) return false
    // A title in CJK has no `\w`.
    return (
      sentence.test(above) || sum.test(above) || code.test(above.replace(/\p{L}(?<!\w)/gu, 'x '))
    )
  }
}
