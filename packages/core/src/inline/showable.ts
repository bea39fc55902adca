import {codeAt, runStart} from '../base/characters'
import type {Language} from '../dialect/language'

/** For an ASCII character: 1 if it shows at once, 2 if it may be part of the start of an address. */
const isFinal = Array.from({length: 128}, (_, code) => {
  const char = String.fromCharCode(code)
  return /[htpsw:/-]/i.test(char) ? 2 : /[a-z\d.,;?"'()]/i.test(char) ? 1 : 0
})

/** How much of the text can be shown: the characters after that wait for the next one. */
export function showable(
  before: string,
  text: string,
  {gfm}: Language,
  spaceFollows: boolean
): number {
  // Most text ends in a letter that nothing starts with, or in one space after such a letter.
  const {length} = text
  const size = length > 0 && codeAt(text, length - 1) === 32 ? length - 1 : length
  if (size === 0) return 0
  const code = codeAt(text, size - 1)
  if (code > 127 || (isFinal[code] && (size < length || isFinal[code] === 1))) return size

  const markers = gfm ? '*_`\\![]<&~$' : '*_`\\![]<&'
  const space = ' \t\0\n\r'
  let end = length
  if (!spaceFollows) {
    const mayStart = gfm && size === length && isFinal[code] === 2
    const prefix = mayStart ? addressStart.exec(before + text.slice(-9)) : null
    end = Math.max(0, end - (prefix?.[0].length ?? 0))
    end = runStart(text, markers, end)
  }
  end = runStart(text, space, end)
  // A backslash is a line break if the whitespace after it starts with a line ending.
  while (text.charAt(end - 1) === '\\') end = runStart(text, space, runStart(text, markers, end))
  return end
}

const addressStart = /(?<![a-z])(?:h|htt?|https?(?::\/?)?|w{1,3})$|<!-$/i
