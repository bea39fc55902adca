// The form controls are the page's state. This reads them.
import {syntaxPlugins, type Grammar, type Playback} from '../api'
import type {AdapterName} from './adapters'
import {byId} from './elements'

export interface View {
  adapter: AdapterName
  plugins: string[]
}

const checked = (name: string) =>
  Array.from(
    document.querySelectorAll<HTMLInputElement>(`input[name="${name}"]:checked`),
    (input) => input.value
  )

/** Makes a slider pick among `stops` and say its value. Returns a function that reads it. */
function slider(id: string, stops: number[], first: number, unit: (value: number) => string) {
  const input = byId(id, HTMLInputElement)
  const read = () => stops[input.valueAsNumber] ?? first
  function label() {
    const text = `${read().toLocaleString('en')} ${unit(read())}`
    byId(`${id}-value`, HTMLElement).textContent = text
    input.setAttribute('aria-valuetext', text)
  }
  input.max = String(stops.length - 1)
  input.valueAsNumber = stops.indexOf(first)
  input.addEventListener('input', label)
  label()
  return read
}

const speeds = [10, 25, 50, 100, 200, 400, 1000, 5000, 20_000, 100_000]
const sizes = [1, 2, 4, 8, 16, 32, 64, 256, 1024]
const speed = slider('speed', speeds, 200, () => 'chars/s')
const chunkSize = slider('chunk-size', sizes, 4, (size) => (size === 1 ? 'char' : 'chars'))

export const readPace = (): Omit<Playback, 'paused'> => ({speed: speed(), chunkSize: chunkSize()})

export const readGrammar = () =>
  ({
    dialect: checked('dialect')[0],
    pending: checked('pending')[0],
    syntax: syntaxPlugins.filter((name) => checked('plugin').includes(name))
  }) as Grammar

export const readView = (): View => ({
  adapter: checked('adapter')[0] as AdapterName,
  plugins: checked('plugin')
})
