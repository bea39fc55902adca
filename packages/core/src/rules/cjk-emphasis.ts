// CJK and some other scripts have no spaces, so a marker counts there even if punctuation is on its inner side.
//
//   这是**「重点」**的意思
//       ^
import type {Rule} from '../readers/hooks'

/** Wide and half-width characters other than emoji, Hangul, and the selectors of ideographs. */
export const cjk =
  /(?!\p{Emoji_Presentation})[\p{sc=Hangul}\u20a9\u2329\u232a\u2630-\u2637\u268a-\u268f\u2e80-\u303e\u3041-\u3247\u3250-\ua4cf\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6b\uff01-\uffee\u{16fe0}-\u{1b2ff}\u{1d300}-\u{1d376}\u{1f200}-\u{1f265}\u{20000}-\u{3fffd}]|[\u{e0100}-\u{e01ef}]/u

/** Thai, Lao, Tibetan, Burmese and Khmer; and Hebrew and Arabic, which glue particles to a word. */
const others = /(?![\p{P}\p{S}])[\u05d0-\u05ea\u0620-\u064a\u0e00-\u109f\u1780-\u17ff]/u

export const cjkEmphasis: Rule = {spaceless: [cjk, others]}
