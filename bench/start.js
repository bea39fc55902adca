// The CPU time of a new process that imports a library and writes its first answer as HTML.
import {execFileSync} from 'node:child_process'
import {flags, median, readCorpus, table} from './support.js'
import {here, installPeers} from './ui/support.js'

installPeers()
const texts = readCorpus().sort((a, b) => a.length - b.length)
const text = texts[texts.length >> 1]
const programs = {
  'markdown-it': "(await import('markdown-it')).default({linkify: true}).render(text)",
  marked: "(await import('marked')).marked.parse(text)",
  Dripmark: "(await import('@dripmark/render')).toHtml(text)"
}

/** Milliseconds for the whole process, and for what comes after Node's own start. */
function measure(program) {
  const code = `
    const cpu = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000
    const [text, start] = [process.argv[1].slice(1), cpu()]
    if (!${program}) throw new Error('No HTML')
    console.log(JSON.stringify([cpu(), cpu() - start]))`
  const args = ['--input-type=module', '--eval', code, `.${text}`]
  return JSON.parse(execFileSync(process.execPath, args, {cwd: here}))
}

const turns = Array.from({length: flags.runs * 3}, () => Object.values(programs).map(measure))
const medianOf = (row, column) => median(turns.map((turn) => turn[row][column]))
const cell = (row, column) =>
  `${medianOf(row, column).toFixed(0)} (${(medianOf(row, column) / medianOf(0, column)).toFixed(2)}×)`
table(
  `Import and a first answer of ${text.length} characters`,
  Object.keys(programs).map((name, row) => ({
    '': name,
    'ms of CPU': cell(row, 0),
    "without Node's start": cell(row, 1)
  }))
)
