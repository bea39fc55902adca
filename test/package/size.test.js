import {gzipSync} from 'node:zlib'
import {expect, test} from 'vitest'
import {bundle, workspace} from '../support/bundle.js'

// The target for `Markdown` is 105,000 bytes, and it is not met. Its bound only stops further growth.
test.each([
  ['Markdown', 113_500],
  ['MarkdownView', 23_000]
])("React's %s adds at most %i bytes to an app, minified and gzipped", async (name, budget) => {
  const code = await bundle({
    stdin: {contents: `export {${name}} from '@dripmark/react'`, resolveDir: workspace},
    external: ['react', 'react-dom'],
    production: true
  })
  expect(code).toContain('dripmark-plain')
  expect(code).not.toContain('Dripmark ignores')
  expect(gzipSync(code, {level: 9}).length).toBeLessThanOrEqual(budget)
})
