// Slips that TeX refuses. They are mended only after it has, so no correct formula comes here.
import {greek} from './misread'
import {expandPackages} from './packages'

/** Mends the slips that raise an error. `macros` has the app's own commands, by `\name`. */
export function mendRefused(tex: string, macros: object = {}): string {
  // A carriage return that stood for `\r` is often dropped altogether.
  const whole = tex.includes('\\left') ? tex.replace(/(?<![a-z\\])ight(?=[)\]|])/g, '\\right') : tex
  const hasRows = !/\\begin\b/.test(whole) && /(?<!\\)&\s*[=<>\\]|&[^&]*\\\\/.test(whole)
  const rows = hasRows ? `\\begin{aligned}${whole}\n\\end{aligned}` : whole
  return numberRows(escapeSpecials(expandPackages(rows, macros)))
}

const group = /\{(?:[^{}]|\{[^{}]*\})*\}/.source

const anywhere = [
  // These are not TeX, and a `#` is at home in them.
  String.raw`%.*|\\(?:ce|pu|label|(?:text)?color|colorbox)\s*${group}|\\fcolorbox${group}${group}`,
  String.raw`\\(?<words>text(?:rm|bf|it|sf|tt|normal)?|[mhf]box|tag\*?|(?:eq)?ref)\s*\{`,
  String.raw`\\[a-zA-Z]+|\\[^]|[{}_^#&$]`
].join('|')

const inMath = new RegExp(anywhere, 'g')

/** Among words, a formula is passed over, and what only a formula can hold is noticed. */
const inWords = new RegExp(
  [
    /\$[^$\s](?:[^${}]|GROUP)*(?<![\s\\])\$(?!\d)|\\\(.*?\\\)/.source.replace('GROUP', group),
    String.raw`(?<math>\^(?:${group}|\\[a-z]+|-?\d+|[+-])|_${group}|` +
      String.raw`\\(?:${greek}|times|cdot|pm|approx|[lgn]eq|to|rightarrow)(?![a-zA-Z]))`,
    anywhere
  ].join('|'),
  'g'
)

/** Makes characters of the signs that cannot have their meaning where they stand. */
function escapeSpecials(tex: string): string {
  const defines = /\\(?:[gex]?def|\w*command)\b/.test(tex)
  /** For each open group, whether it holds words. */
  const open = [false]
  let environments = 0

  function mend({0: found, groups}: RegExpExecArray): string {
    const words = open.at(-1)!
    if (found === '{' || groups!.words) open.push(words || !!groups!.words)
    else if (found === '}' && open.length > 1) open.pop()
    else if (found === '\\begin') environments++
    else if (found === '\\end') environments--
    else if (groups!.math) return `$${found}$`
    else if (found === '^') return words ? '\\textasciicircum{}' : found
    else if (found === '_') return words ? '\\_' : found
    else if (found === '&') return words || environments === 0 ? '\\&' : found
    else if (found === '$' || (found === '#' && !defines)) return `\\${found}`
    // A backslash before a sign that needs none.
    else if (/^\\\p{Sc}/u.test(found) && found !== '\\$') return `\\text{${found[1]}}`
    else if (/^\\[*<+\u00a1-\uffff]/.test(found)) return found.slice(1)
    return found
  }

  let [result, at] = ['', 0]
  for (;;) {
    const token = open.at(-1) ? inWords : inMath
    token.lastIndex = at
    const found = token.exec(tex)
    if (!found) return result + tex.slice(at)
    result += tex.slice(at, found.index) + mend(found)
    at = found.index + found[0].length
  }
}

const numbered: Record<string, string> = {aligned: 'align*', split: 'align*', gathered: 'gather*'}

/** Only an outermost environment can have a `\tag` in each of its rows. */
function numberRows(tex: string): string {
  if (!/\\tag\b/.test(tex)) return tex
  const inner = tex.replace(/^\s*\\begin\{(equation\*?)\}([^]*)\\end\{\1\}\s*$/, '$2')
  const [, name, rows] =
    /^\s*\\begin\{(aligned|split|gathered)\}([^]*)\\end\{\1\}\s*$/.exec(inner) ?? []
  if (name) return `\\begin{${numbered[name]}}${rows}\\end{${numbered[name]}}`
  const hasRows = /\\tag\b[^]*\\\\/.test(inner) && !/^\s*\\begin\b/.test(inner)
  return hasRows ? `\\begin{gather*}${inner}\n\\end{gather*}` : tex
}
