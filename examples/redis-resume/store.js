// A message is one Redis stream, with an entry for each part.
import {createClient} from '@redis/client'

/** @typedef {import('@dripmark/server').Part | import('@dripmark/server').ExtraPart} Part */

const secondsToKeep = 3600
/** A producer writes at least this often, also while a tool works and the model says nothing. */
const heartbeat = () => Number(process.env.HEARTBEAT_MS ?? 5000)
/** A producer that misses so many heartbeats has died. */
const missedBeats = 6

/** @param {string} id */
const keyOf = (id) => `dripmark-example:${id}`

function open() {
  const url = process.env.REDIS_URL
  if (!url) throw new Error('Set REDIS_URL, as in redis://127.0.0.1:6379.')
  // Commands reject with the same error, so the event needs no handling.
  return createClient({url, socket: {reconnectStrategy: false}})
    .on('error', () => {})
    .connect()
}

/**
 * @param {string} id
 * @param {AsyncIterable<Part>} parts They end in `finish` or `error`, as readModelStream's do.
 */
export async function save(id, parts) {
  const redis = await open()
  const key = keyOf(id)
  /** @param {Part[]} entry @param {boolean} last */
  const add = (entry, last) =>
    redis
      .multi()
      .xAdd(key, '*', {parts: JSON.stringify(entry), last: String(last)})
      .expire(key, secondsToKeep)
      .exec()
  // If Redis is gone, the next part fails too, and that is reported.
  const beat = setInterval(() => add([], false).catch(() => {}), heartbeat())
  try {
    /** @type {Part[]} */
    const ending = []
    for await (const part of parts) {
      // An error can follow the finish, so the two are written together.
      if (part.type === 'finish' || part.type === 'error') ending.push(part)
      else await add([part], false)
    }
    await add(ending, true)
  } finally {
    clearInterval(beat)
    redis.destroy()
  }
}

/**
 * The message from its start, and then as it grows.
 *
 * @param {string} id
 * @param {AbortSignal} signal
 * @returns {AsyncGenerator<Part>}
 */
export async function* follow(id, signal) {
  // A blocking read takes up its connection, and closing that is the way to interrupt it.
  const redis = await open()
  const close = () => redis.isOpen && redis.destroy()
  signal.addEventListener('abort', close)
  const patience = missedBeats * heartbeat()
  try {
    for (let cursor = '0'; !signal.aborted;) {
      const reply = await redis.xRead({key: keyOf(id), id: cursor}, {BLOCK: patience, COUNT: 500})
      const entries = reply?.[0]?.messages
      if (!entries) throw new Error(`The producer of ${id} has been silent for ${patience} ms.`)
      for (const {id, message} of entries) {
        cursor = id
        yield* JSON.parse(String(message.parts))
        if (message.last === 'true') return
      }
    }
  } finally {
    close()
  }
}
