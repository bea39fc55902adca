// An indented line that starts as no code does is a paragraph.
//
//   ### Climate
//       **Drought** is the main risk.
//       ^
import {wait} from '../base/wait'
import type {Rule} from '../readers/hooks'

export const indentedProse: Rule = {
  notCode(text, complete) {
    const start = text.slice(0, 3)
    if (/^(?:\*\*[\p{Lu}\p{Lo}]|[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]{2})/u.test(start))
      return true
    return !complete && /^(?:\*\*?[\ud800-\udbff]?|[^ -~])$/.test(text) ? wait : undefined
  }
}
