import type {Fence, Plugin, PluginContext} from '@dripmark/render'
import {failedBlock} from '../shared/failure'
import {codeBlock, h, named} from '../shared/hast'
import {checkOptions, isRecord} from '../shared/options'
import {widget} from '../shared/widget'
import {draw} from './draw'

export interface MermaidOptions {
  /** Mermaid's own options, such as `{theme: 'neutral'}`. Those for security cannot be changed. */
  config?: object
}

/** Draws `mermaid` fences when they close. Mermaid loads with the first one. */
export function mermaid(options: MermaidOptions = {}): Plugin {
  checkOptions('mermaid', options, {config: [isRecord, 'an object']})

  function diagram({code, closed, cutOff}: Fence, context: PluginContext) {
    const label = context.label('diagram', 'Diagram')
    const empty = h('div', {...named('drawing'), role: 'group', ariaLabel: label, tabIndex: 0})
    const drawn =
      closed &&
      !cutOff &&
      widget(empty, code, context, async (canvas) => draw(code, options.config, canvas))
    if (typeof drawn === 'string') return failedBlock(code, 'mermaid', drawn)
    // The source shows until the drawing is there.
    return h('div', named('figure'), [drawn, codeBlock('mermaid', [code])])
  }

  return {name: 'mermaid', options, fences: {mermaid: diagram}}
}
