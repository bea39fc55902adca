import type {Plugin} from '@dripmark/render'
import {checkOptions, flag, positive} from '../shared/options'
import {frameCode} from './code'
import {confirmOnClick} from './links'
import {formulaIn, frameMath, type SaveMath} from './math'
import {copyAsMarkdown} from './selection'
import {frameTable} from './table'
import {withoutZoom, zoomButton, zoomOnClick} from './zoom'

export interface ControlsOptions {
  /** A language label, copy and download for code. Default true. */
  code?: boolean
  /** Code with more lines than this is folded. Default 50; `Infinity` for never. */
  collapseAfter?: number
  /** Copy a table as TSV, CSV or markdown, or one row or cell of it. Default true. */
  tables?: boolean
  /** Enlarge an image on a click. Default true. */
  zoom?: boolean
  /** Ask before an external link opens: always, or if a function says so. Default false. */
  confirmLinks?: boolean | ((url: string) => boolean)
  /** Copying a selection gives markdown. Default true. */
  copyMarkdown?: boolean
  /** Gives display formulas a button that saves them. Pass `mathToSvg` from the math-svg subpath. */
  saveMath?: SaveMath
}

/** Buttons and dialogs for code, tables, images and links. */
export function controls(options: ControlsOptions = {}): Plugin {
  checkOptions('controls', options, {
    code: flag,
    collapseAfter: positive,
    tables: flag,
    zoom: flag,
    confirmLinks: [(value) => /^(boolean|function)$/.test(typeof value), 'a boolean or a function'],
    copyMarkdown: flag,
    saveMath: [(value) => typeof value === 'function', 'a function, such as `mathToSvg`']
  })
  const {code = true, tables = true, zoom = true, copyMarkdown = true} = options
  const {collapseAfter = 50, confirmLinks, saveMath} = options
  const elements: Plugin['elements'] = {}
  elements.pre = (element, context) => {
    const tex = formulaIn(element, context)
    if (tex === undefined) return code ? frameCode(element, context, collapseAfter) : undefined
    return saveMath && !context.inert ? frameMath(element, tex, context, saveMath) : undefined
  }
  if (tables) elements.table = frameTable
  if (zoom) Object.assign(elements, {img: zoomButton, a: withoutZoom})

  return {
    name: 'controls',
    options,
    elements,
    attach(view) {
      const controller = new AbortController()
      const {signal} = controller
      if (zoom) zoomOnClick(view, signal)
      if (copyMarkdown) copyAsMarkdown(view, signal)
      if (confirmLinks)
        confirmOnClick(view, signal, confirmLinks === true ? () => true : confirmLinks)
      return () => controller.abort()
    }
  }
}
