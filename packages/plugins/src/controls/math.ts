import type {PluginContext} from '@dripmark/render'
import type {Element} from 'hast'
import {reasonOf} from '../shared/failure'
import {h, isNamed, named} from '../shared/hast'
import {Buttons} from './bar'
import {saveFile} from './save'

export type SaveMath = (tex: string, options: {display: boolean}) => Promise<string>

/** The TeX of a display formula, typeset or not. */
export function formulaIn(element: Element, {node}: PluginContext): string | undefined {
  if (isNamed(element, 'math')) return element.properties.dataTex as string
  const {type, value} = (node ?? {}) as {type?: string; value?: string}
  return type === 'math' ? value : undefined
}

export function frameMath(element: Element, tex: string, context: PluginContext, save: SaveMath) {
  const state = (context.state ??= {buttons: new Buttons(context)}) as {buttons: Buttons}
  const {buttons} = state
  const onClick = async () => {
    try {
      saveFile('formula.svg', await save(tex, {display: true}))
    } catch (error) {
      if (!(error instanceof SyntaxError)) context.onError(error)
      buttons.say(`${context.label('saveFailed', 'Could not save')}: ${reasonOf(error)}`)
    }
  }
  return h('div', named('equation'), [
    element,
    buttons.bar('', [buttons.button('save', context.label('saveMath', 'Save as SVG'), onClick)])
  ])
}
