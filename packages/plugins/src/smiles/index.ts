import type {Fence, Plugin, PluginContext} from '@dripmark/render'
import {failedBlock, failedSpan} from '../shared/failure'
import {codeBlock, h, named} from '../shared/hast'
import {rewrite} from '../shared/rewrite'
import {widget} from '../shared/widget'
import {draw} from './draw'
import {readEntries} from './read'
import {spans} from './spans'
import {createSyntax} from './syntax'

function molecules(tag: string, source: string, context: PluginContext) {
  const label = context.label('molecule', 'Molecule')
  return widget(h(tag, named('molecules')), source, context, async (canvas) =>
    draw(readEntries(source), label, canvas)
  )
}

// In both forms, the source shows until the drawing is there.

function fence({code, closed, cutOff}: Fence, context: PluginContext) {
  const drawn = closed && !cutOff && molecules('div', code, context)
  if (typeof drawn === 'string') return failedBlock(code, 'smiles', drawn)
  return h('div', named('figure'), [drawn, codeBlock('smiles', [code])])
}

function html(source: string, context: PluginContext) {
  const code = /^<smiles>([^<]*)<\/smiles>$/i.exec(source.trim())?.[1]?.trim()
  if (!code) return
  const drawn = molecules('span', code, context)
  if (typeof drawn === 'string') return failedSpan(code, drawn)
  return h('span', {...named('figure'), dataSource: source}, [drawn, h('code', {}, [code])])
}

let syntax: Plugin['syntax']

/** Draws `smiles` fences and molecules in a line. smiles-drawer loads with the first one. */
export const smiles = (): Plugin => ({
  name: 'smiles',
  syntax: (syntax ??= createSyntax()),
  transformMdast: rewrite(spans),
  fences: {smiles: fence},
  html
})
