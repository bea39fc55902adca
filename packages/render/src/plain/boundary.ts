// Where a sentence ends. `Intl.Segmenter` would cut after "Dr.", and cannot say that it needs more text.
//
//   It costs 3.5 cents, e.g. at Dr. Lee's. Then
//             ^no           ^no    ^no     ^sure at the "T"

const closers = `["'”’»)\\]」』）】》]*`
const candidates = new RegExp(
  `([.!?…]+)${closers}(?:\\[(?:\\d+|\\^\\w+)\\])*|([。！？｡؟।॥۔][。！？!?]*)${closers}|\\n`,
  'g'
)
const cjk = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u

const oneOf = (list: string, flags = '') =>
  new RegExp(`^(?:${list.replaceAll('.', '\\.').replaceAll(' ', '|')})$`, flags)

/** Something always follows these. */
const leading = oneOf(
  'Mr Mrs Ms Mx Dr Dra Prof Sr Sra Srta St Mt Gen Col Capt Lt Sgt Rev Hon Sen Rep Gov Pres Mme Mlle ' +
    'vs Vs cf Cf viz e.g E.g i.e I.e z.B d.h bzw vgl ggf p.ex т.е т.к напр см ул им'
)
/** A number follows these. */
const numbering = oneOf(
  'no nos nr fig figs eq eqs sec ch art vol p pp ca approx est ver tab ref ' +
    'jan feb mar apr jun jul aug sep sept oct nov dec стр рис',
  'i'
)
/** These may stand inside a sentence or at its end, as may initials and "U.S.". */
const either = oneOf(
  'Inc Ltd Co Corp Bros Jr Ave Blvd Dept Univ Ph.D al approx resp incl excl misc dept govt г гг'
)
const initials = /^(?:\p{Lu}|(?:\p{L}{1,2}\.)+\p{L})$/u
/** Words that are capitalised only because a sentence starts with them. */
const openers = oneOf(
  'A An The This That These Those It Its I We You He She They There Here His Her Their Our Your My ' +
    'But And So Then Now If When While What Why How Who Which In On At For To As After Before ' +
    'However Also Each Both Some Most All No Not Yes Please Let Do Is Are Use Try See Thus Therefore Since'
)

/** Speech engines limit what they take. This also bounds the text that is searched again. */
const maxLength = 1000

/** Where the sentence that starts at `from` ends. Nothing, if more text is needed to tell. */
export function sentenceEnd(all: string, from: number, whole: boolean): number | undefined {
  const text = all.slice(from, from + maxLength + 100)
  const ends = whole && from + text.length === all.length
  for (const match of text.matchAll(candidates)) {
    const end = match.index + match[0].length
    if (end > maxLength) break
    const verdict = judge(text.slice(0, match.index), match, text.slice(end))
    if (verdict) return from + end
    if (verdict === undefined && text.length < maxLength + 100 && !ends) return
  }
  if (text.length < maxLength + 100) return ends ? all.length : undefined
  const head = /^[^]*[\s，、]/.exec(text.slice(0, maxLength))?.[0].length
  return from + (head ?? maxLength - Number(/[\udc00-\udfff]/.test(text[maxLength]!)))
}

function judge(before: string, [found, stops, wide]: RegExpExecArray, after: string) {
  if (!before.trim()) return false
  const next = after.trimStart()
  if (!next) return
  const isLower = /^\p{Ll}/u.test(next)
  // Prose that was wrapped by hand goes on in lower case.
  if (!stops && !wide) return !isLower
  const isQuoted = found !== (stops ?? wide)
  // 「はい。」と答えた is one sentence.
  if (wide) return !isQuoted || !/^(と|って|[、，。])/.test(after)
  if (next === after) return cjk.test(next[0]!) && (stops !== '.' || cjk.test(before.at(-1)!))
  if (/^[.,;:]/.test(next)) return false
  if (stops !== '.') return !isLower || (!isQuoted && /[!?]/.test(stops!))

  const word = /[\p{L}\p{M}\p{N}.'’]*$/u.exec(before.slice(-40))![0]
  if (isQuoted) return !isLower
  // The number of a heading or a step.
  if (leading.test(word) || /^\s*([\d.]+|[IVX]+|\p{L})$/u.test(before)) return false
  if (numbering.test(word) && /^[\d($€£]/.test(next)) return false
  if (/^\s*\n/.test(after)) return true
  if (either.test(word) || initials.test(word)) {
    if (!/^\p{Lu}/u.test(next)) return !isLower && cjk.test(next[0]!)
    const nextWord = /^\p{L}+(?=\P{L})/u.exec(next)?.[0]
    // In "J. A. Smith", the A is no article.
    return nextWord === undefined
      ? undefined
      : openers.test(nextWord) && next[nextWord.length] !== '.'
  }
  // A short word before lower case is more likely an abbreviation that is not listed here.
  return !isLower || !/^\p{L}{1,3}$/u.test(word)
}
