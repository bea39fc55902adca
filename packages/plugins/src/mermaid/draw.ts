import type {Mermaid, MermaidConfig} from 'mermaid'
import {peer, unsupported} from '../shared/peer'
import {adoptSheet, refusesMarkup} from '../shared/policy'
import {onThemeChange} from '../shared/theme'
import type {Canvas} from '../shared/widget'
import {layOut} from './picture'
import {mendQuotes, repair} from './repair'
import {screen} from './screen'
import {themeOf} from './theme'

const load = peer('mermaid', async () => {
  const mermaid = (await import('mermaid')).default
  // Or else it would draw every `.mermaid` in the page once that has loaded.
  mermaid.startOnLoad = false
  return mermaid
})

const locked: MermaidConfig = {
  startOnLoad: false,
  securityLevel: 'strict',
  suppressErrorRendering: true,
  htmlLabels: false,
  maxEdges: 300,
  dompurifyConfig: {
    FORBID_TAGS: ['style', 'img', 'image', 'video', 'audio', 'form', 'input', 'button', 'a'],
    FORBID_ATTR: ['style', 'src', 'srcset', 'href', 'xlink:href', 'poster', 'background']
  }
}

/** Mermaid's options are global, so diagrams take turns. */
let queue: Promise<unknown> = Promise.resolve()

/**
 * In older versions a diagram can hang the page, or even run a script. Mermaid does not tell its
 * version, but 11.15 brought a new type of diagram, and 13 dropped `mermaidAPI`.
 */
function requireSafe(mermaid: Partial<Mermaid>) {
  const isKnown = ({id}: {id: string}) => id === 'eventmodeling'
  if ('mermaidAPI' in mermaid && !mermaid.getRegisteredDiagramsMetadata?.().some(isKnown)) {
    throw unsupported('mermaid', '11.15')
  }
}

/** The text, or else its repair. If neither parses, the error is about what the model wrote. */
async function parsable(mermaid: Mermaid, text: string): Promise<string> {
  try {
    await mermaid.parse(text)
    return text
  } catch (error) {
    const repaired = screen(repair(text))
    if (await mermaid.parse(repaired, {suppressErrors: true})) return repaired
    throw error
  }
}

export async function draw(source: string, config: object | undefined, canvas: Canvas) {
  const {element, signal, fail} = canvas
  const text = screen(mendQuotes(screen(source)))
  if (refusesMarkup()) throw new Error("The page's Trusted Types policy does not let Mermaid draw")
  const mermaid = await load()
  let release: (() => void) | undefined
  signal.addEventListener('abort', () => release?.())

  async function render() {
    if (signal.aborted) return
    mermaid.initialize({...themeOf(element), ...config, ...locked})
    requireSafe(mermaid)
    const {svg, css} = await layOut(mermaid, await parsable(mermaid, text), element)
    if (signal.aborted) return
    release?.()
    release = adoptSheet(element, css)
    element.replaceChildren(svg)
  }

  // The timeout gives the page a turn between diagrams.
  const enqueue = () => {
    queue = queue
      .then(() => new Promise((resolve) => setTimeout(resolve)))
      .then(render)
      .catch(fail)
  }
  if (signal.aborted) return
  onThemeChange(element, signal, enqueue)
  enqueue()
}
