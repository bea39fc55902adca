// The terminal renderer beside its peers, and how the cost of one open block grows with its size.
// `--shape 'table|fence'` runs only the shapes whose name matches that.
import {cut} from '../../test/support/random.js'
import {shapes} from '../../test/support/shapes.js'
import {flags, median, readCorpus, table} from '../support.js'

// The peers read this when they load.
process.env.FORCE_COLOR = '1'
const {createStream} = await import('@dripmark/core')
const {mount, toAnsi, toAnsiAsync} = await import('@dripmark/terminal')
const {render} = await import('markdansi')
const {Marked} = await import('marked')
const {markedTerminal} = await import('marked-terminal')

/** As `race`, but in CPU time, and a task may be async. */
async function race(tasks, runs = Math.min(3, Number(flags.runs))) {
  const times = Object.fromEntries(Object.keys(tasks).map((name) => [name, []]))
  for (let run = 0; run <= runs; run++) {
    for (const [name, task] of Object.entries(tasks)) {
      const start = process.cpuUsage()
      await task()
      const {user, system} = process.cpuUsage(start)
      if (run > 0) times[name].push((user + system) / 1000)
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, list]) => [name, median(list)]))
}

async function finished() {
  const corpus = readCorpus()
  const answers = corpus.filter((_, index) => index % Math.ceil(corpus.length / 150) === 0)
  const options = {width: 80, color: true, hyperlinks: false}
  const marked = new Marked(markedTerminal({width: 80, reflowText: true}))
  const each = (draw) => async () => {
    for (const text of answers) await draw(text)
  }
  // marked-terminal's highlighter complains of each language that it does not know.
  const {error} = console
  console.error = () => {}
  const times = await race({
    toAnsi: each((text) => toAnsi(text, options)),
    'toAnsiAsync, with Shiki': each((text) => toAnsiAsync(text, options)),
    'marked-terminal, with highlight.js': each((text) => marked.parse(text)),
    markdansi: each((text) => render(text, options))
  })
  console.error = error
  const rows = Object.entries(times).map(([renderer, time]) => ({
    renderer,
    'ms per answer': (time / answers.length).toFixed(2),
    ratio: (time / times.toAnsi).toFixed(1)
  }))
  table(`${answers.length} finished answers at 80 columns`, rows)
}

/** Draws with `schedule: 'sync'`, on a screen of 80 by 24. Returns the bytes that were written. */
function stream(chunks) {
  let bytes = 0
  const write = (text) => (bytes += Buffer.byteLength(text))
  const source = createStream()
  const options = {schedule: 'sync', color: true, hyperlinks: false, highlight: false}
  mount({write, isTTY: true, columns: 80, rows: 24}, source, options)
  for (const chunk of chunks) source.feedChunk(chunk)
  source.flush()
  return bytes
}

async function growth() {
  const rows = []
  for (const [shape, make] of Object.entries(shapes)) {
    if (!new RegExp(flags.shape ?? '').test(shape)) continue
    const [small, large] = [1e4, 1e5].map((size) => cut(make(size), 4))
    const bytes = {}
    const times = await race({
      small: () => Array.from({length: 3}, () => (bytes.small = stream(small))),
      large: () => (bytes.large = stream(large))
    })
    rows.push({
      shape,
      'µs per chunk at 100 KB': ((times.large * 1000) / large.length).toFixed(0),
      'time, 10 to 100 KB': (times.large / (times.small / 3)).toFixed(1),
      'bytes, 10 to 100 KB': (bytes.large / bytes.small).toFixed(1),
      'bytes per chunk': (bytes.large / large.length).toFixed(0)
    })
  }
  table('One open block, in chunks of 4 characters', rows)
}

if (!flags.shape) await finished()
await growth()
