// node test/fuzz/server.js --minutes 10
import assert from 'node:assert/strict'
import {applyDiffs, createStream, parse} from '@dripmark/core'
import {readModelStream, toSseResponse} from '@dripmark/server'
import {connect} from '@dripmark/server/client'
import {cut, seeded} from '../support/random.js'
import {blocksAfter, record} from '../support/stops.js'
import {someOptions, soup} from '../support/soup.js'
import {campaign, pick, times} from './campaign.js'
import {framer, providers} from './providers.js'

const pieces = (random, input) => {
  const most = pick(random, [1, 5, 40, 5000])
  return cut(input, () => 1 + random(most))
}

const short = (random) => soup(random).slice(0, random(60)).toWellFormed()

const joined = (parts, wanted) =>
  parts.flatMap(({type, text}) => (type === wanted ? text : [])).join('')

async function read(chunks, options) {
  const parts = []
  for await (const part of readModelStream(chunks, options)) parts.push(part)
  const endings = parts.filter((part) => !('text' in part))
  assert.match(endings.map(({type}) => type).join(), /^(finish|error|finish,error)$/)
  assert.deepEqual(parts.slice(-endings.length), endings)
  return {text: joined(parts, 'text'), reasoning: joined(parts, 'reasoning'), last: parts.at(-1)}
}

/** A provider's body for a known answer, with the byte offset at which each part is complete. */
function providerBody(random) {
  const [format, provider] = pick(random, Object.entries(providers))
  const frame = framer(provider, random)
  let body = pick(random, ['', '', '\ufeff'])
  const add = (payload) => {
    const [text, after] = frame(payload)
    const end = Buffer.byteLength(body + text)
    body += text + after
    return end
  }

  add(provider.first)
  const parts = ['reasoning', 'text'].flatMap((type) => {
    const whole = short(random) + pick(random, ['', '"}', '\\', '[DONE]'])
    let [seen, afterTool] = ['', false]
    return cut(whole, () => 1 + random(12)).map((piece) => {
      if (random(5) === 0) add(provider.noise)
      if (random(8) === 0) afterTool = !!add(provider.tool(`t${body.length}`))
      let text = piece
      if (afterTool && piece.trim()) {
        const between = () => /\s*$/.exec(seen)[0] + /^\s*/.exec(text)[0]
        while (seen.trim() && !/\n\s*\n/.test(between())) text = `\n${text}`
        afterTool = false
      }
      seen += text
      return {type, text, end: add(provider.delta({type, text: piece}, random))}
    })
  })
  const [fails, truncated] = [random(4) === 0, random(2) === 1]
  const message = `Failed: ${short(random)}`
  const reason = provider.reasons[Number(truncated)]
  const end = (fails ? [provider.error(message)] : provider.last(reason)).map(add).at(-1)
  provider.trailer?.forEach(add)
  const last = fails ? {type: 'error', message} : {type: 'finish', reason, truncated}
  return {format, bytes: Buffer.from(body), parts, end, last}
}

/** The oracle is the answer that was written. A body cut short gives its whole events and an error. */
async function reader(seed) {
  const random = seeded(seed)
  const {format, bytes, parts, end, last} = providerBody(random)
  const length = random(3) === 0 ? random(bytes.length) : bytes.length
  const options = pick(random, [{}, {format}])
  const found = await read(pieces(random, bytes.subarray(0, length)), options)
  const arrived = parts.filter((part) => part.end <= length)
  assert.equal(found.text, joined(arrived, 'text'))
  assert.equal(found.reasoning, joined(arrived, 'reasoning'))
  if (length >= end) assert.deepEqual(found.last, last)
  else assert.equal(found.last.type, 'error')
}

/** Whatever the damage, nothing throws, and the result does not depend on the cuts. */
async function damage(seed) {
  const random = seeded(seed)
  const bytes = [...providerBody(random).bytes]
  for (let count = 1 + random(4); count > 0; count--) {
    const junk = pick(random, [
      '',
      '\n',
      '\r',
      '\n\n',
      '{',
      '}',
      '"',
      '\\',
      ':',
      'null',
      '\0',
      '\xff'
    ])
    bytes.splice(random(bytes.length), random(3) * random(20), ...Buffer.from(junk, 'latin1'))
  }
  const body = Uint8Array.from(bytes)
  const options = {maxEventLength: pick(random, [undefined, 60 + random(100)])}
  assert.deepEqual(await read(pieces(random, body), options), await read([body], options))
}

/** Each connection meets another server, which cuts the text its own way and may lag behind. */
function servers(random, mode) {
  const options = {startsInReasoning: random(8) === 0, ...someOptions(random)}
  const [reasoning, text] = [short(random), soup(random) + soup(random)]
  let drops = random(6)
  const offsets = times(random(4), () => random(text.length + 1)).sort((a, b) => a - b)
  const placed = offsets.map((offset, value) => ({type: 'data', name: 'n', value, offset}))

  async function respond(lastEventId) {
    const parts = [
      ...pieces(random, reasoning).map((text) => ({type: 'reasoning', text})),
      ...placed.flatMap(({offset, ...part}, index) => [
        ...pieces(random, text.slice(offsets[index - 1] ?? 0, offset)),
        part
      ]),
      ...pieces(random, text.slice(offsets.at(-1) ?? 0))
    ]
    const drop = drops-- > 0
    // A server whose store is behind sends what it has, and dies while it waits for more.
    const known = drop && random(3) === 0 ? parts.slice(0, random(parts.length + 1)) : parts
    let starved
    const waiting = new Promise((resolve) => (starved = resolve))
    async function* store() {
      yield* known
      if (known !== parts) await new Promise(() => starved({done: true}))
    }
    const reader = toSseResponse(store(), {...options, mode, lastEventId}).body.getReader()
    const chunks = []
    for (let step; !(step = await Promise.race([reader.read(), waiting])).done;)
      chunks.push(step.value)
    await reader.cancel()
    const bytes = Buffer.concat(chunks)
    return drop ? bytes.subarray(0, random(bytes.length + 1)) : bytes
  }
  return {options, reasoning, text, placed, respond, about: JSON.stringify({text, ...options})}
}

/** The oracle is `parse`. The diffs that listeners get must replay to the blocks throughout. */
async function diffs(seed) {
  const random = seeded(seed)
  const mode = pick(random, ['diffs', 'diffs', 'text'])
  const {options, reasoning, text, placed, respond, about} = servers(random, mode)
  const answer = async (id) => new Response(ReadableStream.from(pieces(random, await respond(id))))
  const connection = connect('/', {
    retryDelay: 0,
    parser: () => createStream(options),
    fetch: (_, {headers}) => answer(headers.get('last-event-id'))
  })
  const heard = []
  connection.subscribe((diffs) => heard.push([diffs, connection.blocks]))
  await connection.finished
  assert.equal(connection.error, undefined, `${connection.error?.message} ${about}`)
  assert.deepEqual(connection.blocks, parse(text, options), about)
  assert.equal(connection.reasoning, reasoning)
  assert.deepEqual(connection.parts, placed, about)
  let replayed = []
  for (const [diffs, blocks] of heard) {
    assert.deepEqual((replayed = applyDiffs(replayed, diffs)), blocks, about)
  }
}

/** Wherever a client stops, the diffs that it holds fit its blocks, and it ends with nothing open. */
async function stops(seed) {
  const random = seeded(seed)
  const options = {startsInReasoning: random(8) === 0, ...someOptions(random)}
  const text = soup(random) + soup(random)
  const about = JSON.stringify({text, ...options})
  const {body, marks} = await record(
    cut(text, () => 1 + random(9)),
    options
  )
  let [blocks, ending] = [[], []]
  for (const [, event, data] of body.matchAll(/event: (diffs|held)\n.+\ndata: ([^\n]+)/g)) {
    const value = JSON.parse(data)
    if (event === 'diffs') ending = blocks = applyDiffs(blocks, value)
    else ending = applyDiffs(value.more ? ending : blocks, value.diffs)
    assert.equal(new Set(ending.map(({key}) => key)).size, ending.length, about)
  }
  const stopped = await blocksAfter(body.slice(0, pick(random, marks)))
  assert.doesNotMatch(JSON.stringify(stopped), /"pending":true|"committed":false/, about)
}

/** A client in another language: it appends what comes, and sends back the last id. */
async function markdown(seed) {
  const random = seeded(seed)
  const mode = pick(random, ['blocks', 'text'])
  const {options, reasoning, text, placed, respond, about} = servers(random, mode)
  let got
  for (let lastId; lastId !== 'end';) {
    const body = String(await respond(lastId))
    for (const [, event, id, data] of body.matchAll(/event: (.+)\nid: (.+)\ndata: ([^\n]+)\n\n/g)) {
      if (event === 'start') got = {text: [], reasoning: [], block: [], part: []}
      got[event]?.push(JSON.parse(data))
      lastId = id
    }
  }
  assert.equal(got.reasoning.join(''), reasoning)
  assert.deepEqual(
    got.part.map(({part, offset}) => ({...part, offset})),
    placed,
    about
  )
  if (mode === 'text') return assert.equal(got.text.join(''), text)
  const expected = parse(text, options).map(({key, node, start, end}) => {
    const indent = /(?:^\ufeff?|[\r\n])([ \t]*)$/.exec(text.slice(0, start))?.[1] ?? ''
    return {key, type: node.type, markdown: indent + text.slice(start, end)}
  })
  assert.deepEqual(got.block, expected, about)
}

export const checks = {reader, damage, diffs, stops, markdown}

await campaign(import.meta.url, checks)
