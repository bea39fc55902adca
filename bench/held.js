// What a client loses when it stops a connection at a random place, and what it costs to lose less.
// The yardstick is `parse` of all that the server had read. With --list, prints each stop that loses.
import {isDeepStrictEqual} from 'node:util'
import {parse} from '@dripmark/core'
import {cut, seeded} from '../test/support/random.js'
import {blocksAfter, charactersOf, record, withoutHeld} from '../test/support/stops.js'
import {flags, readCorpus, table} from './support.js'

const stopsPerAnswer = 5
const clients = {'without `held` events': withoutHeld, 'with them': (body) => body}
const totals = Object.keys(clients).map(() => ({bytes: 0, lose: 0, exact: 0}))
const nodesOf = (blocks) => blocks.map(({node}) => node)
const random = seeded(1)
let stops = 0

for (const answer of readCorpus()) {
  const chunks = cut(answer, () => 1 + random(7))
  const {body, marks} = await record(chunks)
  const places = Array.from({length: stopsPerAnswer}, () => random(chunks.length))
  stops += places.length
  for (const [index, hear] of Object.values(clients).entries()) {
    totals[index].bytes += Buffer.byteLength(hear(body))
    for (const place of places) {
      const text = chunks.slice(0, place + 1).join('')
      const [expected, found] = [parse(text), await blocksAfter(hear(body.slice(0, marks[place])))]
      if (isDeepStrictEqual(nodesOf(found), nodesOf(expected))) totals[index].exact++
      if (charactersOf(expected).length - charactersOf(found).length <= 2) continue
      totals[index].lose++
      if (flags.list && index > 0) {
        console.log(JSON.stringify([text.slice(-70), charactersOf(found).slice(-30)]))
      }
    }
  }
}

const percent = (share) => `${(share * 100).toFixed(2)}%`
table(
  `A connection that is stopped, at ${stops} random places`,
  totals.map(({bytes, lose, exact}, index) => ({
    stream: Object.keys(clients)[index],
    'stops that lose over 2 characters': percent(lose / stops),
    'stops with the very nodes of parse': percent(exact / stops),
    'bytes sent': (bytes / totals[0].bytes).toFixed(3)
  }))
)
