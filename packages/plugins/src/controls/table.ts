import type {PluginContext} from '@dripmark/render'
import type {Element} from 'hast'
import {h, named} from '../shared/hast'
import {Buttons} from './bar'
import {clean, inertHolder} from './clean'
import {loadConverter} from './converter'
import {pickedIn, watchPicks} from './pick'
import {copyText} from './save'
import {toSheet} from './sheet'

const formats = {tsv: 'TSV', csv: 'CSV', markdown: 'Markdown'}

function cellText(cell: HTMLElement): string {
  for (const math of cell.querySelectorAll('.math-inline'))
    math.replaceWith(`$${math.textContent}$`)
  for (const image of cell.querySelectorAll('img')) image.replaceWith(image.alt)
  for (const lineBreak of cell.querySelectorAll('br')) lineBreak.replaceWith('\n')
  return cell.textContent.replace(/\n+/g, '\n').trim()
}

const tableAt = (button: HTMLElement) => button.closest('.dripmark-table')!.querySelector('table')!

function plainCopy<Part extends HTMLElement>(part: Part): Part {
  return clean(inertHolder().ownerDocument.importNode(part, true)) as Part
}

/** A cell that spans columns is followed by empty ones, so that the rest stay in place. */
const rowText = (row: HTMLTableRowElement) =>
  [...row.cells].flatMap((cell) => [cellText(cell), ...Array<string>(cell.colSpan - 1).fill('')])

async function write(format: string, button: HTMLElement): Promise<string> {
  const table = plainCopy(tableAt(button))
  if (format !== 'markdown')
    return toSheet([...table.rows].map(rowText), format === 'csv' ? ',' : '\t')
  const holder = inertHolder()
  holder.append(table)
  return (await loadConverter()).markdownOf(holder)
}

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
        state.picked = cell ? cellText(plainCopy(cell)) : undefined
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
      async (button) => buttons.report(await copyText(await write(format, button))),
      {ariaLabel: `${copyAs} ${name}`}
    )
  )
  const part = (name: string, text: string, read: (cell: HTMLTableCellElement) => string[]) =>
    picked !== undefined &&
    buttons.button(name, text, async (button) => {
      const cell = pickedIn(tableAt(button))
      buttons.report(!!cell && (await copyText(toSheet([read(cell)], '\t'))))
    })
  const bar = buttons.bar(copyAs, [
    ...list,
    // Tells a screen reader where the arrow keys have got to.
    h('span', {className: ['sr-only'], ...(picked !== undefined && {ariaLive: 'polite'})}, [
      picked
    ]),
    part('row', label('copyRow', 'Copy row'), (cell) => rowText(plainCopy(cell.closest('tr')!))),
    part('cell', label('copyCell', 'Copy cell'), (cell) => [cellText(plainCopy(cell))])
  ])
  return {...h('div', {...named('table'), dir: 'auto'}, [table, bar]), data: {mount}}
}
