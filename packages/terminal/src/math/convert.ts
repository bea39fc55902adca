// From MathML to atoms.
import {clean} from '../text/clean'
import {asFactor, asTerm, join, kindOfOperator, type Atom} from './atoms'
import {beside, padded, tallBracket, widest} from './boxes'
import {attribute, type MathNode} from './mathml'
import {accents, inAlphabet, script} from './scripts'

/**
 * `tall` draws matrices and aligned rows as grids. `flat` is for when those are too wide, and
 * `tight` for what stands in a fraction or a script.
 */
export type Mode = 'tall' | 'flat' | 'tight'

/** Characters that more fonts have, and that can be typed into a search. */
const plainer: Record<string, string> = {'−': '-', '∣': '|', '∥': '‖', '⋅': '·', '∗': '*'}
const operand = (text: string): Atom => ({text, kind: 'operand'})
const space: Atom = {text: ' ', kind: 'space'}

export const toUnicode = (node: MathNode | undefined, mode: Mode): string =>
  node ? join(atomsOf(node, mode), mode === 'tight') : ''

const tight = (node: MathNode | undefined) => toUnicode(node, 'tight')

function atomsOf(node: MathNode, mode: Mode): Atom[] {
  const [first, second, third] = node.children
  switch (node.name) {
    case 'mi':
    case 'mn':
    case 'mtext':
    case 'mo':
      return first ? wrapped(node, mode) : token(node)
    case 'mspace':
      if (attribute(node, 'linebreak')) return [{text: '', kind: 'newline'}]
      return gap(parseFloat(attribute(node, 'width') ?? '0'), mode)
    case 'mphantom':
      return []
    case 'mfrac':
      return [fraction(node)]
    case 'msqrt':
      return [root('', {...node, name: 'mrow'})]
    case 'mroot':
      return [root(tight(second), first)]
    case 'msub':
    case 'munder':
      return scripted(node, tight(second), '', mode)
    case 'msup':
    case 'mover':
      return scripted(node, '', tight(second), mode)
    case 'msubsup':
    case 'munderover':
      return scripted(node, tight(second), tight(third), mode)
    case 'menclose':
      return enclosed(attribute(node, 'notation') ?? '', row(node.children, mode), mode)
    case 'mtable':
      return [operand(grid(node, mode, '\n'))]
    default:
      return fenced(node, mode) ?? (first ? row(node.children, mode) : [operand('')])
  }
}

function row(nodes: readonly MathNode[], mode: Mode): Atom[] {
  const atoms: Atom[] = []
  for (const node of nodes) {
    // This invisible character follows the name of a function.
    if (node.text === '\u2061') atoms.push({text: atoms.pop()?.text ?? '', kind: 'function'})
    else atoms.push(...atomsOf(node, mode))
  }
  return atoms
}

function token(node: MathNode): Atom[] {
  const raw = clean(node.text).replace(/.?\u2063/g, '')
  const text = inAlphabet(plainer[raw] ?? raw.replace(/\s/g, ' '), attribute(node, 'mathvariant'))
  if (!text.trim()) return text ? [space] : []
  if (node.name === 'mo') {
    const isPlain = attribute(node, 'lspace') === '0em' && /^[,:+-]$/.test(text)
    return [{text, kind: isPlain ? 'operand' : kindOfOperator(text)}]
  }
  const around = (character: string | undefined) => (character === ' ' ? [space] : [])
  return [...around(text[0]), operand(text.trim()), ...around(text.at(-1))]
}

/** What `\mathrel`, `\operatorname` and their like hold. */
function wrapped(node: MathNode, mode: Mode): Atom[] {
  const text = join(row(node.children, mode), true)
  if (node.name !== 'mo') return [operand(text)]
  return /^\p{L}/u.test(text) ? [space, operand(text), space] : [{text, kind: kindOfOperator(text)}]
}

function gap(ems: number, mode: Mode): Atom[] {
  if (!(ems > 0.15)) return []
  return [ems >= 1 && mode !== 'tight' ? {text: '  ', kind: 'space'} : space]
}

const isWord = (node: MathNode | undefined): boolean =>
  !!node && (node.children.length === 1 ? isWord(node.children[0]) : !!node.text)

function fraction(node: MathNode): Atom {
  const [top, bottom] = node.children
  if (attribute(node, 'linethickness') === '0px') return operand(`${tight(top)}, ${tight(bottom)}`)
  return {
    text: `${asTerm(tight(top))}/${asFactor(tight(bottom), isWord(bottom))}`,
    kind: 'fraction'
  }
}

function root(degree: string, body: MathNode | undefined): Atom {
  const sign = degree === '3' ? '∛' : degree === '4' ? '∜' : `${script(degree, '^')}√`
  const text = tight(body)
  // √x² could be read in two ways.
  const under = /^([\d.]+|.\p{M}*)$/u.test(text) ? text : `(${text})`
  return {text: sign + under, kind: under === text ? 'unclosed' : 'operand'}
}

function scripted(node: MathNode, low: string, high: string, mode: Mode): Atom[] {
  const atoms = node.children[0] ? atomsOf(node.children[0], mode) : []
  // As in `5\text{ m}^2`.
  const lead = atoms[0]?.kind === 'space' ? atoms.splice(0, 1) : []
  return [...lead, ...attach(atoms, low, high, !node.name.startsWith('ms'), mode)]
}

/** What is `stacked` stands right above or below, as an accent or a label on an arrow does. */
function attach(atoms: Atom[], low: string, high: string, stacked: boolean, mode: Mode): Atom[] {
  const base = join(atoms, mode === 'tight')
  const kind = atoms.length === 1 ? atoms[0]!.kind : 'operand'
  if (stacked && /^[⏞⏟‾]$/.test(low + high) && high !== '‾') {
    return low === '‾' ? atoms : [operand(`(${base})`)]
  }
  const accent = stacked && kind !== 'relation' && !low && accents.get(high)
  if (accent) {
    const each = accent === '\u0305'
    return [operand(each ? base.replace(/\S\p{M}*/gu, `$&${accent}`) : base + accent)]
  }
  if (kind === 'relation' && stacked) {
    const note = [high, low].filter(Boolean).join(', ')
    return [{text: note ? `${base}[${note}]` : base, kind}]
  }
  const scripts = script(low, '_') + script(high, '^')
  const whole = kind === 'fraction' || base.startsWith('√') ? `(${base})` : base
  const [top, ...rest] = whole.split('\n')
  const text = [top + scripts, ...rest].join('\n')
  if (/^(function|close|binary|relation)$/.test(kind)) return [{text, kind}]
  return [{text, kind: /[_^][^()]*$/.test(scripts) ? 'unclosed' : 'operand'}]
}

function enclosed(notation: string, atoms: Atom[], mode: Mode): Atom[] {
  const text = join(atoms, mode === 'tight')
  if (notation.includes('strike')) return [operand(text.replace(/\S\p{M}*/gu, '$&\u0336'))]
  if (notation !== 'box') return atoms
  const height = text.split('\n').length
  return [operand(beside([tallBracket('[', height), ' ', text, ' ', tallBracket(']', height)]))]
}

/** What stands between `\left` and `\right`, whose brackets grow with it. */
function fenced({children}: MathNode, mode: Mode): Atom[] | undefined {
  const bracket = (node: MathNode | undefined) =>
    node && attribute(node, 'fence') === 'true' ? tight(node) : undefined
  const left = bracket(children[0])
  const right = children.length > 1 ? bracket(children.at(-1)) : undefined
  if (left === undefined && right === undefined) return
  const inner = children.slice(left === undefined ? 0 : 1, right === undefined ? undefined : -1)
  const only = inner.length === 1 ? inner[0] : undefined
  const text =
    only?.name === 'mtable' ? grid(only, mode, '; ') : join(row(inner, mode), mode === 'tight')
  if (only && attribute(only, 'linethickness') === '0px') return [operand(`C(${text})`)]
  const height = text.split('\n').length
  if (height === 1) return [operand((left ?? '') + text + (right ?? ''))]
  const before = left ? [tallBracket(left, height), ' '] : []
  const after = right ? [' ', tallBracket(right, height)] : []
  return [operand(beside([...before, text, ...after]))]
}

/** `separator` goes between the rows when they cannot be drawn as a grid. */
function grid(node: MathNode, mode: Mode, separator: string): string {
  // KaTeX centres a formula that has a number between empty cells.
  const rows = node.children.map(({children}) =>
    children.filter((cell) => cell.children.length > 0).map((cell) => toUnicode(cell, mode))
  )
  const isAligned = attribute(node, 'columnspacing') === '0em'
  if (mode !== 'tall') {
    const lines = rows.map((cells) => cells.filter(Boolean).join(isAligned ? ' ' : '  '))
    return lines.join(mode === 'tight' ? '; ' : separator)
  }
  const aligns = attribute(node, 'columnalign')?.split(' ') ?? []
  const rules = attribute(node, 'columnlines')?.split(' ') ?? []
  const widths: number[] = []
  for (const cells of rows) {
    for (const [at, cell] of cells.entries())
      widths[at] = Math.max(widths[at] ?? 0, widest(cell.split('\n')))
  }
  const gapAfter = (at: number) =>
    /solid|dashed/.test(rules[at] ?? '') ? ' │ ' : isAligned && at % 2 === 0 ? ' ' : '  '
  const draw = (cells: string[]) =>
    widths.flatMap((width, at) => [
      padded(cells[at] ?? '', width, aligns[at % aligns.length]),
      width > 0 && at < widths.length - 1 ? gapAfter(at) : ''
    ])
  return rows.map((cells) => beside(draw(cells))).join('\n')
}
