import {liteAdaptor} from '@mathjax/src/js/adaptors/liteAdaptor.js'
import type {LiteElement} from '@mathjax/src/js/adaptors/lite/Element.js'
import {HTMLHandler} from '@mathjax/src/js/handlers/html/HTMLHandler.js'
import {TeX} from '@mathjax/src/js/input/tex.js'
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js'
import '@mathjax/src/js/input/tex/amscd/AmsCdConfiguration.js'
import '@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js'
import '@mathjax/src/js/input/tex/braket/BraketConfiguration.js'
import '@mathjax/src/js/input/tex/cancel/CancelConfiguration.js'
import '@mathjax/src/js/input/tex/color/ColorConfiguration.js'
import '@mathjax/src/js/input/tex/configmacros/ConfigMacrosConfiguration.js'
import '@mathjax/src/js/input/tex/gensymb/GensymbConfiguration.js'
import '@mathjax/src/js/input/tex/mathtools/MathtoolsConfiguration.js'
import '@mathjax/src/js/input/tex/mhchem/MhchemConfiguration.js'
import '@mathjax/src/js/input/tex/newcommand/NewcommandConfiguration.js'
import '@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js'
import {SVG} from '@mathjax/src/js/output/svg.js'
import {handleRetriesFor} from '@mathjax/src/js/util/Retries.js'
import {readingsOf} from '../tex'
import {Font} from './font'
import {ex, write} from './write'

const limits = {length: 10_000, expansions: 2000, buffer: 20_000, output: 5_000_000}

// None of them can link, load or style.
const packages =
  'base ams amscd boldsymbol braket cancel color configmacros gensymb mathtools mhchem newcommand textmacros'

/** mhchem's own arrows and bonds are in a further font package. */
const chemistry = {
  ...Object.fromEntries(
    ['leftarrow', 'rightarrow', 'leftrightarrow'].flatMap((arrow) =>
      ['', 'long', 'x'].map((kind) => [`mhchem${kind}${arrow}`, `\\${kind}${arrow}`])
    )
  ),
  ...Object.fromEntries(
    ['rightleftharpoons', 'Rightleftharpoons', 'Leftrightharpoons'].flatMap((arrow) => [
      [`mhchemlong${arrow}`, '\\xrightleftharpoons{\\quad}'],
      [`mhchemx${arrow}`, '\\xrightleftharpoons']
    ])
  ),
  mhchemlongleftrightarrows: '\\rightleftarrows',
  mhchemxleftrightarrows: '\\xleftrightarrow',
  tripledash: '{\\cdots}',
  mhchemBondTD: '\\underline{\\cdots}',
  mhchemBondTDD: '\\overset{\\cdots}{=}',
  mhchemBondDTD: '\\overline{\\underline{\\cdots}}'
}

/** What KaTeX has, so that a formula on the page can be saved. */
const fromKatex = {
  ...Object.fromEntries([...'CNQRZ'].map((set) => [set, `\\mathbb{${set}}`])),
  bm: '\\boldsymbol',
  bold: '\\mathbf',
  infin: '\\infty',
  argmax: '\\operatorname*{arg\\,max}',
  argmin: '\\operatorname*{arg\\,min}',
  label: ['', 1],
  ref: ['\\text{#1}', 1],
  eqref: ['(\\text{#1})', 1]
}

const adaptor = liteAdaptor()
const handler = new HTMLHandler(adaptor)
const createOutput = () => new SVG({fontData: Font, fontCache: 'none', linebreaks: {inline: false}})
let output = createOutput()

function convert(tex: string, display: boolean, given: Record<string, string>) {
  const own = Object.entries(given).map(([name, body]) => {
    const count = Math.max(0, ...[...body.matchAll(/#(\d)/g)].map((match) => Number(match[1])))
    return [name.replace(/^\\/, ''), [body, count]] as const
  })
  // A new parser each time, so that what a formula defines lasts for it alone.
  const input = new TeX({
    packages: packages.split(' '),
    macros: {...chemistry, ...fromKatex, ...Object.fromEntries(own)},
    maxMacros: limits.expansions,
    maxBuffer: limits.buffer,
    formatError(_: unknown, {message}: {message: string}) {
      throw new SyntaxError(message)
    }
  })
  const page = handler.create('', {InputJax: input, OutputJax: output})
  const container = page.convert(tex, {display, ex, em: ex / 0.442}) as LiteElement
  return adaptor.tags(container, 'svg')[0]!
}

async function convertFirstValid(tex: string, display: boolean, macros: Record<string, string>) {
  let refusal: unknown
  for (const reading of readingsOf(tex, macros)) {
    // MathJax makes as many columns as it is told to.
    if (/(?:at\*?\}|\*)\s*\{\s*\d{3,}/.test(reading)) throw new SyntaxError('Too many columns')
    try {
      return (await handleRetriesFor(() => convert(reading, display, macros))) as LiteElement
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error
      refusal = error
    }
  }
  throw refusal
}

/** While one formula waits for glyphs, MathJax takes them for missing in any other. */
let queue: Promise<unknown> = Promise.resolve()

export function typeset(tex: string, display: boolean, macros: Record<string, string>) {
  const result = queue.then(async () => {
    if (tex.length > limits.length) throw new SyntaxError(`Longer than ${limits.length} characters`)
    try {
      const svg = write(await convertFirstValid(tex, display, macros), tex)
      if (svg.length > limits.output) throw new SyntaxError('Too large')
      return svg
    } catch (error) {
      // Glyphs that did not load are asked for again.
      if (!(error instanceof SyntaxError)) output = createOutput()
      throw error instanceof RangeError ? new SyntaxError('Nested too deeply') : error
    }
  })
  queue = result.catch(() => {})
  return result
}
