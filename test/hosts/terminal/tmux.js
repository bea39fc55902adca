import {execFileSync, spawnSync} from 'node:child_process'
import {join} from 'node:path'
import {onTestFinished, vi} from 'vitest'
import {root} from '../../../scripts/packages.js'
import {env} from '../shell.js'

export const hasTmux = !spawnSync('tmux', ['-V']).error

if (!hasTmux) {
  if (process.env.CI === 'true') throw new Error('tmux is not installed.')
  console.warn('tmux is not installed. The tests that need it are skipped.')
}

/** A shell in a tmux server of its own, whose socket is in `folder`. */
export function startShell(folder, columns, rows) {
  const unset = {CI: undefined, FORCE_COLOR: undefined, NO_COLOR: undefined, TMUX: undefined}
  const options = {cwd: root, env: {...env, ...unset}, encoding: 'utf8'}
  const socket = join(folder, `tmux-${process.hrtime.bigint()}`)
  const tmux = (...args) =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', socket, ...args], options)
  tmux('new-session', '-d', '-x', `${columns}`, '-y', `${rows}`, "PS1='$ ' bash --norc --noprofile")
  onTestFinished(() => tmux('kill-server'))
  /** The history and the screen, as they would be copied. */
  const text = (...flags) =>
    tmux('capture-pane', '-p', '-J', '-S', '-', ...flags)
      .replace(/ +$/gm, '')
      .trimEnd()
  const waitFor = (pattern) =>
    vi.waitUntil(() => pattern.test(text()), {timeout: 45_000, interval: 100})
  return {tmux, text, waitFor, type: (line) => tmux('send-keys', line, 'Enter')}
}
