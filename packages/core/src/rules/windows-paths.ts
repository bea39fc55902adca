// In a Windows path, a backslash escapes nothing.
//
//   E:\work\_drafts        \\server\share
//          ^               ^
import type {Rule} from '../readers/hooks'
import {literal, type SpanRule} from '../readers/span'

/** A folder's name may have a few spaces, which shows by the backslash after it. */
const path = /^\\\\?(?:[^\\ ]+(?: [^\\ .,:;]+){0,3}\\(?![\\()[\]]))*[^\\ ]*/

function read(text: string) {
  // The last character is beyond the scope, and a mark at the end may close emphasis or a link.
  // So may a star, unless it is a pattern such as `\*.txt`.
  const own = text.slice(0, text.search(/\*(?!\.)|.$/s))
  const found = path.exec(own)?.[0].replace(/(?<=[^\\_])[_~)\].,;:]+$/, '')
  return found ? literal(found.length) : undefined
}

const scope = /^\\(?:[^\t\0*`|<>"\]]|(?<=\\)\*){0,200}/

/** A path that the model escaped has two backslashes in each place, and is left to CommonMark. */
const drive: SpanRule = {
  starts: '\\',
  before: /(?:(?:^|\W)[A-Za-z]:|%\w+%|HKEY_[A-Z_]+|HK[A-Z]{2})$/,
  scope,
  read: (text) => (/^\\(?:[\\([]|[a-z]{2,}\{)/.test(text) ? undefined : read(text))
}

const share: SpanRule = {
  starts: '\\',
  before: /[^\w\\:]$|\w{2}:$/,
  scope: (text) => {
    const start = /^\\(?:\\(?:[\w.$?-]{1,64}\\?)?)?/.exec(text)?.[0] ?? ''
    return /.{3}\\$/.test(start) ? (scope.exec(text)?.[0].length ?? 0) : start.length
  },
  read: (text) => (/^\\\\(?:[\w.$-]{2,64}|[.?])\\[^\\ ]/.test(text) ? read(text) : undefined),
  shows: (text) => (/^\\\\[\w.$-]+$/.test(text) ? 'nothing' : undefined)
}

/** `.\build\_out`, `src\app\.env`: the word has a backslash that cannot be an escape. */
const relative: SpanRule = {
  starts: '\\',
  before: /(?<!\\)\\[A-Za-z\d][\w.-]*$|^ \.\.?$/,
  scope: /^\\(?:[_.$#][\w.$-]{0,64})?/,
  read: (text, before) =>
    /^\\[_.$#][\w.]/.test(text) && !/^ \\/.test(before) ? read(text) : undefined
}

export const windowsPaths: Rule = {span: [drive, share, relative]}
