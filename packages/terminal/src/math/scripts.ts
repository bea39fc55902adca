function table(from: string, to: string): Map<string, string> {
  const targets = [...to]
  return new Map([...from].map((character, index) => [character, targets[index]!]))
}

const scripts = {
  '^': table(
    '0123456789+-−=()abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUVWβγδθφχ⊤∘′*∗†®™',
    '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂᵝᵞᵟᶿᵠᵡᵀ°′**†®™'
  ),
  _: table('0123456789+-−=()aehijklmnoprstuvxβγρφχ', '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ')
}

/** Text above or below the line: in small characters if Unicode has them all, or else as `^(…)`. */
export function script(text: string, mark: '^' | '_'): string {
  const characters = [...text]
  const small = characters.map((character) => scripts[mark].get(character))
  if (!small.includes(undefined)) return small.join('')
  const whole = characters.length === 1 || /^(\p{L}+|\([^()]*\)|\[[^[\]]*\])$/u.test(text)
  // In e^(aq), both letters are above the line. A word below the line is a name.
  return whole && (mark === '_' || !/^\p{L}{2}/u.test(text)) ? mark + text : `${mark}(${text})`
}

/** Where each alphabet's capital A is, and the letters that Unicode had before the rest. */
const alphabets: Record<string, [number, Map<string, string>]> = {
  'double-struck': [0x1d538, table('CHNPQRZ', 'ℂℍℕℙℚℝℤ')],
  script: [0x1d49c, table('BEFHILMR', 'ℬℰℱℋℐℒℳℛ')],
  fraktur: [0x1d504, table('CHIRZ', 'ℭℌℑℜℨ')]
}

/** ℝ for `\mathbb{R}`. Bold and italic letters stay plain, since few fonts have them. */
export function inAlphabet(text: string, variant = ''): string {
  if (!Object.hasOwn(alphabets, variant)) return text
  const [first, early] = alphabets[variant]!
  return text.replace(
    /[A-Z]/g,
    (capital) => early.get(capital) ?? String.fromCodePoint(first + capital.charCodeAt(0) - 65)
  )
}

/** The combining form of each accent. */
export const accents = table(
  '^ˆ~˜ˉ‾¯˙¨ˊˋˇ˘˚\u20d7→←↔',
  '\u0302\u0302\u0303\u0303\u0304\u0305\u0305\u0307\u0308\u0301\u0300\u030c\u0306\u030a\u20d7\u20d7\u20d6\u20e1'
)
