// A mock provider, our server and clients, all over real HTTP on loopback.
import {once} from 'node:events'
import {get} from 'node:http'
import * as http2 from 'node:http2'
import {text as readText} from 'node:stream/consumers'
import {setTimeout as sleep} from 'node:timers/promises'
import {parse} from '@dripmark/core'
import {readModelStream, toSseResponse} from '@dripmark/server'
import {connect} from '@dripmark/server/client'
import {writeResponse} from '@dripmark/server/node'
import {expect, onTestFinished, test, vi} from 'vitest'
import {chatEvent, listen} from './http.js'

const soon = (check) => vi.waitFor(check, {timeout: 30_000, interval: 5})

/** Our server in front of a provider. */
async function relay(provide) {
  const provider = await listen(provide)
  return listen(async (request, response) => {
    const upstream = fetch(provider, {method: 'POST', body: await readText(request)})
    await writeResponse(toSseResponse(readModelStream(upstream)), response)
  })
}

test('blocks reach the client while the provider is still writing', async () => {
  let provider
  const url = await relay(async (request, response) => {
    provider = response
    response.write(chatEvent({reasoning: 'Hm'}) + chatEvent({content: await readText(request)}))
  })
  const message = connect(url, {method: 'POST', body: '# Hé 😀\n\nSome '})
  await soon(() => expect(message.blocks[0]).toEqual(parse('# Hé 😀')[0]))
  expect(message).toMatchObject({status: 'streaming', reasoning: 'Hm'})
  provider.end(chatEvent({content: '**words'}, 'length') + 'data: [DONE]\n\n')
  await message.finished
  expect(message.blocks).toEqual(parse('# Hé 😀\n\nSome **words'))
  expect(message.finish).toEqual({reason: 'length', truncated: true})
})

test("a provider's refusal reaches the client", async () => {
  const message = connect(await relay((_, out) => out.writeHead(401).end('{"error":"No key"}')))
  await message.finished
  expect(message.error.message).toBe('The provider answered 401 Unauthorized: No key')
})

test('a provider that dies leaves the text so far', async () => {
  let provider
  const url = await relay((_, out) => (provider = out).write(chatEvent({content: 'One.\n\n`two'})))
  const message = connect(url)
  await soon(() => expect(message.blocks).not.toEqual([]))
  provider.destroy()
  await message.finished
  expect(message.blocks).toEqual(parse('One.\n\n`two'))
  expect(message.error.message).toMatch(/interrupted/)
})

test('a client that leaves closes the connection to a silent provider', async () => {
  let provider
  const url = await relay((_, out) => (provider = out).write(chatEvent({content: 'One two '})))
  const message = connect(url)
  await soon(() => expect(message.blocks).not.toEqual([]))
  expect(provider.destroyed).toBe(false)
  message.close()
  await soon(() => expect(provider.destroyed).toBe(true))
})

test('a client that left before the response began cancels the source too', async () => {
  const cancel = vi.fn()
  const url = await listen(async (_, response) => {
    request.destroy()
    await once(response, 'close')
    await writeResponse(toSseResponse(new ReadableStream({cancel})), response)
  })
  const request = get(url).on('error', () => {})
  await soon(() => expect(cancel).toHaveBeenCalled())
})

test('a stalled client stalls the provider, and loses nothing when it reads on', async () => {
  const event = chatEvent({reasoning: 'x'.repeat(50_000)})
  const most = 4000
  let written = 0
  let stop = false
  const url = await relay(async (_, response) => {
    while (written < most && !stop) {
      written++
      if (!response.write(event)) await once(response, 'drain')
    }
    response.end('data: [DONE]\n\n')
  })
  const [response] = await once(get(url), 'response')
  for (let seen = -1; seen !== written || written === 0; await sleep(300)) seen = written
  // What did get written fills the sockets' buffers.
  expect(written).toBeLessThan(most / 2)
  stop = true
  let reasoning = 0
  for await (const chunk of response) {
    for (let at = 0; at < chunk.length; at++) if (chunk[at] === 'x'.charCodeAt(0)) reasoning++
  }
  // Ids may hold the letter too.
  expect(Math.floor(reasoning / 50_000)).toBe(written)
})

test('events that are ready together go in one write', async () => {
  let write
  const words = Array.from({length: 40}, () => 'word ')
  const url = await listen((_, response) => {
    write = vi.spyOn(response, 'write')
    void writeResponse(toSseResponse(words), response)
  })
  expect(await (await fetch(url)).text()).toBe(await toSseResponse(words).text())
  expect(write.mock.calls.length).toBeLessThan(3)
})

test("the greeting comes before an app's own writes", async () => {
  const url = await listen((_, response) => {
    function* source() {
      response.write(': mine\n\n')
      yield 'Hi'
    }
    void writeResponse(toSseResponse(source()), response)
  })
  expect(await (await fetch(url)).text()).toMatch(/^retry: \d+\nevent: start\n.+\n.+\n\n: mine/)
})

test('the helper writes status, cookies and body, also over HTTP/2', async () => {
  const headers = ['a=1', 'b=2'].map((cookie) => ['set-cookie', cookie])
  const server = http2.createServer((_, response) => {
    void writeResponse(new Response('Hi', {status: 201, headers}), response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const client = http2.connect(`http://127.0.0.1:${server.address().port}`)
  onTestFinished(() => (client.destroy(), server.close()))
  const request = client.request()
  const [received] = await once(request, 'response')
  expect(received).toMatchObject({':status': 201, 'set-cookie': ['a=1', 'b=2']})
  expect(await readText(request)).toBe('Hi')
})
