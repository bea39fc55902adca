import {describe, expect, test} from 'vitest'
import {run, soon, start} from './run.js'

const env = {...process.env, FORCE_COLOR: undefined, FORCE_HYPERLINK: undefined}
const options = {entry: 'drip', env}
const ok = (stdout) => ({status: 0, stdout, stderr: ''})
const event = (delta) => `data: ${JSON.stringify({choices: [{index: 0, ...delta}]})}\n\n`
const text = '<think>Hm.</think>\n\n- Some **bold** $x^2$ [words][w]\n\n[w]: /w'

describe('drip', () => {
  test('is dripmark --format ansi', async () => {
    const expected = ok('┊ Reasoning\n┊ Hm.\n\n• Some bold x²\n  words (/w)\n')
    expect(await run(['--width', '16'], text, options)).toEqual(expected)
    expect(await run(['--format', 'ansi', '--width=16'], text, {env})).toEqual(expected)
  })

  test('reads a stream of diffs, and can hide reasoning', async () => {
    const {stdout} = await run(['--format', 'sse'], '<think>Hm.</think>**Yes**')
    expect(await run(['--from', 'sse', '--reasoning', 'hide'], stdout, options)).toEqual(
      ok('Yes\n')
    )
  })

  test("keeps the text before a provider's error, whose message cannot control the terminal", async () => {
    const input = `${event({delta: {content: '**Hi'}})}data: {"error":"Gone\\u001b[2J"}\n\n`
    const {status, stdout, stderr} = await run(['--from', 'sse'], input, options)
    expect([status, stdout]).toEqual([1, 'Hi\n'])
    expect(stderr).toMatch(/Gone\ufffd\[2J\n$/)
  })

  test('highlights code from the first line', async () => {
    const {stdout} = await run([], '```js\nconst a\n```', {
      ...options,
      env: {...env, FORCE_COLOR: '1'}
    })
    expect(stdout).toContain('\x1b[35mconst\x1b[39m a')
  })

  test('writes as the text arrives, and the rest at Ctrl+C', async () => {
    const command = start([], options)
    command.child.stdin.write('One.\n\nTwo')
    await soon(() => expect(command.stdout).toBe('One.\n'))
    command.child.kill('SIGINT')
    expect(await command.exited).toMatchObject({stdout: 'One.\n\nTwo\n', stderr: ''})
    expect(command.child.signalCode).toBe('SIGINT')
  })

  test('--format text leaves out markup, and reasoning unless it is asked for', async () => {
    expect(await run(['--format', 'text'], text)).toEqual(ok('• Some bold x^2 words\n'))
    const {stdout} = await run(['--format', 'text', '--reasoning', 'show'], text, options)
    expect(stdout).toBe('Hm.\n\n• Some bold x^2 words\n')
  })
})
