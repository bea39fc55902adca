import spec from 'commonmark-spec'
import {describe, expect, test} from 'vitest'
import {hasData, readJson} from './support/data.js'
import {checkExact} from './support/exact.js'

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
