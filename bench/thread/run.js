// Opens a stored thread of 500 answers in React, beside the peers, in Chromium.
//
//   node bench/thread/run.js [--corpus answers.jsonl] [--runs 5] [--only lazy,lazy-plugins]
import {readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname} from 'node:path'
import {buildApp} from '../../test/plugins/build.js'
import {launchBrowser, serve} from '../../test/support/browser.js'
import {workspace} from '../../test/support/bundle.js'
import {flags, median, readCorpus, table} from '../support.js'
import {headers, here, installPeers, only, openPage} from '../ui/support.js'

installPeers()
const corpus = readCorpus()
const texts = Array.from(
  {length: 500},
  (_, index) => corpus[Math.floor((index * corpus.length) / 500)]
)

const ours = (props, imports = '') => `
  import {Markdown} from '@dripmark/react'
  ${imports}
  const props = ${props}
  const draw = (text) => h(Markdown, {text, ...props})`
const plugins = 'plugins: [katex(), shiki(), controls()]'
const imports = ['katex', 'shiki', 'controls']
  .map((name) => `import {${name}} from '@dripmark/plugins/${name}'`)
  .join('\n')

const contenders = {
  marked: `
    import purify from 'dompurify'
    import {marked} from 'marked'
    const draw = (text) => h('div', {dangerouslySetInnerHTML: {__html: purify.sanitize(marked.parse(text))}})`,
  'react-markdown': `
    import Markdown from 'react-markdown'
    import gfm from 'remark-gfm'
    const draw = (text) => h(Markdown, {remarkPlugins: [gfm]}, text)`,
  eager: ours('{}'),
  lazy: ours('{lazy: true}'),
  'eager-plugins': ours(`{${plugins}}`, imports),
  'lazy-plugins': ours(`{lazy: true, ${plugins}}`, imports)
}
const names = only ?? Object.keys(contenders)

const katex = dirname(createRequire(import.meta.url).resolve('katex'))
const page =
  '<!doctype html><meta charset="utf-8"><body style="width: 720px; font: 16px sans-serif">'
const sheets = (...paths) =>
  paths.map((path) => `<style>${readFileSync(path, 'utf8')}</style>`).join('')
const style = `${workspace}/packages/render/dist/style.css`
const files = {}
for (const font of readdirSync(`${katex}/fonts`)) {
  files[`/fonts/${font}`] = readFileSync(`${katex}/fonts/${font}`)
}
for (const name of names) {
  // The peers' pages have no stylesheet, which is to their advantage.
  const own = contenders[name].includes('@dripmark') ? [style] : []
  if (name.endsWith('plugins')) {
    own.push(`${workspace}/packages/plugins/dist/style.css`, `${katex}/katex.min.css`)
  }
  files[`/${name}`] = page + sheets(...own)
  const contents = `
    import {createElement as h} from 'react'
    import {open} from '../thread/page.js'
    ${contenders[name]}
    export const start = (texts) => open(draw, texts)`
  const app = await buildApp('', {
    stdin: {contents, resolveDir: here},
    minify: !flags.profile,
    define: {'process.env.NODE_ENV': '"production"'}
  })
  for (const [file, code] of Object.entries(app.files)) files[`/${name}/${file}`] = code
}

async function measure(browser, origin, name) {
  const opened = await openPage(browser, `${origin}/${name}`, `/${name}/stdin.js`)
  const {page, module, devtools, metrics, cpu, profiled} = opened
  const heap = async () => {
    await devtools.send('HeapProfiler.collectGarbage')
    return (await metrics()).JSHeapUsedSize / 1e6
  }
  const input = await page.evaluateHandle((texts) => texts, texts)
  const start = await cpu()
  const result = await profiled(name, async () => {
    const {paint, letters} = await module.evaluate(({start}, texts) => start(texts), input)
    if (letters < texts.join('').length / 2) throw new Error(`${name} left text out of the page.`)
    const paintCpu = (await cpu()) - start
    // Idle is a second with under 10 ms of work.
    let [before, now] = [-Infinity, start]
    while (now - before >= 10) {
      await new Promise((resolve) => setTimeout(resolve, 1000))
      ;[before, now] = [now, await cpu()]
    }
    return {paint, paintCpu, work: now - start}
  })
  const {RecalcStyleDuration, LayoutDuration} = await metrics()
  Object.assign(result, {style: RecalcStyleDuration * 1000, layout: LayoutDuration * 1000})
  result.heap = await heap()
  await page.close()
  return result
}

const server = await serve(files, headers)
const browser = await launchBrowser()
const results = Object.fromEntries(names.map((name) => [name, []]))
try {
  for (let run = 0; run < Number(flags.runs); run++) {
    for (const name of names) results[name].push(await measure(browser, server.origin, name))
  }
} finally {
  await browser.close()
  server.close()
}

const of = (name, key) => median(results[name].map((result) => result[key]))
const compared = (name, key, base = 'marked') =>
  of(name, key).toFixed(0) +
  (base in results ? ` (${(of(name, key) / of(base, key)).toFixed(2)}×)` : '')
table(
  `Opening ${texts.length} answers in React and scrolling to the end (ms, median of ${flags.runs} runs)`,
  names.map((name) => ({
    '': name,
    'First paint': compared(name, 'paint'),
    'The same in CPU time': compared(name, 'paintCpu'),
    'CPU time until idle': compared(name, 'work'),
    'Of that, style': of(name, 'style').toFixed(0),
    Layout: of(name, 'layout').toFixed(0),
    'Heap, MB': compared(name, 'heap', 'react-markdown')
  }))
)
