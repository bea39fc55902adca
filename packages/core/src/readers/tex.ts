// What tells a formula from a price, a variable or an escaped bracket.
import type {Tree} from '../base/tree'

export const hasCommand = (body: string): boolean => /\\(?:[A-Za-z]{2}|[,;:! {|%])/.test(body)

export function looksLikeTex(body: string): boolean {
  return (
    hasCommand(body) ||
    /[=<>^±×÷≈≠≤≥∈]|(?<!\\)_(?:\{|\w(?![A-Za-z]))/.test(body) ||
    // An operator between operands, of which one is a letter that stands alone.
    /(?<![A-Za-z])[A-Za-z] ?[-+*/(] ?(?:\d|[A-Za-z(](?![A-Za-z]))|[\d)] ?[-+*/] ?[A-Za-z(](?![A-Za-z])|[\d)] [-+*/] \d/.test(
      body
    )
  )
}

/** Words in a row, or CJK, with no TeX command to vouch for them. */
export function looksLikeProse(body: string): boolean {
  return (
    !hasCommand(body) &&
    !/[=^]/.test(body) &&
    /[A-Za-z][a-z]{2}[,.:;]? [A-Za-z]{3}|[\u3000-\u9fff\uac00-\ud7af\uff00-\uffef]/.test(body)
  )
}

/** The TeX of a formula that was cut off, perhaps in the middle of its closer. */
export function withoutHalfCloser(tex: string, closer: string): string {
  let size = closer.length - 1
  while (size > 0 && !tex.endsWith(closer.slice(0, size))) size--
  return tex.slice(0, tex.length - size)
}

/** The nodes that mdast-util-math makes, so that tools that know those know these. */
export function mathNode(value: string, display: boolean, cutOff = false): Tree {
  const className = ['language-math', display ? 'math-display' : 'math-inline']
  const children = [{type: 'text', value}]
  const data = display
    ? {
        hName: 'pre',
        hChildren: [{type: 'element', tagName: 'code', properties: {className}, children}]
      }
    : {hName: 'code', hProperties: {className}, hChildren: children}
  if (cutOff) Object.assign(data, {cutOff})
  return (
    display ? {type: 'math', meta: null, value, data} : {type: 'inlineMath', value, data}
  ) as Tree
}
