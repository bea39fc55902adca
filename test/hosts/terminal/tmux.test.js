import {execFileSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {open} from 'node:fs/promises'
import {join} from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {toAnsi} from '@dripmark/terminal'
import {describe, expect, onTestFinished, test} from 'vitest'
import {root} from '../../../scripts/packages.js'
import {cut} from '../../support/random.js'
import {temporaryFolder} from '../shell.js'
import {hasTmux, startShell} from './tmux.js'

const folder = temporaryFolder()
const sample = (name) => readFileSync(join(root, `samples/${name}.md`), 'utf8')
const numbers = Array.from({length: 50}, (_, at) => at + 1).join('\n')
const words = (from, to) => Array.from({length: to - from}, (_, at) => `word${from + at}`)

/** Runs `drip` under some history. The test plays the model, through a named pipe. */
async function startDrip(name, columns, rows) {
  const shell = startShell(folder, columns, rows)
  const path = join(folder, name)
  execFileSync('mkfifo', [path])
  shell.type(`seq 50; node packages/cli/dist/drip.js < ${path}`)
  const pipe = await open(path, 'w')
  onTestFinished(() => pipe.close())
  async function send(text) {
    for (const chunk of cut(Buffer.from(text), 40)) {
      await pipe.write(chunk)
      await setTimeout(20)
    }
  }
  return {...shell, send, end: () => pipe.close()}
}

describe.skipIf(!hasTmux)('in tmux', () => {
  test('drip draws a long answer under the history, with code that can be copied', async () => {
    const {send, end, text, waitFor} = await startDrip('long', 60, 15)
    const answer = `${sample('code')}\n\n${sample('math')}`
    await send('Start')
    await waitFor(/Start/)
    await send(`\n\n${answer}`)
    await end()
    await waitFor(/\n\$$/)
    const expected = toAnsi(`Start\n\n${answer}`, {width: 60, color: false})
    expect(text().slice(text().indexOf(numbers))).toBe(`${numbers}\n${expected}\n$`)
  })

  test('drip survives resizes and Ctrl+C', async () => {
    const {send, tmux, text, type, waitFor} = await startDrip('resized', 70, 15)
    for (const [step, columns] of [31, 90, 45].entries()) {
      await send(`${step ? ' ' : '**'}${words(step * 60, step * 60 + 60).join(' ')}`)
      await waitFor(new RegExp(`word${step * 60 + 59}`))
      tmux('resize-window', '-x', `${columns}`, '-y', `${10 + step * 3}`)
      // tmux tells the program of a new size at most four times a second.
      await setTimeout(1000)
    }
    tmux('send-keys', 'C-c')
    await waitFor(/\n\$$/)
    type('echo "status $?"')
    await waitFor(/status 130/)
    expect(text()).toContain(numbers)
    expect(text().match(/word\d+/g)).toEqual(words(0, 180))
    expect(text('-e').split('\n')).toContain('status 130')
    expect(tmux('display', '-p', '#{cursor_flag}')).toBe('1\n')
  })

  test('the Ink chat leaves the history alone', async () => {
    const {tmux, text, type, waitFor} = startShell(folder, 60, 15)
    type('seq 50; node examples/ink-chat/chat.js')
    await waitFor(/Ask anything/)
    tmux('send-keys', 'code')
    await waitFor(/> code/)
    tmux('send-keys', 'Enter')
    await waitFor(/\n> code\n[^]*Ask anything/)
    const expected = toAnsi(sample('code'), {width: 60, color: false})
    expect(text().slice(text().indexOf(numbers), text().lastIndexOf('╭'))).toBe(
      `${numbers}\n> code\n\n${expected}\n\n`
    )
  })
})
