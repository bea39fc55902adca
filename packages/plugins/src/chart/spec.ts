// Reads a `chart` fence. Only the fields below get through, so the text sets no option of Chart.js.
import {isRecord} from '../shared/options'

const types = ['bar', 'line', 'area', 'pie', 'scatter', 'radar'] as const
const limits = {length: 200_000, series: 24, values: 5000, spokes: 100, magnitude: 1e100}

export interface Series {
  name: string
  values: (number | null)[]
  /** For a scatter chart: the x of each value. */
  positions: number[]
}

export interface Spec {
  type: (typeof types)[number]
  title: string
  labels: string[]
  /** For a scatter chart whose x has names: each position is an index into these. */
  categories?: string[]
  series: Series[]
  stacked: boolean
  legend: boolean
}

function need(valid: unknown, message: string): asserts valid {
  if (!valid) throw new Error(message)
}

function toText(value: unknown, name: string): string {
  need(typeof value === 'string' || typeof value === 'number', `"${name}" must be text`)
  return String(value)
}

function toNumber(value: unknown, name: string): number {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value
  need(typeof number === 'number' && !Number.isNaN(number), `"${name}" must hold numbers`)
  need(Math.abs(number) <= limits.magnitude, `"${name}" has a number that is too large`)
  return number
}

/** Throws an error that says what is wrong. `seriesLabel` names a series that has no name. */
export function readSpec(code: string, seriesLabel: string): Spec {
  need(code.length <= limits.length, `Longer than ${limits.length} characters`)
  let json: unknown
  try {
    json = JSON.parse(code)
  } catch {
    // Engines word this differently, and a server has to agree with the browser.
    throw new Error('Not valid JSON')
  }
  need(isRecord(json), 'Not a JSON object')
  const type = types.find((name) => name === json.type)
  need(type, `"type" must be one of ${types.join(', ')}`)
  const x = json.x ?? []
  const options = json.options ?? {}
  need(Array.isArray(x), '"x" must be a list')
  need(isRecord(options), '"options" must be an object')
  need(Array.isArray(json.series) && json.series.length > 0, '"series" must list {name, data}')
  need(json.series.length <= limits.series, `More than ${limits.series} series`)

  const places: unknown[][] = []
  let series = json.series.map((item: unknown, index) => {
    need(isRecord(item) && Array.isArray(item.data), 'Each series needs a list as its "data"')
    const name = toText(item.name ?? `${seriesLabel} ${index + 1}`, 'name')
    return readSeries(name, item.data, type === 'scatter' ? x : undefined, (places[index] = []))
  })
  const longest = Math.max(...series.map(({values}) => values.length))
  const length = Math.max(x.length, longest)
  need(longest > 0, 'There is no data')
  need(length * series.length <= limits.values, `More than ${limits.values} values`)
  const round = type === 'pie' || type === 'radar'
  need(!round || length <= limits.spokes, `More than ${limits.spokes} categories`)
  let labels = Array.from({length}, (_, index) => toText(x[index] ?? index + 1, 'x'))

  const categories = type === 'scatter' ? placePoints(series, places, x) : undefined

  if (type === 'pie') {
    const values = series.flatMap((item) => item.values)
    need(!values.some((value) => value !== null && value < 0), 'A pie has no negative values')
    // Models also write one series for each slice.
    if (x.length === 0 && longest === 1) {
      labels = series.map(({name}) => name)
      const slices = series.map((item) => item.values[0] ?? null)
      series = [{name: `${seriesLabel} 1`, values: slices, positions: []}]
    }
  }
  return {
    type,
    title: toText(json.title ?? '', 'title'),
    labels,
    ...(categories && {categories}),
    series,
    stacked: options.stacked === true,
    legend: Boolean(options.legend ?? (type === 'pie' || series.length > 1))
  }
}

/** With `x`, an item is a point: `[x, y]`, `{x, y}`, or a y that goes with the x at its index. */
function readSeries(
  name: string,
  data: unknown[],
  x: unknown[] | undefined,
  places: unknown[]
): Series {
  const series: Series = {name, values: [], positions: []}
  for (const [index, item] of data.entries()) {
    let value = item
    if (x) {
      let position = x[index] ?? index + 1
      if (Array.isArray(item)) [position, value] = item as [number, number]
      else if (isRecord(item)) [position, value] = [item.x as number, item.y]
      places.push(position)
    }
    series.values.push(value === null ? null : toNumber(value, 'data'))
  }
  return series
}

const isName = (value: unknown) => typeof value === 'string' && (!value.trim() || isNaN(+value))

/** Gives each point its position. If any x is a name, all are, and those names are returned. */
function placePoints(series: Series[], places: unknown[][], x: unknown[]): string[] | undefined {
  const all = places.flat()
  const names = all.some(isName) && new Set([...x, ...all].map((name) => toText(name, 'x')))
  const indexes = names && new Map([...names].map((name, index) => [name, index]))
  series.forEach((item, at) => {
    item.positions = places[at]!.map((place) =>
      indexes ? indexes.get(String(place))! : toNumber(place, 'x')
    )
  })
  return names ? [...names] : undefined
}
