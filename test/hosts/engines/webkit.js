// WebKitGTK, through the six WebDriver commands that the suite needs. It has no headless mode.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {createServer} from 'node:net'
import {vi} from 'vitest'
import {findProgram} from './programs.js'

const packages = {WebKitWebDriver: 'webkit2gtk-driver', 'xvfb-run': 'xvfb', xauth: 'xauth'}
const keyCodes = {Control: '\ue009', Enter: '\ue007', Escape: '\ue00c'}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const {port} = server.address()
  await once(server.close(), 'close')
  return port
}

async function launch() {
  const port = await freePort()
  // In a process group of its own, so that the display and the browser end with it.
  const driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe']
  })
  const stop = () => driver.exitCode ?? process.kill(-driver.pid)
  let log = ''
  driver.stderr.on('data', (data) => (log += data))

  async function send(method, path, body) {
    const url = `http://127.0.0.1:${port}${path}`
    const response = await fetch(url, {method, body: JSON.stringify(body)})
    const {value} = await response.json()
    if (!response.ok) throw new Error(`${value.error}: ${value.message}\n${log}`)
    return value
  }

  let session
  try {
    await vi.waitFor(() => send('GET', '/status'), {timeout: 60_000, interval: 200})
    const capabilities = {alwaysMatch: {timeouts: {script: 150_000}}}
    session = `/session/${(await send('POST', '/session', {capabilities})).sessionId}`
  } catch (error) {
    stop()
    throw error
  }
  const act = (source) => send('POST', `${session}/actions`, {actions: [source]})
  const strokes = (type, keys) => keys.map((key) => ({type, value: keyCodes[key] ?? key}))
  return {
    open: (url) => send('POST', `${session}/url`, {url}),
    evaluate: (expression) =>
      send('POST', `${session}/execute/sync`, {script: `return ${expression}`, args: []}),
    click: (x, y) =>
      act({
        type: 'pointer',
        id: 'mouse',
        actions: [
          {type: 'pointerMove', x, y},
          {type: 'pointerDown', button: 0},
          {type: 'pointerUp', button: 0}
        ]
      }),
    press: (...keys) =>
      act({
        type: 'key',
        id: 'keyboard',
        actions: [...strokes('keyDown', keys), ...strokes('keyUp', keys.reverse())]
      }),
    screenshot: async () => Buffer.from(await send('GET', `${session}/screenshot`), 'base64'),
    close: () => send('DELETE', session).finally(stop)
  }
}

export const webkit = {
  name: 'WebKit',
  missing: Object.entries(packages)
    .flatMap(([program, name]) => (findProgram(program) ? [] : name))
    .join(' '),
  launch
}
