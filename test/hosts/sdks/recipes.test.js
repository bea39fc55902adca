// The recipes of the manual, taken from its pages and run.
import {once} from 'node:events'
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {createAnthropic} from '@ai-sdk/anthropic'
import {createSplitter, parse} from '@dripmark/core'
import {connect} from '@dripmark/server/client'
import {GoogleGenAI} from '@google/genai'
import {transform} from 'esbuild'
import {Hono} from 'hono'
import {afterAll, describe, expect, onTestFinished, test, vi} from 'vitest'
import {examples} from '../../docs/examples.js'
import {cut} from '../../support/random.js'
import {provider, soon} from './mock.js'
import * as wires from './wires/index.js'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const folder = mkdtempSync(here('.recipes-'))
afterAll(() => rmSync(folder, {recursive: true}))
let count = 0

/** The one example that holds `mark`. Given the mock's `url`, the mark is the address that it replaces. */
async function recipe(page, mark, url = mark) {
  const found = examples.filter(({place, code}) => place.startsWith(page) && code.includes(mark))
  expect(found).toHaveLength(1)
  const file = join(folder, `${count++}.js`)
  writeFileSync(file, (await transform(found[0].code.replace(mark, url), {loader: 'ts'})).code)
  return import(file)
}

const route = (...args) => recipe('docs/server.md', ...args)
const handler = (respond, client) => (url, init) => respond(new Request(url, init), client)

// Each gives a function like `fetch` that asks the recipe.
const routes = {
  'node:http': [
    wires.ollama,
    async (url) => {
      const {server} = await route('http://localhost:11434', url)
      await once(server.listen(0, '127.0.0.1'), 'listening')
      onTestFinished(() => (server.close(), server.closeAllConnections()))
      return (_, init) => fetch(`http://127.0.0.1:${server.address().port}`, init)
    }
  ],
  Hono: [
    wires.chat,
    async (url) => {
      const {POST} = await route('https://api.openai.com', url)
      return new Hono().post('/chat', (context) => POST(context.req.raw)).request
    }
  ],
  'the AI SDK': [
    wires.anthropic,
    async (baseURL) => {
      const model = createAnthropic({apiKey: 'dummy', baseURL})('claude-sonnet-4-5')
      return handler((await route('streamText(')).respond, model)
    }
  ],
  Gemini: [
    wires.gemini,
    async (baseUrl) => {
      const client = new GoogleGenAI({apiKey: 'dummy', vertexai: false, httpOptions: {baseUrl}})
      return handler((await route('GoogleGenAI')).respond, client)
    }
  ]
}

describe.each(Object.entries(routes))('the recipe for %s', (_, [wire, serve]) => {
  const address = 'http://127.0.0.1/chat'
  const init = {method: 'POST', body: 'Why?'}

  test('answers once, however often a client comes back', async () => {
    const mock = await provider(wire, [wire.text(wires.plain)])
    const ask = await serve(mock.url)
    const body = await (await ask(address, init)).text()
    const message = connect(new Response(body))
    await message.finished
    expect([message.status, message.blocks]).toEqual(['done', parse(wires.plain.join(''))])
    for (const [, id] of body.matchAll(/^id: (.+)/gm)) {
      expect((await ask(address, {...init, headers: {'last-event-id': id}})).status).toBe(204)
    }
    expect(mock.requests).toBe(1)
  })

  test('stops the model when the client leaves', async () => {
    const mock = await provider(wire, [wire.half], {hold: true})
    const message = connect(address, {...init, fetch: await serve(mock.url)})
    await soon(() => expect(message.blocks).not.toEqual([]))
    message.close()
    await soon(() => expect(mock.closed).toBe(1))
  })
})

test("the generator between the two keeps a tool's input to itself", async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  await route('secret')
  const part = {type: 'tool', id: 'a', name: 'search', state: 'called', offset: 11}
  expect(log.mock.calls).toEqual([[part]])
})

test('the manual names the versions of the SDKs that are tested', () => {
  const page = readFileSync(here('../../../docs/server.md'), 'utf8')
  const {devDependencies} = JSON.parse(readFileSync(here('package.json'), 'utf8'))
  const installed = Object.keys(devDependencies).map((name) =>
    JSON.parse(readFileSync(here(`node_modules/${name}/package.json`), 'utf8'))
  )
  const rows = [
    ...page.matchAll(/^\| `([@\w/-]+)` +\| (\d+(?:\.\d+)?(?:, \d+)*) +\| [`A-Z].*\|.*\|$/gm)
  ]
  expect(rows.length).toBeGreaterThan(10)
  for (const [, name, versions] of rows) {
    const majors = installed
      .filter((manifest) => manifest.name === name)
      .map(({version}) => /^(0\.)?\d+/.exec(version)[0])
    expect(versions.split(', '), name).toEqual(majors.sort())
  }
})

describe('bots', () => {
  test('a bot that edits in place ends with the whole messages', async () => {
    const {post} = await recipe('docs/splitter.md', 'splitter.draft')
    const text = `Some **bold** words.\n\n\`\`\`js\n${'call(something, somewhere)\n'.repeat(120)}\`\`\`\n\nDone.`
    const [messages, edits] = [[], []]
    await post(
      cut(`<think>\nHm, let me see.\n</think>\n\n${text}`, 9),
      {
        send: async (markdown) => String(messages.push(markdown) - 1),
        edit: async (id, markdown) => void edits.push((messages[id] = markdown))
      },
      0
    )
    const splitter = createSplitter({maxLength: 2000})
    expect(messages).toEqual([...splitter.feedChunk(text), ...splitter.flush()])
    expect(edits.length).toBeGreaterThan(100)
    const even = (edit, marker) => edit.split(marker).length % 2 === 1
    expect(
      edits.filter((edit) => edit.length > 2000 || !even(edit, '```') || !even(edit, '**'))
    ).toEqual([])
  })

  test('the options for Telegram keep 600 short items within its blocks', () => {
    const page = readFileSync(here('../../../docs/splitter.md'), 'utf8')
    const [, ...numbers] = /For Telegram, use `\{maxLength: (\d+), maxBlocks: (\d+)\}`/.exec(page)
    const [maxLength, maxBlocks] = numbers.map(Number)
    const splitter = createSplitter({maxLength, maxBlocks})
    const messages = [...splitter.feedChunk('- item\n'.repeat(600)), ...splitter.flush()]
    expect(messages.map((message) => message.split('\n').length)).toEqual([249, 249, 102])
  })

  test('mentions are disarmed, at the same length', async () => {
    const {discord, slack, telegram} = await recipe('docs/splitter.md', 'allowed_mentions')
    expect(discord('@everyone')).toEqual({content: '@everyone', allowed_mentions: {parse: []}})
    expect(slack('<!channel> <!here|x> <!subteam^S1> <@U1> `<!doctype>`').blocks).toEqual([
      {type: 'markdown', text: '‹!channel> ‹!here|x> ‹!subteam^S1> ‹@U1> `<!doctype>`'}
    ])
    expect(telegram('@a [b](tg://user?id=1)').rich_message).toEqual({
      markdown: '@a [b](tg_//user?id=1)',
      skip_entity_detection: true
    })
  })

  // prettier-ignore
  test.each([
    ['Discord', 'discord-api-types/rest/v10/channel.d.ts', /up to (\d+) characters\)\s+\*\/\s+content\?[^]+?allowed_mentions\?/],
    ['Slack', '@slack/types/dist/block-kit/blocks.d.ts', /type: 'markdown';[^;]+standard markdown[^;]+Limit ([\d,]+) characters[^;]+text: string/],
    ['Telegram', '@grammyjs/types/rich.d.ts', /Up to (\d+) UTF-8 characters[^]+?Up to (\d+) blocks[^]+markdown\?: string[^]+skip_entity_detection\?/]
  ])("%s's limits are those in its types", (platform, file, pattern) => {
    const [, ...limits] = pattern.exec(readFileSync(here(`node_modules/${file}`), 'utf8'))
    const page = readFileSync(here('../../../docs/splitter.md'), 'utf8')
    const row = page.split('\n').find((line) => line.startsWith(`| ${platform} `))
    const plain = (numbers) => numbers.map((number) => number.replace(',', ''))
    expect(plain(row.split('|')[3].match(/\d[\d,]*/g))).toEqual(plain(limits))
  })
})
