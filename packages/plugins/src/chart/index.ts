import type {Fence, Plugin, PluginContext} from '@dripmark/render'
import {failedBlock, reasonOf} from '../shared/failure'
import {codeBlock, h, named} from '../shared/hast'
import {widget} from '../shared/widget'
import {draw} from './draw'
import {readSpec, type Spec} from './spec'
import {dataTable} from './table'

function figure({code, closed, cutOff}: Fence, context: PluginContext) {
  if (!closed || cutOff) return codeBlock('chart', [code])
  let spec: Spec
  try {
    spec = readSpec(code, context.label('series', 'Series'))
  } catch (error) {
    return failedBlock(code, 'chart', reasonOf(error))
  }
  const name = spec.title || context.label('chart', 'Chart')
  const drawn = widget(h('div', named('plot')), code, context, (canvas) => draw(spec, name, canvas))
  if (typeof drawn === 'string') return failedBlock(code, 'chart', drawn)
  const table = dataTable(spec, context.label)
  return h('figure', {...named('chart'), dir: 'auto', dataFence: 'chart', dataSource: code}, [
    spec.title && h('figcaption', {}, [spec.title]),
    drawn,
    // With no script there is no drawing, so the numbers are all that there is to see.
    context.inert ? {...table, properties: {open: true}} : table
  ])
}

/** Draws `chart` fences when they close. Chart.js loads with the first one. */
export const chart = (): Plugin => ({name: 'chart', fences: {chart: figure}})
