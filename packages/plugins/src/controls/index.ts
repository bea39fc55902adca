import type {Plugin} from '@dripmark/render'
import {frameCode} from './code'
import {confirmOnClick} from './links'
import {formulaIn, frameMath} from './math'
import {readOptions, type ControlsOptions} from './options'
import {copyAsMarkdown} from './selection'
import {frameTable} from './table'
import {dismissTooltips} from './tooltips'
import {withoutZoom, zoomButton, zoomOnClick} from './zoom'

export type {Action, ControlsOptions} from './options'

/** Buttons and dialogs for code, tables, drawings, images and links. */
export function controls(options: ControlsOptions = {}): Plugin {
  const settings = readOptions(options)
  const {code = true, tables = true, zoom = true, copyMarkdown = true} = options
  const {confirmLinks, saveMath} = options
  const elements: Plugin['elements'] = {}
  elements.pre = (element, context) => {
    const tex = formulaIn(element, context)
    if (tex === undefined) return code ? frameCode(element, context, settings) : undefined
    if (saveMath && !context.inert) return frameMath(element, tex, context, settings, saveMath)
  }
  if (tables) elements.table = (element, context) => frameTable(element, context, settings)
  if (zoom) Object.assign(elements, {img: zoomButton, a: withoutZoom})

  return {
    name: 'controls',
    options,
    elements,
    attach(view) {
      const controller = new AbortController()
      const {signal} = controller
      dismissTooltips(view.element, signal)
      if (zoom) zoomOnClick(view, signal)
      if (copyMarkdown) copyAsMarkdown(view, signal)
      if (confirmLinks)
        confirmOnClick(view, signal, confirmLinks === true ? () => true : confirmLinks)
      return () => controller.abort()
    }
  }
}
