import {createStream} from '@dripmark/core'
import {describe, expect, test} from 'vitest'
import {hasData, readAnswers} from './support/data.js'
import {checkExact} from './support/exact.js'
import {watchFrames} from './support/frames.js'
import {cut, seeded} from './support/random.js'

describe.skipIf(!hasData)('the corpus equals its one-shot parse', () => {
  test.each(['chat', 'gfm'])('the real answers at random cuts, in %s', (dialect) => {
    const answers = readAnswers()
    expect(answers).toHaveLength(905)
    answers.forEach(({text}, seed) => {
      const random = seeded(seed)
      const chunks = cut(text, () => 1 + random(16))
      checkExact(chunks, {dialect, pending: seed % 4 ? 'preview' : 'hold'}, {replayEvery: 200})
    })
  })

  test('the real answers take text back in at most 1 of 10,000 chunks', () => {
    let [chunks, retractions] = [0, 0]
    for (const {text} of readAnswers()) {
      watchFrames(createStream(), cut(text, 4), (frame, previous) => {
        chunks++
        if (!frame.startsWith(previous)) retractions++
      })
    }
    expect((retractions / chunks) * 10_000).toBeLessThanOrEqual(1)
  })
})
