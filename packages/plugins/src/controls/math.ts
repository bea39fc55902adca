import type {PluginContext} from '@dripmark/render'
import type {Element} from 'hast'
import {h, isNamed, named} from '../shared/hast'
import {Frame} from './frame'
import type {Settings} from './options'
import {saveFile} from './save'

export type SaveMath = (tex: string, options: {display: boolean}) => Promise<string>

/** The TeX of a display formula, typeset or not. */
export function formulaIn(element: Element, {node}: PluginContext): string | undefined {
  if (isNamed(element, 'math')) return element.properties.dataTex as string
  const {type, value} = (node ?? {}) as {type?: string; value?: string}
  return type === 'math' ? value : undefined
}

export function frameMath(
  element: Element,
  tex: string,
  context: PluginContext,
  settings: Settings,
  save: SaveMath
) {
  const {frame} = (context.state ??= {frame: new Frame(context, settings)}) as {frame: Frame}
  const press = async () => {
    try {
      saveFile('formula.svg', await save(tex, {display: true}))
    } catch (error) {
      frame.say(frame.saveFailure(error))
    }
  }
  const text = context.label('saveMath', 'Save as SVG')
  const button = frame.button({name: 'save', text, icon: settings.icons.download, press})
  return h('div', named('equation'), [element, frame.bar('', [button])])
}
