import {createStream} from '@dripmark/core'
import spec from 'commonmark-spec'
import {describe, expect, test} from 'vitest'
import {hasData, readAnswers, readJson} from './support/data.js'
import {checkExact} from './support/exact.js'
import {watchFrames} from './support/frames.js'
import {cut, seeded} from './support/random.js'

// The package writes a tab as an arrow.
const commonmark = spec.tests.map(({markdown}) => ({markdown: markdown.replaceAll('→', '\t')}))

describe.each([
  ['CommonMark', 652, () => commonmark, true],
  ['GFM', 51, () => readJson('gfm.json'), hasData]
])('the %s examples, a character at a time', (_, count, read, available) => {
  test.skipIf(!available).each(['commonmark', 'gfm', 'chat'])('are exact in %s', (dialect) => {
    const examples = read()
    expect(examples).toHaveLength(count)
    for (const {markdown} of examples) {
      for (const pending of ['preview', 'hold']) checkExact(markdown.split(''), {dialect, pending})
    }
  })
})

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
