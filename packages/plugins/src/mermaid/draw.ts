import type {MermaidConfig} from 'mermaid'
import {peer} from '../shared/peer'
import {adoptSheet, refusesMarkup} from '../shared/policy'
import {onThemeChange} from '../shared/theme'
import type {Canvas} from '../shared/widget'
import {layOut} from './picture'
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

export async function draw(text: string, config: object | undefined, canvas: Canvas) {
  const {element, signal, fail} = canvas
  if (refusesMarkup()) throw new Error("The page's Trusted Types policy does not let Mermaid draw")
  const mermaid = await load()
  let release: (() => void) | undefined
  signal.addEventListener('abort', () => release?.())

  async function render() {
    if (signal.aborted) return
    mermaid.initialize({
      ...themeOf(element),
      ...config,
      ...locked,
      // Front matter may give a title, but no option.
      secure: [
        ...Object.keys({...mermaid.mermaidAPI.defaultConfig, ...locked}),
        'altFontFamily',
        'themeCSS'
      ]
    })
    const {svg, css} = await layOut(mermaid, text, element.parentElement!.clientWidth)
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
