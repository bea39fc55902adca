import type {Mermaid} from 'mermaid'
import {adoptSheet, applyStyleAttributes, takeRefusedSheets} from '../shared/policy'
import {holdEntities} from './entities'
import {makeLegible} from './legible'

export interface Picture {
  svg: SVGSVGElement
  /** Its rules, if the page's policy refuses them inside the SVG. */
  css: string
}

/** Below this scale labels cannot be read, so a wider diagram scrolls. */
const minScale = 0.7

/** Lays a diagram out, with the options that Mermaid has now. */
export async function layOut(
  mermaid: Mermaid,
  text: string,
  around: HTMLElement
): Promise<Picture> {
  const width = around.parentElement?.clientWidth ?? 0
  const held = 'mermaidAPI' in (mermaid as object) ? holdEntities(text) : undefined
  const id = `dripmark-diagram-${Math.random().toString(36).slice(2)}`
  // Out of the flow, so that measuring moves nothing in the page.
  const stage = document.body.appendChild(document.createElement('div'))
  stage.style.cssText = `position: fixed; top: 0; visibility: hidden; contain: strict; height: 0; width: ${Math.max(width, 600)}px`

  async function attempt(): Promise<Picture> {
    const svg = toElement((await mermaid.render(id, held?.text ?? text, stage)).svg)
    stage.replaceChildren(svg)
    return {svg, css: takeRefusedSheets(svg)}
  }

  let release: (() => void) | undefined
  try {
    let picture = await attempt()
    if (picture.css) {
      // The labels were measured without their fonts and sizes. Now the rules are known.
      release = adoptSheet(stage, picture.css)
      picture = await attempt()
    }
    held?.restore(picture.svg)
    makeLegible(picture.svg, around)
    return picture
  } finally {
    release?.()
    stage.remove()
  }
}

function toElement(markup: string): SVGSVGElement {
  const parsed = new DOMParser().parseFromString(markup, 'text/html').querySelector('svg')!
  const svg = document.adoptNode(parsed)
  // These have not passed the view's checks of addresses.
  for (const link of svg.querySelectorAll('a')) {
    for (const name of ['href', 'xlink:href']) link.removeAttribute(name)
  }
  applyStyleAttributes(svg)
  const width = svg.viewBox.baseVal?.width
  if (width) svg.style.minWidth = `${Math.round(width * minScale)}px`
  return svg
}
