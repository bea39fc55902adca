// Mock provider -> SDK -> readModelStream -> toSseResponse -> HTTP -> connect.
import {parse} from '@dripmark/core'
import {describe, expect, test} from 'vitest'
import {clients} from './clients.js'
import {provider, relay, soon} from './mock.js'
import {after, before, claim, input, lead, plain, source, tail} from './wires/index.js'

const ended = async (connecting) => {
  const message = await connecting
  await message.finished
  return message
}

describe.each(Object.entries(clients))('%s', (_, {wire, open, loop, ...differs}) => {
  async function answer(replies, include) {
    const {url} = await provider(wire, replies)
    async function* twice(signal) {
      yield* await open(url, signal)
      yield* await open(url, signal)
    }
    const chains = loop && replies.length > 1
    return ended(relay((signal) => (chains ? twice(signal) : open(url, signal)), {include}))
  }

  test('plain text', async () => {
    const {error, blocks, finish, parts} = await answer([wire.text(plain)], ['usage'])
    expect([error, blocks, finish.truncated]).toEqual([undefined, parse(plain.join('')), false])
    const usage = {type: 'usage', input: 3, output: 9, offset: plain.join('').length}
    expect(parts).toEqual(differs.usage === false ? [] : [usage])
  })

  if (wire.tool) {
    test('a tool between two texts', async () => {
      const {error, blocks, finish, parts} = await answer(wire.tool, ['tool', 'usage'])
      expect([error, blocks, finish.truncated]).toEqual([
        undefined,
        parse(`${before}\n\n${after}`),
        false
      ])
      const [called, ...rest] = parts.filter(({type}) => type === 'tool')
      const {name = 'search', input: given = input} = differs.tool ?? {}
      const common = {id: called.id, name, offset: before.length}
      expect([called, ...rest]).toMatchObject([
        {...common, state: 'called'},
        {...common, state: 'done'}
      ])
      expect(called.input ?? rest[0].input).toEqual(given)
      if (differs.usage !== false) expect(parts.at(-1).output).toBe(9 * wire.tool.length)
    })

    test('nothing but the text, unasked', async () => {
      const {blocks, parts} = await answer(wire.tool)
      expect([blocks, parts]).toEqual([parse(`${before}\n\n${after}`), []])
    })
  }

  if (wire.cited && differs.citation !== false) {
    test('a citation in mid-sentence', async () => {
      const {error, blocks, parts} = await answer([wire.cited], ['citation'])
      expect([error, blocks]).toEqual([undefined, parse(lead + claim + tail)])
      const end = (lead + claim).length
      const listed = {type: 'citation', id: parts.at(-1).id, ...source, offset: lead.length}
      expect(parts).toEqual([
        ...(differs.listsFirst ? [listed] : []),
        {
          type: 'citation',
          id: '1',
          ...source,
          start: lead.length,
          end,
          offset: end,
          quote: expect.stringMatching(`^(${lead})?${claim}$`),
          ...differs.citation
        }
      ])
    })
  }

  test('an error in mid-answer', async () => {
    const {error, blocks, finish} = await answer([[...wire.half, wire.error]])
    expect([blocks, finish.truncated]).toEqual([parse(before), true])
    expect(error.message).toMatch(differs.error ?? /Overloaded/)
  })

  test('a client that leaves closes the connection to the provider', async () => {
    const mock = await provider(wire, [wire.half], {hold: true})
    const message = await relay((signal) => open(mock.url, signal))
    await soon(() => expect(message.blocks).not.toEqual([]))
    expect(mock.closed).toBe(0)
    message.close()
    await soon(() => expect(mock.closed).toBe(1))
  })
})
