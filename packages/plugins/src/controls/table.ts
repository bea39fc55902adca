import type {PluginContext} from '@dripmark/render'
import type {Element} from 'hast'
import {group} from '../shared/buttons'
import {h, named} from '../shared/hast'
import {cellText, rowText, tableText} from './cells'
import {Frame} from './frame'
import type {Settings} from './options'
import {pickedIn, watchPicks} from './pick'
import {saveFile} from './save'

/** TSV is what a spreadsheet takes, so it has the usual icon and stands by the other icons. */
const formats = [
  ['markdown', 'Markdown'],
  ['csv', 'CSV'],
  ['tsv', 'TSV']
] as const

const tableAt = (button: HTMLElement) => button.closest('.dripmark-table')!.querySelector('table')!

const rowsOf = ({rows}: HTMLTableElement) => [...rows].map(({cells}) => [...cells].map(cellText))

interface State {
  frame: Frame
  mount?: (element: HTMLElement) => () => void
  /** The words of the cell that is picked. */
  picked?: string
}

function createState(context: PluginContext, settings: Settings): State {
  const state: State = {frame: new Frame(context, settings)}
  if (settings.tables.copy.some((way) => way === 'row' || way === 'cell')) {
    state.mount = (element) =>
      watchPicks(element, (cell) => {
        state.picked = cell ? cellText(cell) : undefined
        context.refresh()
      })
  }
  return state
}

function pickButtons({frame, picked}: State): Element {
  const {label} = frame.context
  const part = (name: 'row' | 'cell', text: string, read: (cell: HTMLElement) => string) => {
    const press = frame.copies(name, (button) => {
      const cell = pickedIn(tableAt(button))
      return cell && read(cell)
    })
    const offered = picked !== undefined && frame.settings.tables.copy.includes(name)
    return offered && frame.button({name, text, press})
  }
  return group([
    // Tells a screen reader where the arrow keys have got to.
    h('span', {className: ['sr-only'], ...(picked !== undefined && {ariaLive: 'polite'})}, [
      picked
    ]),
    part('row', label('copyRow', 'Copy row'), (cell) => rowText(cell.closest('tr')!)),
    part('cell', label('copyCell', 'Copy cell'), cellText)
  ])
}

function copyButtons(frame: Frame): Element[] {
  const {tables, icons} = frame.settings
  const offered = formats.filter(([format]) => tables.copy.includes(format))
  return offered.map(([format, name], index) => {
    const isMain = index === offered.length - 1
    return frame.button({
      name: format,
      text: `${frame.context.label('copyAs', 'Copy as')} ${name}`,
      icon: icons[isMain || format === 'tsv' ? 'copy' : format],
      press: frame.copies(format, (button) => tableText(tableAt(button), format)),
      properties: isMain ? undefined : {dataMinor: ''}
    })
  })
}

export function frameTable(element: Element, context: PluginContext, settings: Settings): Element {
  const table = {...element, properties: {...element.properties, tabIndex: 0}}
  if (context.inert) return table
  const {label} = context
  const state = (context.state ??= createState(context, settings)) as State
  const {frame, mount} = state
  const bar = frame.bar('', [
    pickButtons(state),
    frame.actions(
      (action) =>
        action.for === 'table' && ((button) => action.onClick({rows: rowsOf(tableAt(button))}))
    ),
    ...copyButtons(frame),
    settings.tables.download &&
      frame.iconButton('download', label('downloadCsv', 'Download as CSV'), (button) =>
        // Without the byte order mark, Excel misreads all but ASCII.
        saveFile('table.csv', new Blob(['\ufeff', tableText(tableAt(button), 'csv'), '\n']))
      ),
    settings.tables.enlarge &&
      frame.iconButton('enlarge', label('enlarge', 'Large view'), async (button, signal) =>
        (await import('./large')).enlargeTable(tableAt(button), {frame, button, signal})
      )
  ])
  return {...h('div', {...named('table'), dir: 'auto'}, [table, bar]), data: {mount}}
}
