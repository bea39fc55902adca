import type {Sample, StreamRequest} from '../api'
import {byId} from './elements'
import {partsOf} from './parts'

/** In the order of the menu. Other samples follow, under their file's name. */
const titles = new Map([
  ['rich', 'Diagrams and chemistry'],
  ['research', 'A tool call and citations'],
  ['study', 'LaTeX, ruby and a quiz'],
  ['preview', 'SVG and HTML previews'],
  ['tour', 'Prices, math and a table'],
  ['code', 'Code in nested lists'],
  ['math', 'A derivation'],
  ['languages', 'Many languages']
])

/** Fills the menu of answers and sets up the editor. Returns a function that gives the answer. */
export async function setUpAnswers(onPick: () => void): Promise<() => StreamRequest> {
  const menu = byId('answer', HTMLSelectElement)
  const editor = byId('editor', HTMLDialogElement)
  const draft = byId('draft', HTMLTextAreaElement)
  const own = new Option('Your text', ':own')

  const response = await fetch('/api/samples')
  const body = (await response.json()) as Sample[] | {error: string}
  if ('error' in body) throw new Error(`The bundled answers did not load. ${body.error}`)
  const texts = new Map(body.map(({name, text}) => [name, text]))
  for (const name of new Set([...titles.keys(), ...texts.keys()])) {
    if (texts.has(name)) menu.add(new Option(titles.get(name) ?? name, name))
  }
  const read = () => texts.get(menu.value) ?? ''

  // Closing the editor keeps a draft that was typed in, and nothing else overwrites it.
  let typed = false
  draft.addEventListener('input', () => (typed = true))
  byId('edit', HTMLButtonElement).addEventListener('click', () => {
    if (!typed) draft.value = read()
    editor.showModal()
    draft.select()
    draft.scrollTop = 0
  })
  byId('use-draft', HTMLButtonElement).addEventListener('click', () => {
    typed = false
    texts.set(own.value, draft.value)
    menu.add(own)
    menu.value = own.value
    onPick()
  })
  menu.addEventListener('change', onPick)
  return () => ({text: read(), parts: partsOf(menu.value, read())})
}
