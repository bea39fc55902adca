import {cpSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {beforeAll, expect, test} from 'vitest'
import {root} from '../../../scripts/packages.js'
import {bundle} from '../../support/bundle.js'
import {run, temporaryFolder} from '../shell.js'

const app = temporaryFolder()
let draw

beforeAll(async () => {
  cpSync(new URL('app', import.meta.url), app, {recursive: true})
  writeFileSync(join(app, 'package.json'), '{"private": true}')
  // Without peer dependencies, so that both sides get the workspace's React.
  await run(app, 'npm', 'install', '--no-audit', '--legacy-peer-deps', 'streamdown@~2.8.3')
  const code = await bundle({
    entryPoints: [join(app, 'main.jsx')],
    nodePaths: [join(root, 'node_modules')],
    platform: 'node',
    format: 'cjs'
  })
  writeFileSync(join(app, 'main.cjs'), code)
  ;({draw} = createRequire(import.meta.url)(join(app, 'main.cjs')))
})

const text = `## Steps

Ask <mention user_id="7">Ada</mention> about \`src/main.ts\`,
and read **[the guide](https://example.com/guide)**.

- One ![A chart](https://example.com/chart.png)
- Two

> A quote

\`\`\`js
const a = 1
log(a)
\`\`\`

| a | b |
|---|---|
| 1 | \`2\` |
`

/** Without the root element, and the newlines between blocks. */
const bare = (html) => html.replace(/^<div[^>]*>|<\/div>$|<!-- -->/g, '').replace(/>\n+(?=<)/g, '>')

test.each([
  [false, '<samp>src/main.ts</samp>'],
  [true, '<kbd>src/main.ts</kbd>']
])('the same components draw the same HTML, with `inlineCode`: %s', (withInlineCode, span) => {
  const {ours, theirs} = draw(text, withInlineCode)
  expect(bare(ours)).toBe(bare(theirs))
  for (const part of [span, '<b title="7">Ada</b>', '<figure title="js" data-block="true">']) {
    expect(ours).toContain(part)
  }
})

test('the guide names every prop of streamdown', () => {
  const dist = join(app, 'node_modules/streamdown/dist')
  const types = readdirSync(dist)
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => readFileSync(join(dist, name), 'utf8'))
  const bodies = types.join('\n').match(/^(type StreamdownProps|interface Options) [^]*?^\}/gm)
  const names = bodies.join('\n').match(/(?<=^ {4})\w+(?=\?:)/gm)
  const guide = readFileSync(join(root, 'docs/migrating.md'), 'utf8').split('### Props')[1]
  const firstCells = guide.match(/^\|[^|]*/gm).join()
  expect(names).toEqual(expect.arrayContaining(['isAnimating', 'skipHtml']))
  expect(names.filter((name) => !firstCells.includes(`\`${name}\``))).toEqual([])
})
