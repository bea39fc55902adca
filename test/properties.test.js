import {test} from 'vitest'
import {checks} from './fuzz/engine.js'

// The quick set. `node test/fuzz/engine.js --minutes 10` goes on from any seed.
const seeds = {
  exact: 2500,
  spans: 2500,
  extensions: 300,
  plugins: 200,
  tags: 200,
  blockLimits: 200,
  edits: 300,
  limits: 300,
  splitter: 300
}

test.each(Object.keys(checks))('random markdown: %s', (name) => {
  for (let seed = 0; seed < seeds[name]; seed++) checks[name](seed)
})
