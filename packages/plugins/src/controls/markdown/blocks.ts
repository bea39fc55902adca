import {fenceFor} from './escape'
import {spans} from './spans'

const blockTags =
  'p, h1, h2, h3, h4, h5, h6, ul, ol, li, pre, table, blockquote, hr, details, summary, div, ' +
  'section, article, aside, figure, figcaption, dl, dt, dd'

const isBlock = (node: Node): node is HTMLElement =>
  node instanceof Element && (node.matches(blockTags) || !!node.querySelector(blockTags))

/** Puts `first` before the first line, and `rest` before each other. */
function indent(text: string, first: string, rest: string): string {
  const line = (value: string, lead: string) => (value ? lead + value : lead.trimEnd())
  return text
    .split('\n')
    .map((value, index) => line(value, index ? rest : first))
    .join('\n')
}

function fence(element: HTMLElement): string {
  const code = element.querySelector('code') ?? element
  const value = code.textContent
  if (code.matches('.math-display')) return `$$\n${value}\n$$`
  const language = /(?:^| )language-(\S+)/.exec(code.className)?.[1] ?? ''
  const file = element.closest<HTMLElement>('[data-file]')?.dataset.file
  const info = file ? `${language}:${file}` : language
  const marker = fenceFor(value, info.includes('`') ? '~' : '`', 3)
  return `${marker}${info}\n${value.replace(/[^\n]$/, '$&\n')}${marker}`
}

/** Two lists in a row stay two only if their markers differ, which `other` asks for. */
function list(element: HTMLElement, other: boolean): string {
  const items = [...element.children] as HTMLLIElement[]
  const gap = element.querySelector(':scope > * > p') ? '\n\n' : '\n'
  const ordered = element instanceof HTMLOListElement
  let number = ordered ? element.start - 1 : 0
  const write = (item: HTMLLIElement) => {
    number = item.value || number + 1
    const marker = ordered ? `${number}${other ? ')' : '.'} ` : other ? '* ' : '- '
    return indent(blocks(item, gap), marker, ' '.repeat(marker.length))
  }
  return items.map(write).join(gap)
}

/** Longer cells are not matched with padding: nobody sees the columns of lines that wrap. */
const maxWidth = 40

function table(element: HTMLTableElement): string {
  const rows = [...element.rows].map((row) =>
    [...row.cells].flatMap((cell) => [cell, ...Array<undefined>(cell.colSpan - 1).fill(undefined)])
  )
  if (!rows.some((row) => row.length)) return ''
  // Markdown has no table without a header.
  if (!element.rows[0]!.querySelector('th')) rows.unshift([])
  const texts = rows.map((row) => row.map((cell) => spans([...(cell?.childNodes ?? [])], 'cell')))
  const length = rows.reduce((most, row) => Math.max(most, row.length), 0)
  const columns = Array.from({length}, (_, at) => ({
    width: texts.reduce((most, row) => Math.max(most, Math.min(maxWidth, row[at]?.length ?? 0)), 3),
    align: rows
      .map((row) => row[at]?.getAttribute('align') ?? row[at]?.style.textAlign)
      .find(Boolean)
  }))
  const line = (cells: string[]) => `| ${cells.join(' | ')} |`
  const [head, ...body] = texts.map((row) =>
    line(
      columns.map(({width, align}, at) =>
        (row[at] ?? '')[align === 'right' ? 'padStart' : 'padEnd'](width)
      )
    )
  )
  const rule = columns.map(({width, align}) => {
    const end = (side: string) => (align === side || align === 'center' ? ':' : '-')
    return end('left') + '-'.repeat(width - 2) + end('right')
  })
  const caption = element.caption ? `${spans([...element.caption.childNodes])}\n\n` : ''
  return caption + [head, line(rule), ...body].join('\n')
}

function footnotes(section: HTMLElement): string {
  const notes = [...section.querySelectorAll('li[id]')].map((item) =>
    indent(blocks(item), `[^${/\d+$/.exec(item.id)?.[0]}]: `, '    ')
  )
  return notes.join('\n\n')
}

function block(element: HTMLElement, other: boolean, gap: string): string {
  const {localName: name, dataset} = element
  if (element.matches('[data-footnotes]')) return footnotes(element)
  if (element.matches('.dripmark-callout-title, [data-tag] > summary')) return ''
  const tag = dataset?.tag ?? (name === 'details' && name)
  if (tag) {
    const open = !dataset.tag && element.hasAttribute('open') ? ' open' : ''
    const content = blocks(element)
    return `<${tag}${open}>${content.startsWith('<summary>') ? '\n' : '\n\n'}${content}\n\n</${tag}>`
  }
  if (/^h\d$/.test(name)) {
    const text = spans([...element.childNodes], 'heading').replace(/(?<=^| )#+$/, '\\$&')
    return `${'#'.repeat(Number(name[1]))} ${text}`.trimEnd()
  }
  switch (name) {
    case 'pre':
      return element.firstChild ? fence(element) : ''
    case 'ul':
    case 'ol':
      return list(element, other)
    case 'table':
      return table(element as HTMLTableElement)
    case 'hr':
      // Dashes would underline the text above, or be read as the item's bullet.
      return element.closest('li') ? '___' : '---'
    case 'summary':
      return `<summary>${blocks(element)}</summary>`
    case 'blockquote': {
      const mark = dataset.callout && `[!${dataset.callout.toUpperCase()}]`
      const content = [mark, blocks(element)].filter(Boolean).join('\n')
      return indent(content, '> ', '> ')
    }
  }
  return blocks(element, gap)
}

/** The children of `parent`. In the item of a tight list, `gap` is one line ending. */
export function blocks(parent: Element, gap = '\n\n'): string {
  let result = ''
  let run: Node[] = []
  /** The name of the element that was last written, and whether it had the other marker. */
  let last = {name: '', other: false}
  const add = (text: string, name = '', other = false) => {
    if (!text) return
    // Words right under these would be read as a part of them.
    const joins = !name && /^(?:[uo]l|blockquote|table)$/.test(last.name)
    result += (result && (joins ? '\n\n' : gap)) + text
    last = {name, other}
  }
  const endRun = () => {
    if (run.length > 0) add(spans(run))
    run = []
  }
  for (const node of parent.childNodes) {
    if (!isBlock(node)) run.push(node)
    else {
      endRun()
      const other = last.name === node.localName && !last.other
      add(block(node, other, gap), node.localName, other)
    }
  }
  endRun()
  return result
}
