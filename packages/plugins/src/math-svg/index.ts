import {DripmarkError} from '@dripmark/core/diffs'
import {checkOptions, flag, strings} from '../shared/options'
import {peer, requireVersion} from '../shared/peer'

export interface MathSvgOptions {
  /** Set as on a line of its own, with large operators. Default false. */
  display?: boolean
  /** Your commands, as for `katex()`, such as `{'\\RR': '\\mathbb{R}'}`. */
  macros?: Record<string, string>
}

const load = peer('@mathjax/src @mathjax/mathjax-newcm-font', async () => {
  const {VERSION} = await import('@mathjax/src/js/components/version.js')
  requireVersion('@mathjax/src', '4.1', VERSION)
  return import('./typeset')
})

/** A standalone SVG of a formula. It rejects with a `SyntaxError` if the TeX is wrong or too large. */
export async function mathToSvg(tex: string, options: MathSvgOptions = {}): Promise<string> {
  checkOptions('mathToSvg', options, {display: flag, macros: strings})
  if (typeof tex !== 'string') {
    throw new DripmarkError('invalid-option', 'mathToSvg(): the TeX must be a string.')
  }
  return (await load()).typeset(tex, options.display ?? false, options.macros ?? {})
}

/** The same, as an address for an `<img>`. */
export async function mathToDataUrl(tex: string, options?: MathSvgOptions): Promise<string> {
  // The SVG is ASCII.
  return `data:image/svg+xml;base64,${btoa(await mathToSvg(tex, options))}`
}
