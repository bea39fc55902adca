// Turns the source of an environment into spans like those of a paragraph, so that one reader
// serves both. What remains as text is words and structure: commands, braces, `&`, and `\` for `\\`.
import {text, type Node} from '../shared/run'

const accents: Record<string, string> = {
  "'": '\u0301',
  '`': '\u0300',
  '^': '\u0302',
  '"': '\u0308',
  '~': '\u0303'
}

const spelled: Record<string, string> = {
  '\\\\': '\\ ',
  '\\ ': ' ',
  '\\,': '\u202f',
  '\\;': ' ',
  '\\:': ' ',
  '\\!': '',
  '\\-': '',
  '\\/': '',
  '---': '—',
  '--': '–',
  '``': '“',
  "''": '”',
  '~': '\u00a0'
}

// A formula is cut off only by the end of the source. No pattern can fail far from its start twice.
const token = new RegExp(
  [
    /(?<keep>\\(?:includegraphics(?:\[[^\]\n]{0,200}\])?|url|href)\{[^}\n]{0,2000}\}?)/,
    /\\verb(?<mark>[^\sa-z*])(?<verb>.{0,500}?)\k<mark>|(?<!`)`(?<code>[^`'\n]{1,500})`(?!`)/,
    /\$\$(?<display>[^$]+)(?:\$\$|\$?$)|\\\[(?<display2>[^]*?)(?:\\\]|$)/,
    /(?<display3>\\begin\{(?<name>(?:equation|align|aligned|gather|multline|eqnarray|cases|array|[pbvBV]?matrix)\*?)\}[^]*?(?:\\end\{\k<name>\}|$))/,
    /\\\((?<inline>[^]*?)(?:\\\)|$)/,
    /\$(?<dollar>(?:\\.|[^$\\\n]){1,1000})(?:\$(?!\d)|\\?$)/,
    /(?:\[(?<label>[^[\]\\&\n]{1,200})\]\()?(?<address>https?:\/\/(?:[^\s\\{}()&]|&(?=\w+=)|\\[_%&#]){1,2000})(?<paren>\))?/,
    // These braces are no group: they are left for `ruby()`.
    /(?<annotated>\[(?<!\\[A-Za-z]{1,20}\*?\[)[^\0-\u2e7f]{1,200}\]\{[^{}\\\n]{1,200}\})/,
    /(?<bold>\*\*)/,
    /\\(?<accent>['`^"~])(?:\{(?<letter>[A-Za-z]?)\}|(?<letter2>[A-Za-z]))/,
    /\\(?<escape>[&%$#_{}])/,
    // `%` also stands for itself, as in `50%`.
    /(?<comment>(?<=\n[ \t]{0,40})%.*\n?|(?<=[}\]\\][ \t]{1,40})%[^&\\\n]*(?=\n|$)|(?<=[{}])%(?=\n))/,
    /\\\\(?:\*?\[-?[\d.]+ ?[a-z]{2}\])?|\\[ ,;:!/-]|(?<!-)---?(?!-)|``|''|~(?!\d)/
  ]
    .map(({source}) => source)
    .join('|'),
  'g'
)

/** Text that is no structure, whatever its characters. */
const literal = (value: string): Node => ({type: 'literal', value})

/** `open` tells that more may come. If not, a formula without its closer was cut off. */
export function lex(source: string, open: boolean): Node[] {
  const formula = (type: string, value: string, closed: boolean): Node => {
    if (closed) return {type, value: value.trim()}
    return {type, value, data: open ? {pending: true} : {cutOff: true}}
  }
  const nodes: Node[] = []
  let words = ''
  const push = (node: Node) => {
    nodes.push(text(words), node)
    words = ''
  }
  let at = 0
  let inBold = false
  for (let match; (match = token.exec(source)); at = token.lastIndex) {
    const [all] = match
    const {keep, verb, code, inline, dollar, bold, accent, escape, comment, ...more} = match.groups!
    const display = more.display ?? more.display2 ?? more.display3
    const letter = more.letter ?? more.letter2
    words += source.slice(at, match.index)
    if (keep) words += keep.replace(/\\([_%&#])/g, '$1')
    else if ((verb ?? code) !== undefined) push({type: 'inlineCode', value: verb ?? code})
    else if (display !== undefined) {
      push(formula('math', display, /[^]\$\$$|\\\]$|\\end\{[a-z*]+\}$/.test(all)))
    } else if (inline !== undefined) push(formula('inlineMath', inline, all.endsWith('\\)')))
    else if (dollar) {
      const closed = all === `$${dollar}$`
      if (!isPrice(dollar, closed)) push(formula('inlineMath', dollar, closed))
      else {
        words += '$'
        token.lastIndex = match.index + 1
      }
    } else if (more.address) {
      // Where a bare address ends, the punctuation is the sentence's.
      const size = more.label ? more.address.length : more.address.search(/(?<![.,;:!?])[.,;:!?]*$/)
      const url = more.address.slice(0, size).replaceAll('\\', '')
      const children = [text(more.label ?? url)]
      const whole = more.paren ?? token.lastIndex < source.length
      push(whole ? {type: 'link', url, children} : literal(children[0]!.value!))
      if (!more.label) words = all.slice(size)
    } else if (bold) {
      // Models mix markdown in.
      const opens: boolean =
        !inBold && /^[^*\s&][^*\n&]*\*\*/.test(source.slice(token.lastIndex, token.lastIndex + 500))
      words += inBold ? '}' : opens ? '\\textbf{' : all
      inBold = opens
    } else if (accent) words += letter ? (letter + accents[accent]!).normalize() : accent
    else if (escape ?? more.annotated) push(literal(escape ?? all))
    else if (!comment) words += spelled[all.startsWith('\\\\') ? '\\\\' : all]
  }
  const rest = source.slice(at)
  nodes.push(text(words + (open ? rest.replace(/[$*]$/, '') : rest)))
  return nodes.filter((node) => node.type !== 'text' || node.value)
}

/** `$5 & $x` and `$5 each`, as against `$5x$`. */
const isPrice = (body: string, closed: boolean) =>
  (!closed && /^\d/.test(body)) || (/(?<!\\)&/.test(body) && !body.includes('\\begin'))
