import type {Source} from '@dripmark/core/diffs'
import {announce} from '@dripmark/plugins/announce'
import {bio} from '@dripmark/plugins/bio'
import {chart} from '@dripmark/plugins/chart'
import {choices} from '@dripmark/plugins/choices'
import {citations} from '@dripmark/plugins/citations'
import {controls} from '@dripmark/plugins/controls'
import {fade} from '@dripmark/plugins/fade'
import {katex} from '@dripmark/plugins/katex'
import {latex} from '@dripmark/plugins/latex'
import {mathToSvg} from '@dripmark/plugins/math-svg'
import {mermaid} from '@dripmark/plugins/mermaid'
import {pace} from '@dripmark/plugins/pace'
import {preview} from '@dripmark/plugins/preview'
import {ruby} from '@dripmark/plugins/ruby'
import {shiki} from '@dripmark/plugins/shiki'
import {smiles} from '@dripmark/plugins/smiles'
import type {Connection} from '@dripmark/server/client'
import {adapters} from './adapters'
import {byId, create} from './elements'
import {follow} from './follow'
import {showProblem} from './problem'
import type {View} from './settings'

const pluginsFor = (connection: Connection) =>
  Object.entries({
    katex: katex(),
    shiki: shiki(),
    mermaid: mermaid(),
    chart: chart(),
    smiles: smiles(),
    bio: bio(),
    preview: preview(),
    latex: latex(),
    ruby: ruby(),
    // With a listener the reader can tick them. The playground keeps no answers.
    choices: choices({onChange() {}}),
    citations: citations({sources: () => connection.parts}),
    controls: controls({confirmLinks: true, saveMath: mathToSvg}),
    announce: announce(),
    fade: fade()
  })

const output = byId('output', HTMLElement)
const scroll = follow(byId('output-box', HTMLElement), output)
const pacedSources = new WeakMap<Source, Source>()

let shown: {source: Source; stop: () => void} | undefined
let turn = 0

function paced(source: Source): Source {
  const result = pacedSources.get(source) ?? pace(source)
  pacedSources.set(source, result)
  return result
}

/** Draws a source, which may be in mid-stream, in place of what is there. */
export async function showOutput(source: Connection, view: View): Promise<void> {
  const mine = ++turn
  const {show} = await adapters[view.adapter]()
  if (mine !== turn) return

  if (shown?.source !== source) scroll.reset()
  shown?.stop()
  const host = create('div', '')
  host.dataset.adapter = view.adapter
  output.replaceChildren(host)
  const stop = show(host, {
    source: view.plugins.includes('pace') ? paced(source) : source,
    plugins: pluginsFor(source)
      .filter(([name]) => view.plugins.includes(name))
      .map(([, plugin]) => plugin),
    cards: () => source.parts.filter((part) => part.type === 'tool'),
    onError: showProblem
  })
  shown = {source, stop}
}
