import type {Formula} from '@dripmark/render'
import type {Element} from 'hast'
import type Katex from 'katex'
import {requireVersion} from '../shared/peer'
import {readingsOf} from '../tex'
import {closeGroups} from './close'
import {fromMarkup} from './markup'
import {meter} from './meter'

export type Library = typeof Katex

export interface KatexOptions {
  /** Such as `{'\\RR': '\\mathbb{R}'}`. What a formula defines lasts for that formula alone. */
  macros?: Record<string, string>
  /** `'mathml'` needs neither KaTeX's stylesheet nor its fonts. Default `'htmlAndMathml'`. */
  output?: 'htmlAndMathml' | 'mathml'
}

const limits = {length: 10_000, markup: 1_000_000, expansions: 2000, ems: 25}

/** LaTeX that models write and KaTeX lacks. */
const latex = {
  '\\label': '\\@firstoftwo{}{#1}',
  '\\ref': '\\text{#1}',
  '\\eqref': '(\\text{#1})',
  '\\mbox': '\\text{#1}'
}

const withKnownEnvironments = (tex: string) =>
  tex
    .replace(/(\\(?:begin|end)\{)multline/g, '$1gather')
    .replace(/\\begin\{eqnarray\*?\}/g, '\\begin{darray}{rcl}')
    .replace(/\\end\{eqnarray\*?\}/g, '\\end{darray}')

/** KaTeX refuses these in a line of text. */
export const needsDisplay = (tex: string) =>
  /(?:\\t|\t)ag\b|\\begin\{(align|alignat|gather|equation|multline|split|CD)\*?\}/.test(tex)

/** Throws an error with a short message if the TeX is wrong or too large. The terminal uses it too. */
export function markupOf(katex: Library, {tex, display, cutOff}: Formula, options: KatexOptions) {
  // Older ones let a formula get past the limits, or write attributes.
  requireVersion('katex', '0.16.21', katex.version)
  if (tex.length > limits.length) throw new Error(`Longer than ${limits.length} characters`)
  // In a command's name, `@` counts as a letter.
  const render = (source: string) =>
    katex.renderToString(`\\dripmark@meter ${source}`, {
      displayMode: display,
      output: options.output ?? 'htmlAndMathml',
      macros: {...latex, ...options.macros, '\\dripmark@meter': meter(tex)},
      trust: false,
      strict: 'ignore',
      maxExpand: limits.expansions,
      maxSize: limits.ems
    })

  function renderFirstValid() {
    let refusal: unknown
    for (const reading of readingsOf(tex, options.macros)) {
      // These would write to the app's console.
      if (/\\(message|errmessage|show)\b/.test(reading)) throw new Error('Has a debugging command')
      try {
        return render(withKnownEnvironments(cutOff ? closeGroups(reading) : reading))
      } catch (error) {
        if (!(error instanceof katex.ParseError)) throw error
        refusal = error
      }
    }
    throw refusal
  }

  let markup: string
  try {
    markup = renderFirstValid()
  } catch (error) {
    if (error instanceof katex.ParseError) throw new Error(error.rawMessage, {cause: error})
    // mhchem throws lists.
    if (Array.isArray(error)) throw new Error('Not valid in \\ce or \\pu', {cause: error})
    throw error instanceof RangeError ? new Error('Nested too deeply') : error
  }
  // `maxSize` leaves negative lengths alone.
  if (markup.length > limits.markup || /[:"]-?(\d{4,}(\.\d+)?|[\d.]+e\+\d+)em/.test(markup)) {
    throw new Error('Too large')
  }
  return markup
}

export function typeset(katex: Library, formula: Formula, options: KatexOptions) {
  const result = fromMarkup(markupOf(katex, formula, options))
  annotate(result, formula.tex)
  return result
}

/** Puts the TeX in the MathML as it was written. */
function annotate(element: Element, tex: string) {
  if (element.tagName === 'annotation') element.children = [{type: 'text', value: tex}]
  else if (element.tagName !== 'mrow' && !element.properties.ariaHidden) {
    for (const child of element.children) if (child.type === 'element') annotate(child, tex)
  }
}
