import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {fileURLToPath} from 'node:url'
import {onTestFinished, vi} from 'vitest'

const pathOf = (name) => fileURLToPath(new URL(`../dist/${name}.js`, import.meta.url))

/** Starts the command. `stdout` and `stderr` grow as it writes. */
export function start(args, {entry = 'index', ...options} = {}) {
  const child = spawn(process.execPath, [pathOf(entry), ...args], options)
  onTestFinished(() => child.kill())
  const state = {child, stdout: '', stderr: ''}
  for (const name of ['stdout', 'stderr']) {
    child[name]?.setEncoding('utf8').on('data', (text) => (state[name] += text))
  }
  child.stdin?.on('error', () => {})
  state.exited = once(child, 'close').then(([status]) => {
    return {status, stdout: state.stdout, stderr: state.stderr}
  })
  return state
}

export function run(args, input = '', options) {
  const {child, exited} = start(args, options)
  child.stdin.end(input)
  return exited
}

export const soon = (check) => vi.waitFor(check, {timeout: 30_000, interval: 10})
