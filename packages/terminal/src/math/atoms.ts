// A formula is a row of atoms. Their kinds decide where spaces and parentheses go.
import {beside} from './boxes'

export interface Atom {
  readonly text: string
  readonly kind:
    | 'operand'
    | 'binary'
    | 'relation'
    | 'open'
    | 'close'
    | 'comma'
    | 'space'
    | 'newline'
    /** Such as sin, lim and ∑. */
    | 'function'
    | 'fraction'
    /** Such as √2 and x^q, whose end would not show if a letter came right after. */
    | 'unclosed'
}

const kinds: [Atom['kind'], RegExp][] = [
  ['open', /^[([{⟨⌊⌈]$/],
  ['close', /^[)\]}⟩⌋⌉!?]$/],
  ['comma', /^[,;]$/],
  ['binary', /^[-+±∓×÷·*∘∙∪∩∧∨⊕⊖⊗⊙∖⋆]$/],
  ['function', /^[∑∏∐∫-∳⋀-⋃⨀-⨆]$/],
  ['operand', /^[′.…⋯⋮⋱∀∃∄∂∇¬∠△%/]?$/]
]

export const kindOfOperator = (text: string): Atom['kind'] =>
  kinds.find(([, pattern]) => pattern.test(text))?.[0] ?? 'relation'

const ends = /^(operand|close|fraction|unclosed)$/
const starts = /^(operand|open|fraction|unclosed|function)$/
const endsValue = (atom: Atom | undefined) => !!atom && ends.test(atom.kind)
const startsValue = (atom: Atom | undefined) =>
  !!atom && starts.test(atom.kind) && !/^[.…⋯|]?$/.test(atom.text)

/** A sign that follows no value, as in `= -1`, belongs to what comes next. */
function withSigns(atoms: readonly Atom[]): Atom[] {
  let last: Atom | undefined
  return atoms.map((atom) => {
    if (atom.kind === 'space') return atom
    const opens = (atom.kind === 'binary' || atom.text === '|') && !endsValue(last)
    return (last = opens ? {text: atom.text, kind: 'open'} : atom)
  })
}

const isMixedNumber = (whole: Atom | undefined, {kind, text}: Atom) =>
  kind === 'fraction' && /^\d+$/.test(whole?.text ?? '') && /^\d+\/\d+$/.test(text)

function needsSpace(left: Atom, right: Atom, tight: boolean): boolean {
  if (!left.text || !right.text) return !tight && /binary|relation/.test(left.kind + right.kind)
  if (left.kind === 'open' || right.kind === 'close' || right.kind === 'comma') return false
  if (left.kind === 'function') return !/^[([]/.test(right.text) || !/^\p{L}/u.test(left.text)
  if (left.kind === 'unclosed' && startsValue(right)) return right.kind !== 'open' || !tight
  if (right.kind === 'function' && endsValue(left)) return true
  if (isMixedNumber(left, right) || (left.text + right.text).includes('\n')) return true
  // A comma before three digits groups thousands.
  if (left.kind === 'comma') return !tight && !/^\d{3}(?!\d)/.test(right.text)
  return !tight && /binary|relation/.test(left.kind + right.kind)
}

/** `tight` is for what stands in a fraction or a script, where operators get no spaces. */
export function join(row: readonly Atom[], tight: boolean): string {
  const atoms = withSigns(row)
  const lines: string[] = []
  let parts: string[] = []
  for (const [index, atom] of atoms.entries()) {
    const [before, after] = [atoms[index - 1], atoms[index + 1]]
    if (atom.kind === 'newline') {
      lines.push(beside(parts))
      parts = []
      continue
    }
    const last = parts.at(-1)
    if (atom.kind === 'space') {
      if (last) parts.push(last.trim() ? atom.text : atom.text.slice(last.length))
      continue
    }
    if (last?.trim() && before && needsSpace(before, atom, tight)) parts.push(' ')
    // Without parentheses, 1/2x and a÷b/c would mean something else.
    const touches =
      startsValue(after) ||
      after?.text === '!' ||
      /^[÷/]$/.test(before?.text ?? '') ||
      before?.kind === 'function' ||
      (endsValue(before) && !!before!.text && !isMixedNumber(before, atom))
    if (atom.text) parts.push(atom.kind === 'fraction' && touches ? `(${atom.text})` : atom.text)
  }
  const last = beside(parts)
  if (lines.length === 0) return last.includes('\n') ? last : last.trim()
  return [...lines, last].filter((line) => line.trim()).join(tight ? '; ' : '\n')
}

/** The text with each group in brackets as one character. */
function outline(text: string): string {
  for (let shorter; (shorter = text.replace(/[([{⟨⌊⌈][^()[\]{}⟨⟩⌊⌋⌈⌉]*[)\]}⟩⌋⌉]/g, '□')) !== text;)
    text = shorter
  return text.replace(/^([|‖])[^|‖]+\1/, '□')
}

const grouped = (text: string) => `(${text})`

/** For a numerator: a product needs no parentheses, and a sum does. */
export const asTerm = (text: string): string =>
  /.[-+±∓=<>≤≥/÷, ]/u.test(outline(text)) ? grouped(text) : text

const factor =
  /^√?(?:[\d.,]+|[d∂Δ]?[^\s\d]\p{M}*|\p{L}{3,})(?:[\p{Lm}\p{No}⁺⁻⁼⁽⁾₊₋₌₍₎′°!]|[_^](?:□|\p{L}+))*$/u

/** For a denominator, or what stands under a root. */
export const asFactor = (text: string, isWord: boolean): string => {
  const shape = outline(text).replace(/^([fgPp]|ln|log|sin|cos|tan)□/, '□')
  return factor.test(shape) && (isWord || !/^√?[\p{Ll}\p{Lu}]{3}/u.test(shape))
    ? text
    : grouped(text)
}
