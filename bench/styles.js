// What the stylesheets cost on a thread of 500 stored messages: Chromium's CPU time to style it.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {controls} from '@dripmark/plugins/controls'
import {katex} from '@dripmark/plugins/katex'
import {shiki} from '@dripmark/plugins/shiki'
import {toHtmlAsync} from '@dripmark/render'
import {launchBrowser} from '../test/support/browser.js'
import {flags, median, readCorpus, table} from './support.js'

const read = (name) => readFileSync(createRequire(import.meta.url).resolve(name), 'utf8')
const base = read('@dripmark/render/style.css')
const all = base + read('@dripmark/plugins/style.css')
const corpus = readCorpus()

async function thread(plugins) {
  const messages = []
  for (let index = 0; index < 500; index++) {
    const html = await toHtmlAsync(corpus[index % corpus.length], {plugins})
    messages.push(`<div class="dripmark">${html}</div>`)
  }
  return messages.join('')
}

const browser = await launchBrowser()

async function styleTime(html, css) {
  const page = await browser.newPage()
  await page.setContent(`<!doctype html><style>${css}</style><main></main>`)
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', {timeDomain: 'threadTicks'})
  await page.evaluate((html) => {
    const main = document.querySelector('main')
    main.innerHTML = html
    // Reading a colour styles the page, and lays nothing out.
    void getComputedStyle(main.lastElementChild).color
    main.remove()
  }, html)
  const {metrics} = await session.send('Performance.getMetrics')
  await page.close()
  return metrics.find(({name}) => name === 'RecalcStyleDuration').value * 1000
}

const rows = []
for (const [name, html, css] of [
  ['No plugins', await thread([]), base],
  ['katex, shiki and controls', await thread([katex(), shiki(), controls()]), all]
]) {
  const times = [[], []]
  for (let run = 0; run < Number(flags.runs); run++) {
    times[0].push(await styleTime(html, ''))
    times[1].push(await styleTime(html, css))
  }
  const [bare, styled] = times.map(median)
  rows.push({
    Thread: name,
    'No stylesheet, ms': bare.toFixed(0),
    'Ours, ms': styled.toFixed(0),
    Ratio: (styled / bare).toFixed(1)
  })
}
await browser.close()
table('Styling 500 messages', rows)
