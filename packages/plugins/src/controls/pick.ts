// The cell that "Copy row" and "Copy cell" act on. A click picks it, and so do the arrow keys. One
// pair of buttons for the table keeps it one tab stop, and costs nothing for each row.

const moves: Record<string, [rows: number, cells: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1]
}

export const pickedIn = (table: HTMLTableElement) =>
  table.querySelector<HTMLTableCellElement>('[data-picked]')

/** Calls `onPick` with each new pick, or with null. Returns what undoes it. */
export function watchPicks(frame: HTMLElement, onPick: (cell: HTMLElement | null) => void) {
  const controller = new AbortController()
  const {signal} = controller
  const table = () => frame.querySelector('table')!
  const pick = (cell: HTMLElement | null) => {
    pickedIn(table())?.removeAttribute('data-picked')
    cell?.setAttribute('data-picked', '')
    onPick(cell)
  }

  const onClick = ({target}: MouseEvent) => {
    const cell = (target as HTMLElement).closest<HTMLElement>('td, th')
    if (cell && frame.contains(cell)) pick(cell)
  }
  const onKey = (event: KeyboardEvent) => {
    if (event.key === 'Escape' && pickedIn(table())) {
      table().focus()
      pick(null)
    }
    const move = moves[event.key]
    const plain = !event.shiftKey && !event.altKey && !event.ctrlKey && !event.metaKey
    if (!move || !plain || event.target !== table()) return
    const from = pickedIn(table())
    const side = getComputedStyle(table()).direction === 'rtl' ? -1 : 1
    const row =
      table().rows[from ? (from.parentElement as HTMLTableRowElement).rowIndex + move[0] : 0]
    const index = from ? from.cellIndex + move[1] * side : 0
    const cell = row?.cells[Math.min(index, row.cells.length - 1)]
    // At the edge, the key scrolls as it always does.
    if (!cell || cell === from) return
    event.preventDefault()
    pick(cell)
    cell.scrollIntoView({block: 'nearest', inline: 'nearest'})
  }
  const onElsewhere = (event: Event) => {
    if (!event.composedPath().includes(frame) && pickedIn(table())) pick(null)
  }

  frame.addEventListener('click', onClick, {signal})
  frame.addEventListener('keydown', onKey, {signal})
  frame.ownerDocument.addEventListener('click', onElsewhere, {signal})
  return () => controller.abort()
}
