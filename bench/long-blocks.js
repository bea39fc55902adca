// What an update costs on screen at the end of one long block, and how often the columns of real
// tables move while they stream. React, in Chromium. Build the workspace first.
//
//   node bench/long-blocks.js [--corpus answers.jsonl] [--runs 5] [--tables 40]
import {readFileSync} from 'node:fs'
import {parse} from '@dripmark/core'
import {launchBrowser, serve} from '../test/support/browser.js'
import {bundle, workspace} from '../test/support/bundle.js'
import {flags, median, readCorpus, table} from './support.js'
import {headers, here, openPage} from './ui/support.js'

const [length, updates, size] = [100_000, 100, 16]
function repeat(head, line) {
  let text = head
  for (let index = 0; text.length < length + 2 * updates * size; index++) text += line(index)
  return text
}
const shapes = {
  'Short paragraphs': repeat(
    '',
    (n) => `Paragraph ${n} has **a few** words in it, and ends here.\n\n`
  ),
  Table: repeat(
    '| No. | Name | Total |\n|---|---|--:|\n',
    (n) => `| ${n} | Item **${n}** | ${n * 37} |\n`
  ),
  Fence: repeat('```js\n', (n) => `const value${n} = compute(${n}, 'a')\n`),
  List: repeat('', (n) => `- Item ${n} has **a few** words in it.\n`)
}

const tables = readCorpus().flatMap((text) =>
  parse(text)
    .filter(({node}) => node.type === 'table')
    .map(({start, end}) => `${text.slice(start, end)}\n\nThe end.`)
)
const count = Number(/--tables[= ](\d+)/.exec(process.argv.join(' '))?.[1] ?? 40)
const chosen = tables.filter((_, index) => index % Math.ceil(tables.length / count) === 0)

const style = readFileSync(`${workspace}/packages/render/dist/style.css`, 'utf8')
const contents = "export * from './contenders/react.js'"
const server = await serve(
  {
    '/': `<!doctype html><style>${style}</style><body style="width: 720px; font: 16px sans-serif">`,
    '/app.js': await bundle({
      stdin: {contents, resolveDir: here},
      production: true,
      minify: !flags.profile
    })
  },
  headers
)

/** In the page: shows the first `length` characters, and leaves a function that writes more. */
function open({start}, {text, length, size}) {
  const host = document.body.appendChild(document.createElement('div'))
  const app = start(host)
  let at = length - size
  window.write = async (updates) => {
    for (let update = 1; update <= updates; update++) {
      app.write('', text.slice(0, (at += size)), false)
      void host.offsetHeight
      // React gives up on a root whose scheduled work never gets a turn.
      if (update % 20 === 0) await scheduler.postTask(() => {}, {priority: 'background'})
    }
  }
  window.close = () => (app.stop(), host.remove())
  return window.write(40)
}

/** In the page: for each table, the updates in which a column's edge moved, and those that clip a cell. */
async function moves({start}, {texts, size, steady}) {
  const results = []
  for (const text of texts) {
    const host = document.body.appendChild(document.createElement('div'))
    const app = start(host)
    const result = {moves: 0, clipped: 0}
    let before = []
    for (let at = size; at < text.length + size; at += size) {
      app.write('', text.slice(0, at), at >= text.length)
      if (!steady) host.querySelector('table')?.removeAttribute('style')
      const edges = [...host.querySelectorAll('th')].map(
        (cell) => cell.getBoundingClientRect().right
      )
      if (before.some((edge, index) => Math.abs(edge - edges[index]) > 1)) result.moves++
      const cells = [...host.querySelectorAll('tr:last-child > *')]
      if (cells.some((cell) => cell.scrollWidth > cell.clientWidth + 8)) result.clipped++
      before = edges
      if (at % (20 * size) === 0) await scheduler.postTask(() => {}, {priority: 'background'})
    }
    results.push(result)
    app.stop()
    host.remove()
  }
  return results
}

const browser = await launchBrowser()
try {
  const {page, module, cpu, profiled} = await openPage(browser, server.origin, '/app.js')
  const times = {}
  for (let run = 0; run < Number(flags.runs); run++) {
    for (const [name, text] of Object.entries(shapes)) {
      await module.evaluate(open, {text, length, size})
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
      )
      const before = await cpu()
      await profiled(name, () => page.evaluate((updates) => window.write(updates), updates))
      ;(times[name] ??= []).push(((await cpu()) - before) / updates)
      await page.evaluate(() => window.close())
    }
  }
  const floor = median(times['Short paragraphs'])
  table(
    `CPU time of a ${size}-character update, with layout, at the end of 100 KB`,
    Object.entries(times).map(([name, list]) => ({
      '': name,
      ms: median(list).toFixed(2),
      ratio: (median(list) / floor).toFixed(2)
    }))
  )

  const rows = []
  for (const steady of chosen.length > 0 ? [false, true] : []) {
    const results = await module.evaluate(moves, {texts: chosen, size, steady})
    const mean = (key) =>
      (results.reduce((sum, it) => sum + it[key], 0) / results.length).toFixed(2)
    rows.push({
      '': steady ? 'Steady columns' : "The browser's own layout",
      'moves per table': mean('moves'),
      'updates with a clipped cell': mean('clipped')
    })
  }
  if (rows.length > 0) table(`${chosen.length} real tables, in chunks of ${size} characters`, rows)
} finally {
  await browser.close()
  server.close()
}
