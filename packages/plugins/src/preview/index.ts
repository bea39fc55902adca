import type {Fence, Plugin, PluginContext} from '@dripmark/render'
import type {Element} from 'hast'
import {Buttons} from '../shared/buttons'
import {note} from '../shared/failure'
import {previews, withPreview} from '../shared/figure'
import {h, isNamed, named} from '../shared/hast'
import {checkOptions, flag} from '../shared/options'
import {widget} from '../shared/widget'

export interface PreviewOptions {
  /** Lets the scripts of an `html` fence run, never with the page's origin. Default false. */
  scripts?: boolean
}

interface State {
  /** The context of the drawing, which has a state of its own. */
  drawing: PluginContext
  buttons: Buttons
  showsSource?: boolean
}

const stateOf = (context: PluginContext) =>
  (context.state ??= {drawing: {...context}, buttons: new Buttons(context)}) as State

/** What draws nothing. A fence of only these is code to paste, and would give a blank frame. */
const unseen =
  /<!--[^]*?(?:-->|$)|<(script|style|title)\b[^]*?(?:<\/\1\s*>|$)|<\/?(?:!doctype|html|head|body|meta|link|base)\b[^<>]*>/gi

/** The switch for pages without `controls`, which has its own. */
function withSwitch(element: Element, context: PluginContext) {
  const figure = withPreview(element, context)
  if (figure === element || !isNamed(figure, 'figure')) return figure
  const state = stateOf(context)
  const {buttons, showsSource = false} = state
  const button = buttons.button({
    name: 'source',
    text: context.label('showSource', 'Show source'),
    properties: {ariaPressed: `${showsSource}`},
    press() {
      state.showsSource = !showsSource
      context.refresh()
    }
  })
  const dataView = showsSource ? 'source' : 'drawing'
  return h('div', {...named('preview'), dataView}, [buttons.bar('', [button]), figure])
}

/** Shows an `svg` fence as a picture and an `html` fence in a sandboxed frame, once they close. */
export function preview(options: PreviewOptions = {}): Plugin {
  checkOptions('preview', options, {scripts: flag})
  const {scripts = false} = options

  function prepare({code, language, closed, cutOff}: Fence, context: PluginContext): undefined {
    const {node, label, inert} = context
    if (!closed || cutOff || inert || !node) return
    const isPage = language === 'html'
    const runs = isPage && scripts && /<script/i.test(code)
    if (!runs && !code.replace(unseen, '').trim()) return
    const name = label('preview', 'Preview')
    const properties = {...named('drawing'), dataPreview: language, role: 'group', ariaLabel: name}
    const empty = h('div', {...properties, dataControl: ''})
    const drawn = widget(empty, code, stateOf(context).drawing, async ({element, signal}) => {
      const {frameOf, imageOf} = await import('./draw')
      const content = isPage ? frameOf(code, name, scripts) : await imageOf(code, name)
      if (!signal.aborted) element.replaceChildren(content)
    })
    previews.set(node, typeof drawn === 'string' ? note(drawn) : drawn)
  }

  return {
    name: 'preview',
    options,
    fences: {svg: prepare, html: prepare},
    elements: {pre: withSwitch}
  }
}
