import {execFile, spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {setTimeout as sleep} from 'node:timers/promises'
import {fileURLToPath} from 'node:url'
import {promisify} from 'node:util'
import {parse} from '@dripmark/core'
import {expect, test, vi} from 'vitest'
import {startRedis} from '../../examples/redis-resume/redis.js'
import {follow, save} from '../../examples/redis-resume/store.js'

const example = (name) =>
  fileURLToPath(new URL(`../../examples/redis-resume/${name}`, import.meta.url))
const missing = !!spawnSync('redis-server', ['--version']).error
if (missing && process.env.CI === 'true') throw new Error('CI needs redis-server.')
if (missing) console.warn('redis-server is not installed, so the Redis example is not tested.')

test.skipIf(missing)('a second server carries on when the first is killed', async () => {
  const {stdout, stderr} = await promisify(execFile)(process.execPath, [example('demo.js')])
  const blocks = parse(readFileSync(example('README.md'), 'utf8'))
  expect(JSON.parse(stdout)).toEqual(blocks)

  const [first, second] = stderr.matchAll(/Server (\d+) streams from (.+)\./g)
  const [, killed, delivered] = /Server (\d+) is killed, with (\d+)/.exec(stderr)
  expect([first[1], first[2]]).toEqual([killed, 'the start'])
  expect(second[1]).not.toBe(killed)
  expect(second[2]).not.toBe('the start')
  expect(Number(delivered)).toBeLessThan(blocks.length)
})

test.skipIf(missing)('the store keeps an error, and a reader can leave', async (context) => {
  const redis = await startRedis()
  context.onTestFinished(redis.stop)
  vi.stubEnv('REDIS_URL', redis.url)
  const parts = [
    {type: 'text', text: 'a'},
    {type: 'finish', reason: 'error', truncated: true},
    {type: 'error', message: 'Gone'}
  ]
  await save('one', parts)
  const controller = new AbortController()
  const read = []
  for await (const part of follow('one', controller.signal)) read.push(part)
  expect(read).toEqual(parts)

  const waiting = follow('two', controller.signal).next()
  setTimeout(() => controller.abort(), 50)
  const outcome = await waiting.catch((error) => error)
  expect(String(outcome)).not.toMatch(/has been silent/)
})

test.skipIf(missing)('a slow tool is not taken for a dead producer', async (context) => {
  const redis = await startRedis()
  context.onTestFinished(redis.stop)
  vi.stubEnv('REDIS_URL', redis.url)
  vi.stubEnv('HEARTBEAT_MS', '250')
  const {signal} = new AbortController()
  const tool = {type: 'tool', id: 't', name: 'search', state: 'called'}
  const parts = [tool, {type: 'text', text: 'a'}, {type: 'finish', reason: null, truncated: false}]
  async function* slow() {
    yield tool
    // Twice as long as a reader waits.
    await sleep(3000)
    yield* parts.slice(1)
  }
  const saving = save('slow', slow())
  const read = []
  for await (const part of follow('slow', signal)) read.push(part)
  await saving
  expect(read).toEqual(parts)
  await expect(follow('dead', signal).next()).rejects.toThrow('has been silent for 1500 ms')
})
