// The content of a paragraph, a heading or a cell.
import {escapeLine, escapeText, fenceFor, scopeOf, withoutPipes, type Scope} from './escape'

/** Text that is not escaped yet, or syntax that depends on the characters on each side of it. */
type Piece = string | ((before: string, after: string) => string)

const styles: Record<string, [marker: string, tag: string]> = {
  strong: ['**', 'strong'],
  em: ['*', 'em'],
  del: ['~~', 's']
}
/** Markdown has no syntax for these, and the chat dialect reads their tags. */
const tags = /^(?:su[bp]|kbd|mark|[ubis]|small|[uo]l|li)$/

const cjk = /[\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff\uff00-\uffef]/
const sign = /[\p{P}\p{S}]/u

/** Whether a marker opens or closes a style between these two characters. */
const flanks = (outer: string, inner: string) =>
  /^\s?$/.test(outer) ||
  (!'*_~'.includes(outer) && (sign.test(outer) || !sign.test(inner) || cjk.test(outer + inner)))

function style(element: Element, [marker, tag]: [string, string], scope: Scope): Piece[] {
  const all = write(element.childNodes, scope)
  const inner = all.trim()
  if (!inner) return [all]
  const [first, last] = [[...inner.slice(0, 2)][0]!, [...inner.slice(-2)].at(-1)!]
  const nested = element.querySelector(element.localName)
  const piece: Piece = (before, after) => {
    // `2*3*4` is a sum.
    const sum = marker[0] === '*' && /[\w)\]]/.test(before) && /[\d(]/.test(first)
    if (nested || sum || !flanks(before, first) || !flanks(after.charAt(0), last)) {
      return `<${tag}>${inner}</${tag}>`
    }
    // Three stars are read as bold inside emphasis.
    const both = marker === '**' && element.childNodes.length === 1 && /^\*[^*]+\*$/.test(inner)
    return marker + (both ? `_${inner.slice(1, -1)}_` : inner) + marker
  }
  const start = all.indexOf(inner)
  return [all.slice(0, start), piece, all.slice(start + inner.length)]
}

function code(value: string, {cell}: Scope): string {
  const fence = fenceFor(value, '`', 1)
  const pad = /^`|`$|^ .*\S.* $/.test(value) ? ' ' : ''
  return fence + pad + (cell ? value.replaceAll('|', '\\|') : value) + pad + fence
}

function math(source: string, {cell}: Scope): Piece {
  const line = source.replace(/(?<!\\)%.*\n|\s*\n\s*/g, ' ')
  const tex = cell ? withoutPipes(line) : line
  // Between dollars, some formulas read as a price or as prose. `\(…\)` is always one.
  const vouched = /\\[A-Za-z]{2}|[=^]/.test(tex)
  const doubtful =
    /^[\s)\],;]|[\s([]$|["`$]/.test(tex) ||
    (!vouched && (cjk.test(tex) || /[A-Za-z]{3}\W? [A-Za-z]{3}/.test(tex)))
  return (before, after) =>
    doubtful || /[\d$]/.test(before) || /^[\w{$]/.test(after) ? `\\(${tex}\\)` : `$${tex}$`
}

/** Letters of other scripts are shown as they are. */
const readable = (url: string) =>
  url.replace(/(?:%[89a-f][\da-f])+/gi, (bytes) => {
    try {
      return decodeURI(bytes).replace(/[^\p{L}\p{M}\p{N}]/gu, encodeURI)
    } catch {
      return bytes
    }
  })

function target(url: string, element: Element, {cell}: Scope): string {
  const title = element.getAttribute('title')?.replace(/["\\]/g, '\\$&')
  const safe = /^[^()\s]*(?:\([^()\s]*\)[^()\s]*)*$/.test(url) ? readable(url) : `<${url}>`
  const all = `(${safe.replace(/&(?=#?\w+;)/g, '\\&')}${title ? ` "${title}"` : ''})`
  return cell ? all.replaceAll('|', '\\|') : all
}

function link(element: Element, url: string, scope: Scope): Piece {
  const words = element.textContent
  const label = write(element.childNodes, {...scope, label: true})
  const bare =
    !element.firstElementChild &&
    !element.hasAttribute('title') &&
    [/^https?:/.test(words) && words, `http://${words}`, `mailto:${words}`].includes(url) &&
    /^(?:https?:\/\/|www\.|[\w.+-]+@)[\w-]+\.[\w./?=&%#+:@-]*[A-Za-z\d/]$/.test(words)
  return (before, after) =>
    bare && /^[\s(]?$/.test(before) && /^[.,:;!?)]?(?:\s|$)/.test(after)
      ? words
      : `[${label}]${target(url, element, scope)}`
}

function image(element: Element, scope: Scope): string {
  const [alt, url, width, height] = ['alt', 'src', 'width', 'height'].map(
    (name) => element.getAttribute(name) ?? ''
  ) as [string, string, string, string]
  const size = width || height ? `${alt && '|'}${width}x${height}` : ''
  return `![${escapeText(alt + size, {...scope, label: true})}]${target(url, element, scope)}`
}

function piecesOf(node: Node, scope: Scope): Piece[] {
  if (node.nodeType === Node.TEXT_NODE) return [node.nodeValue!.replace(/\n[ \t\n]*/g, ' ')]
  if (node.nodeType !== Node.ELEMENT_NODE) return []
  const element = node as HTMLElement
  const {localName: name, textContent: words, dataset} = element
  const syntax = (value: string) => [() => value]
  const inside = () => [...element.childNodes].flatMap((child) => piecesOf(child, scope))
  const has = (className: string) => element.classList.contains(className)

  if (has('math-inline') || has('math-display')) return words ? [math(words, scope)] : []
  if (has('dripmark-html')) return syntax(words)
  // Its brackets are in the page.
  if (has('dripmark-citation')) return [words]
  if (name === 'sup' && element.querySelector('[data-footnote-ref]')) return syntax(`[^${words}]`)
  if (Object.hasOwn(styles, name)) return style(element, styles[name]!, scope)
  const tag = tags.test(name) ? name : dataset.tag
  if (tag) return [...syntax(`<${tag}>`), ...inside(), ...syntax(`</${tag}>`)]
  switch (name) {
    case 'br':
      return syntax('\n')
    case 'hr':
      return syntax('<hr>')
    case 'code':
      return words ? syntax(code(words.replace(/\n$/, '').replaceAll('\n', ' '), scope)) : []
    case 'img':
      return element.hasAttribute('src')
        ? syntax(image(element, scope))
        : [(element as HTMLImageElement).alt]
    case 'a': {
      const url = element.getAttribute('href')
      return url === null || !element.firstChild ? inside() : [link(element, url, scope)]
    }
    case 'input': {
      const {type, checked} = element as HTMLInputElement
      const mark = checked ? 'x' : ' '
      // The NUL, which `spans` takes out, keeps a real box from being escaped.
      return type === 'radio'
        ? syntax(`(${mark})`)
        : type === 'checkbox'
          ? syntax(`[\0${mark}]`)
          : []
    }
    case 'ruby': {
      const reading = [...element.querySelectorAll('rt')].flatMap((part) => [...part.childNodes])
      if (reading.length === 0) return inside()
      const title = element.title && ` "${element.title}"`
      return [...syntax('['), ...inside(), ...syntax(`]{${write(reading, scope)}${title}}`)]
    }
    case 'p':
    case 'div':
    case 'tr':
      // Blocks in a cell, which only HTML can make.
      return element.previousElementSibling ? [...syntax('\n'), ...inside()] : inside()
  }
  return /^(?:r[pt]|svg|style|script)$/.test(name) ? [] : inside()
}

function write(nodes: Iterable<Node>, scope: Scope): string {
  const pieces: Piece[] = []
  for (const piece of [...nodes].flatMap((node) => piecesOf(node, scope))) {
    const last = pieces.at(-1)
    if (typeof piece === 'string' && typeof last === 'string')
      pieces[pieces.length - 1] = last + piece
    else if (piece) pieces.push(piece)
  }
  const parts: string[] = []
  for (const [index, piece] of pieces.entries()) {
    const next = pieces[index + 1] ?? ''
    // Syntax that follows looks after its own side, so all that matters here is that it is a sign.
    const after = typeof next === 'string' ? next : next('', '')[0] === '\n' ? '\n' : '<'
    const before = parts.at(-1)?.at(-1) ?? ''
    const part = typeof piece === 'string' ? escapeText(piece, scope) : piece(before, after)
    if (before === '!' && part[0] === '[') parts.push(`${parts.pop()!.slice(0, -1)}\\!`)
    parts.push(part)
  }
  return parts.join('')
}

/** With `oneLine`, as in a heading or a cell, a line break is a tag. */
export function spans(nodes: Node[], oneLine?: 'cell' | 'heading'): string {
  const words = nodes.map((node) => node.textContent).join('')
  const formula = '.math-inline'
  const hasMath = nodes.some(
    (node) => node instanceof Element && (node.matches(formula) || node.querySelector(formula))
  )
  const lines = write(nodes, scopeOf(words, hasMath, oneLine === 'cell'))
    .replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '')
    .split(/\n[ \t]*/)
  // An empty line would end the paragraph.
  const text = oneLine
    ? lines.join('<br>')
    : lines
        .map(escapeLine)
        .join('\n')
        .replace(/^\n+|\n+$|\n{2,}/g, (run) => '<br>'.repeat(run.length))
  return text.replaceAll('\0', '')
}
