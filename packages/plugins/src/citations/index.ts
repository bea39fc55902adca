import type {Plugin, PluginContext} from '@dripmark/render'
import type {Root} from 'mdast'
import {checkOptions} from '../shared/options'
import {rewrite} from '../shared/rewrite'
import type {Node} from '../shared/run'
import {listen, type Behaviour} from './events'
import {markOf, withoutDeadLink} from './mark'
import {findMarkers, hint} from './markers'
import {createPlacer} from './positions'
import {Catalogue, listSources, toEntry, type Entry, type Sources} from './sources'

export type {CitationSource} from './sources'

export interface CitationsOptions<Item extends Sources[number] = Sources[number]> {
  /** They may change while the message shows. A function is read before each draw. */
  sources?: readonly Item[] | (() => readonly Item[])
  /** Gets your own source when its mark is clicked. Prevent the event's default to keep a link shut. */
  onClick?: (source: Item, event: MouseEvent) => void
}

const none: Entry[] = []
const catalogues = new WeakMap<Entry[], Catalogue>()

/** The transform of one block, for one list of sources. */
function createTransform(entries: Entry[], outer: PluginContext) {
  const catalogue = catalogues.get(entries) ?? new Catalogue(entries)
  catalogues.set(entries, catalogue)
  const place = createPlacer(catalogue.positions)
  const replace = rewrite({
    hint,
    find: (run, at) => findMarkers(run, at, catalogue, (source) => markOf(source, outer))
  })
  const context = Object.create(outer, {state: {writable: true}}) as PluginContext
  return (tree: Root) => replace(place(tree as Node, outer.block) as Root, context)
}

function transformMdast(tree: Root, context: PluginContext): Root | undefined {
  const entries = (context.input ?? none) as Entry[]
  let state = context.state as {entries: Entry[]; run: (tree: Root) => Root | undefined} | undefined
  if (state?.entries !== entries) {
    context.state = state = {entries, run: createTransform(entries, context)}
  }
  return state.run(tree)
}

/** Turns markers such as `[1]` into small links to their sources. */
export function citations<Item extends Sources[number] = Sources[number]>(
  options: CitationsOptions<Item> = {}
): Plugin {
  checkOptions('citations', options, {
    sources: [
      (value) => Array.isArray(value) || typeof value === 'function',
      'an array or a function'
    ],
    onClick: [(value) => typeof value === 'function', 'a function']
  })
  const {sources = [], onClick} = options
  if (typeof sources !== 'function') listSources(sources)
  // The sources stay inside a function, so that new ones do not count as new options.
  const behaviour: Behaviour = {
    click: onClick && ((index, event) => onClick(listSources(sources)[index] as Item, event))
  }
  return {
    name: 'citations',
    options: behaviour,
    input: () => listSources(sources).map(toEntry),
    transformMdast,
    elements: {sup: withoutDeadLink},
    attach: listen
  }
}
