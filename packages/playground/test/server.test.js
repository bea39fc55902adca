import {once} from 'node:events'
import {readFileSync} from 'node:fs'
import {get} from 'node:http'
import {json} from 'node:stream/consumers'
import {parse} from '@dripmark/core'
import {connect} from '@dripmark/server/client'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {launch} from './launch.js'

let server
beforeAll(async () => {
  server = await launch()
})
afterAll(() => server.stop())

const headers = {'content-type': 'application/json'}
const send = (id, body, method = 'POST') =>
  fetch(`${server.origin}/api/streams/${id}`, {
    method,
    headers,
    body: typeof body === 'string' ? body : JSON.stringify(body)
  })

describe('starting', () => {
  test('moves on from a taken port, and says so', async () => {
    const {port} = new URL(server.origin)
    const second = await launch(port)
    try {
      expect(second.output).toContain(`Port ${port} is taken.`)
      expect(second.origin).not.toBe(server.origin)
      expect(await (await fetch(second.origin)).text()).toContain('Dripmark playground')
    } finally {
      await second.stop()
    }
  })

  test.each(['http', '70000'])('refuses PORT=%s', async (port) => {
    const failed = await launch(port)
    expect(failed.output).toContain(`PORT must be a whole number from 0 to 65535, but is "${port}"`)
    expect(failed.exitCode()).toBe(1)
  })
})

describe('streams', () => {
  test('a bundled answer arrives exactly, cut into single code units', async () => {
    const samples = await (await fetch(`${server.origin}/api/samples`)).json()
    const {text} = samples.find(({name}) => name === 'languages')
    expect(text).toBe(
      readFileSync(new URL('../../../samples/languages.md', import.meta.url), 'utf8')
    )
    const message = connect(send('exact', {text, speed: 1_000_000, chunkSize: 1, dialect: 'gfm'}))
    await message.finished
    expect(message.status).toBe('done')
    expect(message.blocks).toEqual(parse(text, {dialect: 'gfm'}))
  })

  test('a paused stream holds its id until its client leaves', async () => {
    const response = await send('left', {text: 'Hello', paused: true})
    const running = async () => (await (await send('left', {}, 'PATCH')).json()).running
    expect(await running()).toBe(true)
    expect((await send('left', {text: 'Again'})).status).toBe(409)
    await response.body.cancel()
    await expect.poll(running, {timeout: 60_000}).toBe(false)
  })
})

describe('bad input', () => {
  test.each([
    ['a huge body', {text: 'a'.repeat(5_000_000)}, 413, 'The limit is 4 MB'],
    ['bad JSON', '{"text":', 400, 'The body is not JSON'],
    ['no object', 'null', 400, 'must be a JSON object'],
    ['no text', {}, 400, '`text` must be a string'],
    ['a speed of 0', {text: 'a', speed: 0}, 400, '`speed` must be a whole number'],
    ['half a chunk', {text: 'a', chunkSize: 0.5}, 400, '`chunkSize` must be a whole number'],
    ['a part with no place', {text: 'a', parts: [{}]}, 400, 'a whole `offset`'],
    ['unknown syntax', {text: 'a', syntax: ['rst']}, 400, 'an array of latex and smiles'],
    ['an unknown dialect', {text: 'a', dialect: 'rst'}, 400, '`dialect` cannot be']
  ])('%s', async (_name, body, status, message) => {
    const response = await send('bad', body)
    expect(response.status).toBe(status)
    expect((await response.json()).error).toContain(message)
  })

  test('a form is refused', async () => {
    const response = await fetch(`${server.origin}/api/streams/a`, {method: 'POST', body: '{}'})
    expect(response.status).toBe(415)
  })

  // `fetch` would resolve the dots before it sends them.
  test.each([
    ['/../server.js', 403, "outside the playground's folder"],
    ['/..%2f..%2fpackage.json', 403, "outside the playground's folder"],
    ['/%zz', 400, 'broken percent escape'],
    ['/a%00', 400, 'null character'],
    ['/chunks', 404, 'There is no /chunks'],
    ['/api/streams/a', 405, 'takes POST or PATCH']
  ])('GET %s', async (path, status, message) => {
    const [response] = await once(get(server.origin, {path}), 'response')
    expect(response.statusCode).toBe(status)
    expect((await json(response)).error).toContain(message)
  })
})
