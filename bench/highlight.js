// A highlighted fence of 2,000 lines against one of 200, streamed into Chromium with a draw and a
// layout after each chunk. Linear cost gives a ratio of 10.
import {readFileSync} from 'node:fs'
import {launchBrowser, serve} from '../test/support/browser.js'
import {bundle, workspace} from '../test/support/bundle.js'
import {flags, median, table} from './support.js'

const linesOf = (count) =>
  Array.from({length: count / 5}, (_, index) => [
    `// Step ${index}`,
    `function step${index}(items: string[]) {`,
    `  const name = \`item \${items[${index}]}\``,
    `  return name.length > ${index} ? name : 'none'`,
    '}'
  ]).flat()

/** Runs in the page. */
async function stream(lines) {
  const {createStream, mount, shiki} = await import('/app.js')
  const source = createStream()
  const root = document.querySelector('main')
  const view = mount(root, source, {schedule: 'sync', plugins: [shiki()]})
  const settle = async (count) => {
    while (root.querySelectorAll('[data-token=comment]').length < count) {
      await new Promise((resolve) => setTimeout(resolve))
    }
  }
  source.feedChunk('```ts\n// Loads the language\n')
  await settle(1)

  const text = `${lines.join('\n')}\n\`\`\`\n`
  const start = performance.now()
  for (let at = 0; at < text.length; at += 16) {
    source.feedChunk(text.slice(at, at + 16))
    root.getBoundingClientRect()
    // Each chunk comes in a task of its own, since Shiki has only so much time in one.
    await window.scheduler.postTask(() => {}, {priority: 'background'})
  }
  source.flush()
  await settle(1 + lines.length / 5)
  const time = performance.now() - start
  view.destroy()
  return time
}

const contents = `export {createStream} from '@dripmark/core'
export {mount} from '@dripmark/dom'
export {shiki} from '@dripmark/plugins/shiki'`
const sheet = (name) => readFileSync(`${workspace}/packages/${name}/dist/style.css`, 'utf8')
const server = await serve({
  '/': `<!doctype html><style>${sheet('render')}${sheet('plugins')}</style><main></main>`,
  '/app.js': await bundle({stdin: {contents, resolveDir: workspace}, production: true})
})
const browser = await launchBrowser()
try {
  const page = await browser.newPage()
  await page.goto(server.origin)
  const time = (count) => page.evaluate(stream, linesOf(count))
  await time(200)
  const [small, large] = [[], []]
  for (let run = 0; run < Number(flags.runs); run++) {
    // Ten short fences take about as long as the long one, so noise hits both alike.
    let total = 0
    for (let repeat = 0; repeat < 10; repeat++) total += await time(200)
    small.push(total / 10)
    large.push(await time(2000))
  }
  table('A highlighted fence in 16-character chunks, with layout', [
    {
      '200 lines (ms)': median(small).toFixed(0),
      '2,000 lines (ms)': median(large).toFixed(0),
      Ratio: (median(large) / median(small)).toFixed(1)
    }
  ])
} finally {
  await browser.close()
  server.close()
}
