// Slips that TeX accepts, and then draws as something else: `12% \times 250` as "12", and
// `\\frac{3}{4}` as "frac34". No error tells of them, so each needs evidence that it is a slip.

/** Mends the slips that raise no error. A correct formula stays as it is. */
export const mendMisread = (tex: string): string =>
  escapeSigns(undouble(restoreEscapes(decodeEntities(tex))))

const entities: Record<string, string> = {
  ...{amp: '&', lt: '<', gt: '>', le: '≤', ge: '≥', ne: '≠', quot: '"', apos: "'", nbsp: '~'},
  ...{times: '×', minus: '-', plusmn: '±', middot: '·', deg: '°', '#39': "'", '#x27': "'"}
}

const decodeEntities = (tex: string) =>
  tex.replace(/\\[^]|&(?:amp;)*(#?\w+);/g, (found, name: string = '') =>
    Object.hasOwn(entities, name) ? entities[name]! : found
  )

// On its way through a JSON or Python string, `\times` became a tab and "imes". Tabs and line
// endings are also white space, so they count only before the rest of a known command.
const eaten: [letter: string, pattern: RegExp][] = [
  /* eslint-disable no-control-regex */
  ['a', /\x07(?=[a-z])/g],
  ['b', /\x08(?=[a-z])/g],
  /* eslint-enable no-control-regex */
  ['f', /\f(?=[a-z])/g],
  ['v', /\v(?=[a-z])/g],
  ['t', /\t(?=(?:imes|heta|ilde|riangle\w*|herefore)(?![a-z])|(?:ext[a-z]*|frac|ag)\{)/g],
  ['t', /(?<=[^\s&] ?)\t(?=(?:anh?|au|op?)(?![a-z]))/g],
  ['r', /[\r\n](?=ight(?:[)\]|.\\]|arrow|leftharpoons))/g],
  ['r', /\r(?=(?:ho|angle|floor|ceil|[vV]ert|m)(?![a-z]))/g],
  ['n', /\n(?=(?:abla|otin)(?![a-z])|eq(?: *[\d\\-]| +[a-zA-Z]))/g]
]

const restoreEscapes = (tex: string) =>
  eaten.reduce((text, [letter, pattern]) => text.replace(pattern, `\\${letter}`), tex)

export const greek =
  'alpha|beta|[gG]amma|[dD]elta|(?:var)?epsilon|zeta|eta|[tT]heta|kappa|[lL]ambda|mu|nu|[xX]i|[pP]i|rho|[sS]igma|tau|(?:var)?[pP]hi|chi|[pP]si|[oO]mega'

const commands =
  `${greek}|[cl]?dots|cdot|times|div|pm|[lgn]eq|approx|equiv|propto|infty|partial|nabla|sum|prod|int|` +
  'lim|log|ln|sin|cos|tan|sqrt|q?quad|circ|cup|cap|in|to|subset(?:eq)?|forall|exists|implies|angle|' +
  '[rRlL](?:ight|eft)(?:arrow)?'

/** Two backslashes before what is surely a command, as `\\frac{` or `\\pi` is. */
const doubled = new RegExp(
  String.raw`(?<!\\)\\(?=\\(?:[a-zA-Z]{3,}\*?\{|(?:${commands})(?![a-zA-Z])|[},;$]|(?<=\d\\\\)%))`,
  'g'
)

/** `\\` also ends a row, so in a formula that has rows of its own it is left alone. */
function undouble(tex: string): string {
  if (tex.search(doubled) < 0) return tex
  const singles = tex.replaceAll('\\\\', ' ')
  if (/\\(?:begin|substack)/.test(singles)) return tex
  if (/\\[a-z]/i.test(singles)) return tex.replace(doubled, '')
  const rowsAreSingle = tex.includes('\\begin') && !tex.includes('\\\\\\\\')
  return tex.replace(rowsAreSingle ? /\\\\(?!\s)/g : /\\\\/g, '\\')
}

/**
 * Whether the `%` between these two parts of a line starts a comment.
 *
 *   a = 1 % the first case      but      12% of x      n % 2 = 0      \text{in % of all}
 */
function isComment(before: string, after: string, alone: boolean): boolean {
  if (!before.trim()) return !alone
  if (/\\\\(?:\[[^\]]*\])?\s*$/.test(before)) return true
  if (/(?:\d|\\[,;! ])$/.test(before)) return false
  if (!after.trim()) return !alone && !/\d $/.test(before)
  if (after.split('}').length > after.split('{').length) return false
  const isRemainder = /(?<![\\a-z])[a-z]{3,} *$/i.test(before) && /^ *\w+ *(?:$|[=)])/.test(after)
  return !isRemainder && /^%* *(?!of )(?:\(?\p{L}{2}|\p{L} \p{L}{2})/u.test(after)
}

function escapeSigns(tex: string): string {
  // Two prices in `\text` would pair up as a formula.
  const priced = tex.replace(/(?<!\\)\$(\d[^${}]*\s)\$(?=\d)/g, '\\$$$1\\$$')
  if (!priced.includes('%')) return priced
  const lines = priced.split('\n')
  const alone = lines.filter((line) => line.trim()).length === 1
  const mend = (line: string) => {
    let inComment = false
    return line.replace(/\\verb\*?([^a-z]).*?\1|\\.|%/g, (found, _, at: number) => {
      if (found !== '%' || inComment) return found
      inComment = isComment(
        line.slice(Math.max(0, at - 40), at),
        line.slice(at + 1, at + 200),
        alone
      )
      return inComment ? found : '\\%'
    })
  }
  return lines.map(mend).join('\n')
}
