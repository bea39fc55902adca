// An update at the end of one long paragraph in React, with layout: dense with citations, against the
// same paragraph with as many ordinary links, and against the same citations in short paragraphs.
import {readFileSync} from 'node:fs'
import {launchBrowser, serve} from '../test/support/browser.js'
import {bundle, workspace} from '../test/support/bundle.js'
import {table} from './support.js'
import {openPage} from './ui/support.js'

const size = 100_000
const sentence = (mark) => `The Moon raises the tides twice a day ${mark}. `
const pieces = {
  'Citations, short paragraphs': `${sentence('[1]').repeat(4)}\n\n`,
  'Links, one paragraph': sentence('[1](/a)').slice(4),
  'Citations, one paragraph': sentence('[1]')
}

const contents = `
  import {createElement} from 'react'
  import {flushSync} from 'react-dom'
  import {createRoot} from 'react-dom/client'
  import {createStream} from '@dripmark/core'
  import {citations} from '@dripmark/plugins/citations'
  import {MarkdownView} from '@dripmark/react'
  const main = document.querySelector('main')
  const source = createStream()
  const plugins = [citations({sources: [{id: 1, url: 'https://example.com', title: 'Tides'}]})]
  flushSync(() => createRoot(main).render(createElement(MarkdownView, {source, plugins, schedule: 'sync'})))
  export async function feed(chunks) {
    for (const chunk of chunks) {
      requestAnimationFrame(() => flushSync(() => source.feedChunk(chunk)))
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
    }
    return main.querySelectorAll('a').length
  }`
const sheet = (name) => readFileSync(`${workspace}/packages/${name}/dist/style.css`, 'utf8')
const server = await serve({
  '/': `<!doctype html><style>${sheet('render')}${sheet('plugins')}</style><main style="width: 720px"></main>`,
  '/app.js': await bundle({stdin: {contents, resolveDir: workspace}, production: true})
})
const browser = await launchBrowser()
const rows = []
try {
  for (const [name, piece] of Object.entries(pieces)) {
    const {page, module, metrics} = await openPage(browser, server.origin, '/app.js')
    const feed = (chunks) => module.evaluate(({feed}, chunks) => feed(chunks), chunks)
    const chunks = piece
      .repeat(10)
      .match(/[^]{1,16}/g)
      .slice(0, 24)
    await feed([piece.repeat(size / piece.length), piece, piece, piece])
    const before = await metrics()
    if ((await feed(chunks)) < size / 50) throw new Error(`${name}: links are missing.`)
    const after = await metrics()
    const each = (key) => ((after[key] - before[key]) * 1000) / chunks.length
    rows.push({
      name,
      all: each('TaskDuration'),
      script: each('ScriptDuration'),
      style: each('RecalcStyleDuration'),
      layout: each('LayoutDuration')
    })
    await page.close()
  }
} finally {
  await browser.close()
  server.close()
}
table(
  'One update at the end of 100 KB (ms of CPU time)',
  rows.map(({name, all, script, style, layout}) => ({
    '': name,
    Update: all.toFixed(1),
    'Against links': (all / rows[1].all).toFixed(2),
    Script: script.toFixed(1),
    Style: style.toFixed(1),
    Layout: layout.toFixed(1)
  }))
)
