// A mock provider and our server on loopback, read by Chromium's own `EventSource` and by `connect`.
import {text as readText} from 'node:stream/consumers'
import {applyDiffs, parse} from '@dripmark/core'
import {readModelStream, toSseResponse} from '@dripmark/server'
import {writeResponse} from '@dripmark/server/node'
import {afterAll, beforeAll, describe, expect, onTestFinished, test, vi} from 'vitest'
import {hasBrowser, launchBrowser} from '../support/browser.js'
import {bundle, workspace} from '../support/bundle.js'
import {cut} from '../support/random.js'
import {chatEvent, listen} from './http.js'

const text =
  ' # Hé 😀\r\n\r\nSee [x] and **this**.  \nNext\n\n```\n\ndata: a\n\n```\n\n[x]: /y\n\n '
const stdin = {contents: "export * from '@dripmark/server/client'", resolveDir: workspace}
const client = await bundle({stdin})

test('the client holds no parser', () => {
  expect(client).toContain('function applyDiffs')
  expect(client).not.toMatch(/micromark|mdast-util/)
})

describe.skipIf(!hasBrowser)('in Chromium', () => {
  let browser
  beforeAll(async () => {
    browser = await launchBrowser()
  })
  afterAll(() => browser?.close())

  /** The first connection breaks in the middle of an event, halfway through the answer. */
  async function open(mode) {
    const requests = []
    const provider = await listen((_, response) => {
      response.write(chatEvent({reasoning_content: 'Hm '}))
      for (const content of cut(text, 2 + requests.length)) response.write(chatEvent({content}))
      response.end(chatEvent({}, 'stop') + 'data: [DONE]\n\n')
    })
    const origin = await listen(async (request, response) => {
      if (request.url === '/client.js') {
        return response.setHeader('content-type', 'text/javascript').end(client)
      }
      if (request.url !== '/chat') return response.setHeader('content-type', 'text/html').end()
      const {'last-event-id': lastEventId, authorization} = request.headers
      requests.push({lastEventId, authorization, body: await readText(request)})
      const events = toSseResponse(readModelStream(fetch(provider)), {mode, lastEventId})
      if (requests.length > 1) return writeResponse(events, response)
      const body = await events.text()
      await writeResponse(new Response(body.slice(0, body.length * 0.6), events), response)
    })
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    await page.goto(origin)
    return {page, requests}
  }

  test.each(['diffs', 'blocks', 'text'])('EventSource resumes %s, and stops', async (mode) => {
    const {page, requests} = await open(mode)
    const got = await page.evaluate(async () => {
      const source = new EventSource('/chat')
      const got = {start: [], resume: [], diffs: [], block: [], text: [], reasoning: [], end: []}
      for (const name in got) {
        source.addEventListener(name, ({data}) => got[name].push(JSON.parse(data)))
      }
      await new Promise((resolve) => {
        source.onerror = () => source.readyState === EventSource.CLOSED && resolve()
      })
      return got
    })

    expect(requests.map(({lastEventId}) => lastEventId)).toEqual([
      undefined,
      expect.any(String),
      'end'
    ])
    expect(got).toMatchObject({
      start: [{version: 1, mode}],
      resume: [{version: 1, mode}],
      reasoning: ['Hm '],
      end: [{reason: 'stop', truncated: false}]
    })
    const blocks = parse(text)
    if (mode === 'diffs') expect(applyDiffs([], got.diffs.flat())).toEqual(blocks)
    if (mode === 'text') expect(got.text.join('')).toBe(text)
    if (mode !== 'blocks') return
    expect(got.block.map(({key}) => key)).toEqual(blocks.map(({key}) => key))
    expect(got.block[2].markdown).toBe('```\n\ndata: a\n\n```')
  })

  test('an EventSource that is left open starts no second answer', async () => {
    const requests = {'/default': 0, '/resumable': 0}
    const origin = await listen(({url}, response) => {
      if (!(url in requests)) return response.setHeader('content-type', 'text/html').end()
      requests[url]++
      void writeResponse(
        toSseResponse('Hi', url === '/default' ? {} : {lastEventId: null}),
        response
      )
    })
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    await page.goto(origin)
    // The second route invites its client back each second, and so serves as the clock. Without a
    // `retry`, Chromium waits for three.
    await page.evaluate(
      (urls) => urls.forEach((url) => new EventSource(url)),
      Object.keys(requests)
    )
    await vi.waitFor(() => expect(requests['/resumable']).toBeGreaterThan(4), {timeout: 60_000})
    expect(requests['/default']).toBe(1)
  })

  test('connect resumes a POST with headers', async () => {
    const {page, requests} = await open('diffs')
    // As a string, since the test runner would rewrite `import`.
    const result = await page.evaluate(`import('/client.js').then(async ({connect}) => {
      const message = connect('/chat', {method: 'POST', body: 'Hi', headers: {authorization: 'me'}})
      await message.finished
      return {blocks: message.blocks, status: message.status, reasoning: message.reasoning}
    })`)
    expect(result).toEqual({blocks: parse(text), status: 'done', reasoning: 'Hm '})
    expect(requests).toEqual([
      {authorization: 'me', body: 'Hi'},
      {authorization: 'me', body: 'Hi', lastEventId: expect.any(String)}
    ])
  })
})
