import {test} from 'vitest'
import {checks as messages} from '../fuzz/messages.js'
import {checks as server} from '../fuzz/server.js'

test.each([
  ['reader', server.reader, 400],
  ['damage', server.damage, 200],
  ['diffs', server.diffs, 80],
  ['stops', server.stops, 40],
  ['markdown', server.markdown, 150],
  ['anyText', messages.anyText, 80],
  ['meaning', messages.meaning, 25]
])('the first seeds of the fuzzer %s', async (_, check, count) => {
  for (let seed = 0; seed < count; seed++) await check(seed)
})
