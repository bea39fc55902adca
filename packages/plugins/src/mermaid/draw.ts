import type {MermaidConfig} from 'mermaid'
import {peer} from '../shared/peer'
import {onThemeChange} from '../shared/theme'
import type {Canvas} from '../shared/widget'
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

/** Below this scale labels cannot be read, so a wider diagram scrolls. */
const minScale = 0.7

/** Mermaid's options are global, so diagrams take turns. */
let queue: Promise<unknown> = Promise.resolve()

export async function draw(text: string, config: object | undefined, canvas: Canvas) {
  const {element, signal, fail} = canvas
  const mermaid = await load()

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
    const id = `dripmark-diagram-${Math.random().toString(36).slice(2)}`
    // Out of the flow, so that measuring moves nothing in the page.
    const stage = document.body.appendChild(document.createElement('div'))
    stage.style.cssText = `position: fixed; top: 0; visibility: hidden; contain: strict; height: 0; width: ${Math.max(element.parentElement!.clientWidth, 600)}px`
    try {
      const {svg} = await mermaid.render(id, text, stage)
      if (!signal.aborted) element.replaceChildren(toElement(svg))
    } finally {
      stage.remove()
    }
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

function toElement(markup: string): SVGSVGElement {
  const svg = new DOMParser().parseFromString(markup, 'text/html').querySelector('svg')!
  // These have not passed the view's checks of addresses.
  for (const link of svg.querySelectorAll('a')) {
    for (const name of ['href', 'xlink:href']) link.removeAttribute(name)
  }
  const width = svg.viewBox.baseVal?.width
  if (width) svg.style.minWidth = `${Math.round(width * minScale)}px`
  return svg
}
