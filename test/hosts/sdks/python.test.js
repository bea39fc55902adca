// The manual's Python backend, run by python3 and read by `connect`.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {readFileSync} from 'node:fs'
import {createStream, parse} from '@dripmark/core'
import {connect} from '@dripmark/server/client'
import {expect, onTestFinished, test, vi} from 'vitest'

const page = readFileSync(new URL('../../../docs/server.md', import.meta.url), 'utf8')
const [, recipe] = /```python\n([^]+?)\nif __name__/.exec(page)

/** Starts the recipe on a free port, after the `changes` that an app would make. */
async function serve(changes = '') {
  const start = `server = ThreadingHTTPServer(("127.0.0.1", 0), Chat)
print(server.server_address[1], flush=True)
server.serve_forever()`
  const python = spawn('python3', ['-c', [recipe, changes, start].join('\n')])
  onTestFinished(() => python.kill())
  const [port] = await once(python.stdout, 'data')
  return `http://127.0.0.1:${parseInt(port)}/`
}

const ask = (url, body, options) =>
  connect(url, {method: 'POST', body, parser: createStream, retryDelay: 0, ...options})
const ended = async (message) => (await message.finished, message)

test('answers', async () => {
  const {status, finish, blocks} = await ended(ask(await serve(), 'Why 😀?'))
  expect([status, finish.reason]).toEqual(['done', 'stop'])
  expect(blocks).toEqual(parse('You asked: **Why 😀?**'))
})

test('resumes, whenever the connection drops', async () => {
  const text = '# Hé 😀\r\n\r\n- one\n- two'
  const url = await serve('RESUMABLE = True\ndef ask_model(prompt): yield from prompt')
  const dropping = vi.fn(async (...request) => {
    const events = (await (await fetch(...request)).text()).split(/(?<=\n\n)/)
    return new Response(events.slice(0, 6).join(''))
  })
  const {status, blocks} = await ended(ask(url, text, {fetch: dropping}))
  expect([status, blocks]).toEqual(['done', parse(text)])
  expect(dropping.mock.calls.length).toBeGreaterThan(3)
})

test('keeps the text before a failure, and its cause to itself', async () => {
  const url = await serve('def ask_model(prompt):\n  yield prompt\n  raise OSError("Secret")')
  const {error, blocks} = await ended(ask(url, 'It is $5'))
  expect([error.message, blocks]).toEqual(['The model failed.', parse('It is $5')])
})

test('streams, and Stop keeps what had arrived', async () => {
  const url = await serve('import time\ndef ask_model(prompt):\n  yield prompt\n  time.sleep(600)')
  const message = ask(url, 'It is $5')
  await vi.waitFor(() => expect(message.blocks).not.toEqual([]), {timeout: 60_000})
  message.close()
  expect(message.blocks).toEqual(parse('It is $5'))
})
