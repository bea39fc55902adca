// Installs and builds what the benchmarks need, then runs each in a process of its own.
//
//   npm run bench -- [name ...] [--no-build] [--corpus answers.jsonl] [other flags to pass on]
import {spawnSync} from 'node:child_process'
import {existsSync, readdirSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'

const here = fileURLToPath(new URL('.', import.meta.url))
const usual = ['peers', 'engine', 'growth', 'calm', 'stop', 'unfenced', 'held', 'runaway', 'memory']
const needGc = ['runaway', 'memory']

const fileOf = (name) => [join(here, `${name}.js`), join(here, name, 'run.js')].find(existsSync)
const known = [...new Set(readdirSync(here).map((name) => name.replace(/\.js$/, '')))].filter(
  (name) => fileOf(name) && !['run', 'support'].includes(name)
)

function fail(message) {
  console.error(message)
  process.exit(2)
}

function run(command, args, options) {
  const {status, error} = spawnSync(command, args, {stdio: 'inherit', ...options})
  if (error) throw error
  return status === 0
}

const args = process.argv.slice(2).flatMap((arg) => arg.split(/(?<=^--corpus)=/))
const firstFlag = args.findIndex((arg) => arg.startsWith('-'))
const names = args.splice(0, firstFlag < 0 ? args.length : firstFlag)
const unknown = names.find((name) => !known.includes(name))
if (unknown) fail(`There is no benchmark "${unknown}". Choose from: ${known.join(', ')}.`)

const corpus = args.indexOf('--corpus') + 1
if (corpus > 0) {
  if (!args[corpus]) fail('--corpus needs a file of JSON lines, each with a `text`.')
  // npm runs scripts in the root, wherever it was called from.
  args[corpus] = resolve(process.env.INIT_CWD ?? '.', args[corpus])
  if (!existsSync(args[corpus])) fail(`The corpus ${args[corpus]} does not exist.`)
}

if (!args.includes('--no-build') && !run(process.execPath, [join(here, '../scripts/setup.js')])) {
  fail('The workspace did not build.')
}
const chosen = names.length > 0 ? names : usual
for (const name of chosen.filter((name) => name === 'peers' || name === 'terminal')) {
  // Without peer dependencies, so that every contender gets the workspace's React.
  const flags = ['--no-package-lock', '--legacy-peer-deps', '--no-audit', '--no-fund']
  const options = {cwd: join(here, name), shell: process.platform === 'win32'}
  if (!run('npm', ['install', '--prefer-offline', ...flags], options)) {
    fail('The peers could not be installed.')
  }
}

const passed = args.filter((arg) => arg !== '--no-build')
const failed = chosen.filter((name) => {
  console.log(`\n## ${name}\n`)
  const node = needGc.includes(name) ? ['--expose-gc'] : []
  return !run(process.execPath, [...node, fileOf(name), ...passed])
})
if (failed.length > 0) fail(`\nFailed: ${failed.join(', ')}`)
