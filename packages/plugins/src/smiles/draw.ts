import {peer, requireVersion} from '../shared/peer'
import {applyStyleAttributes} from '../shared/policy'
import type {Canvas} from '../shared/widget'
import type {Entry} from './read'

const load = peer('smiles-drawer', async () => {
  const library = (await import('smiles-drawer')).default
  requireVersion('smiles-drawer', '2.4', library.Version)
  return library
})
type Library = Awaited<ReturnType<typeof load>>

const hues = {
  O: 'red',
  N: 'blue',
  F: 'green',
  CL: 'green',
  BR: 'orange',
  I: 'purple',
  P: 'orange',
  S: 'yellow',
  B: 'orange',
  SI: 'orange'
}

/** Variables, so that one drawing serves every theme. */
const theme = {
  FOREGROUND: 'currentColor',
  BACKGROUND: 'transparent',
  C: 'currentColor',
  H: 'currentColor',
  ...Object.fromEntries(
    Object.entries(hues).map(([atom, hue]) => [atom, `var(--_${hue}, currentColor)`])
  )
}

export async function draw(entries: Entry[], label: string, {element, signal}: Canvas) {
  const library = await load()
  const drawn: HTMLElement[] = []
  for (const {smiles, name, parts} of entries) {
    // The page gets a turn between molecules.
    await new Promise((resolve) => setTimeout(resolve))
    if (signal.aborted) return
    const [first, agents, products] = parts.map((part) => part && molecule(library, part))
    const picture = span('formula', first!)
    if (products) picture.append(span('arrow', agents!, '⟶'), products)
    picture.setAttribute('role', 'img')
    picture.setAttribute('aria-label', `${label} ${smiles}`)
    drawn.push(span('entry', picture, name))
  }
  element.replaceChildren(...drawn)
}

function span(name: string, ...children: (Node | string)[]) {
  const element = document.createElement('span')
  element.className = `dripmark-${name}`
  element.append(...children)
  return element
}

function molecule(library: Library, smiles: string): SVGSVGElement {
  let tree: unknown
  try {
    tree = library.Parser.parse(smiles)
  } catch (cause) {
    throw new Error('Not valid SMILES', {cause})
  }
  const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg')
  const options = {scale: 1.15, padding: 8, compactDrawing: false, themes: {light: theme}}
  new library.SvgDrawer({...options, kkMaxIteration: 2000}).draw(tree, svg, 'light')
  // Its rules, for `.element` and `.sub`, would apply to the whole page.
  svg.querySelector('style')?.remove()
  applyStyleAttributes(svg)
  svg.style.height = 'auto'
  return svg
}
