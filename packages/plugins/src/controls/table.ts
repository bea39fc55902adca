import type {PluginContext} from '@dripmark/render'
import type {Element} from 'hast'
import {h, named} from '../shared/hast'
import {Buttons} from './bar'
import {cellText, rowText, tableText} from './cells'
import {pickedIn, watchPicks} from './pick'
import {copyText} from './save'

const formats = {tsv: 'TSV', csv: 'CSV', markdown: 'Markdown'}

const tableAt = (button: HTMLElement) => button.closest('.dripmark-table')!.querySelector('table')!

interface State {
  buttons: Buttons
  mount: (frame: HTMLElement) => () => void
  /** The words of the cell that is picked. */
  picked?: string
}

function createState(context: PluginContext): State {
  const state: State = {
    buttons: new Buttons(context),
    mount: (frame) =>
      watchPicks(frame, (cell) => {
        state.picked = cell ? cellText(cell) : undefined
        context.refresh()
      })
  }
  return state
}

export function frameTable(element: Element, context: PluginContext): Element {
  const table = {...element, properties: {...element.properties, tabIndex: 0}}
  if (context.inert) return table
  const {label} = context
  const {buttons, mount, picked} = (context.state ??= createState(context)) as State
  const copyAs = label('copyAs', 'Copy as')
  const list = Object.entries(formats).map(([format, name]) =>
    buttons.button(
      format,
      name,
      async (button) => buttons.report(await copyText(tableText(tableAt(button), format))),
      {ariaLabel: `${copyAs} ${name}`}
    )
  )
  const part = (name: string, text: string, read: (cell: HTMLTableCellElement) => string) =>
    picked !== undefined &&
    buttons.button(name, text, async (button) => {
      const cell = pickedIn(tableAt(button))
      buttons.report(!!cell && (await copyText(read(cell))))
    })
  const bar = buttons.bar(copyAs, [
    ...list,
    // Tells a screen reader where the arrow keys have got to.
    h('span', {className: ['sr-only'], ...(picked !== undefined && {ariaLive: 'polite'})}, [
      picked
    ]),
    part('row', label('copyRow', 'Copy row'), (cell) => rowText(cell.closest('tr')!)),
    part('cell', label('copyCell', 'Copy cell'), cellText)
  ])
  return {...h('div', {...named('table'), dir: 'auto'}, [table, bar]), data: {mount}}
}
