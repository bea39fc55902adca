// Mermaid measures a diagram in the live page, so an image or a style in it would be fetched before
// any result could be cleaned. Strict mode does not stop that, nor loops that a number drives.

const maxLength = 10_000
const maxLines = 400
const maxNames = 300
const maxBranches = 100

/** Statements whose arguments become CSS. */
const styling =
  /(?:^|;)[ \t]*(?:style|classDef|linkStyle|todayMarker|rect)[ \t].*|Update\w+Style\s*\(([^)]*)/gim
const colorFunction = /(?<=[\s:,"])(?:rgba?|hsla?|var)\(/gi
const programmingTex =
  /\\(?:begin(?!\{(?:\w?matrix|cases|aligned)\})|[gex]?def|(?:future)?let|\w*command|expandafter|TextOrMath|@)|[#&]\w+;|<[a-z/!][^<>]*>/

/** From Mermaid 13 on, a diagram inside another has front matter too. */
const frontMatter = /^([^\S\n]*)---[^\S\n]*\n([^]*?)^[^\S\n]*---[^\S\n]*$/gm

function withoutOptions(_: string, indent: string, yaml: string): string {
  const kept = yaml.split('\n').filter((line) => line.startsWith(indent))
  const lines = kept.flatMap(
    (line) => /^(?:title|displayMode):.*/.exec(line.slice(indent.length)) ?? []
  )
  return lines.length > 0 ? ['---', ...lines, '---'].map((line) => indent + line).join('\n') : ''
}

/** The text that Mermaid may see. Throws if it could load something or take very long. */
export function screen(source: string): string {
  if (source.length > maxLength) throw new Error(`Longer than ${maxLength} characters`)
  if (source.split('\n').length > maxLines) throw new Error(`Longer than ${maxLines} lines`)

  // Directives set options, which are the app's. Removing one may join the halves of another.
  let text = source.replace(/\r\n?/g, '\n')
  for (let before; before !== text;) {
    before = text
    text = text.replace(/%%\{[^]*?(\}%%|$)/g, '').replace(/^[ \t]*%%.*\n?/gm, '')
    text = text.replace(frontMatter, withoutOptions)
  }

  if ([text, unescape(text)].some(mayLoad))
    throw new Error('Images and URLs in styles are not allowed')
  for (const [statement, inner] of text.matchAll(styling)) {
    if (/[(\\&<]/.test((inner ?? statement).replace(colorFunction, ''))) {
      throw new Error('Styles may hold only plain values and colours')
    }
  }
  // Mermaid has a KaTeX of its own, with no limits.
  if (text.match(/\$\$.*\$\$/g)?.some((math) => programmingTex.test(math))) {
    throw new Error('Only plain formulas are allowed')
  }
  checkSize(text)
  return text
}

/** Numbers that Mermaid counts up to, by the type of diagram. */
const counts = {
  block: /(?:\bcolumns\s+|:\s*)\d{3}/,
  radar: /\bticks\s+\d{3}/,
  packet: /\d{4}/
}

function checkSize(text: string) {
  const bare = text.replace(/"[^"\n]*"|^[ \t]*(?:style|classDef|title) .*/gm, '')
  for (const [type, pattern] of Object.entries(counts)) {
    if (new RegExp(`^[ \t]*${type}`, 'm').test(bare) && pattern.test(bare)) {
      throw new Error('A number is too large')
    }
  }
  // Without its labels, a diagram is mostly the names of its nodes.
  const structure = bare.replace(/\[[^[\]\n]*\]|\([^()\n]*\)|\|[^|\n]*\||: .*/g, ' ')
  const words = structure.match(/[\p{L}\p{N}_]+|&/gu) ?? []
  const count = (word: string) => words.filter((found) => found === word).length
  // A mind map's layout is a simulation, and the slowest by far.
  const crowded = /^[ \t]*mindmap/m.test(text) && text.split(/\n\s*/).length > maxBranches
  if (crowded || new Set(words).size > maxNames || count('&') > 100 || count('subgraph') > 50) {
    throw new Error('Too many nodes')
  }
}

const mayLoad = (text: string) =>
  /(?<![a-z])url\s*\((?!\s*\))|image-set\s*\(|@import/i.test(text) ||
  (text.includes('@{') && /(?<!<)\bimg\b/.test(text)) ||
  (/\bproperties\b/i.test(text) && text.includes('"icon"'))

const character = (digits: string, base: number) =>
  String.fromCodePoint(Math.min(parseInt(digits, base), 0x10ffff))

/** Undoes the escapes of YAML, JSON, CSS, HTML and Mermaid itself. */
const unescape = (text: string) =>
  text
    .replace(/\\\r?\n\s*|<\/?[a-z][^<>]*>/gi, '')
    .replace(/&?#x([\da-f]+);/gi, (_, digits: string) => character(digits, 16))
    .replace(/&?#(\d+);/g, (_, digits: string) => character(digits, 10))
    .replace(/[&#]lpar;/g, '(')
    .replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/g, (_, code: string) =>
      character(code.slice(1), 16)
    )
    .replace(/\\([\da-f]{1,6})\s?/gi, (_, digits: string) => character(digits, 16))
    .replaceAll('\\', '')
