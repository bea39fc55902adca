// The adapters beside their peers, in Chromium. Build the workspace first.
//
//   node bench/ui/run.js [--corpus answers.jsonl] [--runs 5] [--only dom,react]
import {readFileSync} from 'node:fs'
import {launchBrowser, serve} from '../../test/support/browser.js'
import {bundle, workspace} from '../../test/support/bundle.js'
import {flags, median, readCorpus, table} from '../support.js'
import {sizes} from './sizes.js'
import {headers, here, installPeers, only, openPage} from './support.js'

installPeers()
const floor = 'streaming-markdown'
const names = [floor, ...(only ?? ['dom', 'react', 'vue', 'svelte', 'streamdown'])]

const corpus = readCorpus()
const step = Math.ceil(corpus.length / 30)
const answers = corpus.filter((_, index) => index % step === 0)
const row = (index) => `| ${index} | Item **${index}** | A few words about it | ${index * 37} |\n`
const longTable = `| No. | Name | Note | Total |\n|---|---|---|--:|\n${Array.from({length: 200}, (_, index) => row(index)).join('')}`
// An answer that ends inside a fence or a tag would swallow those after it.
const closed = corpus.filter((text) => text.split('```').length % 2 && !/<\w/.test(text))
const joined = closed.join('\n\n') + '\n\n'
const long = joined.repeat(Math.ceil(100_000 / joined.length)).slice(0, 100_000)
const section = (index) =>
  `## Part ${index}\n\nSome **bold** words, \`code\` and a [link](/${index}). ${'More words follow. '.repeat(8)}\n\n` +
  `- one\n- two *items*\n- three\n\n\`\`\`js\nconst a = ${index}\nlog(a)\n\`\`\`\n\n| a | b |\n|---|---|\n| 1 | 2 |\n| 3 | 4 |\n\n`
const blocks200 = Array.from({length: 40}, (_, index) => section(index)).join('')

const sum = (times) => times.reduce((total, time) => total + time, 0)
const mean = (times) => sum(times) / times.length
const p95 = (times) => times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.95)]
const tasks = {
  // First, and in a new page each time, so that no code is warm.
  cold: [{texts: [blocks200], size: Infinity}, sum],
  answers: [{texts: answers, size: 16}, mean],
  table: [{texts: [longTable], size: 16}, mean],
  p95: [{texts: [long], size: 16, head: 96_000}, p95]
}

const style = readFileSync(`${workspace}/packages/render/dist/style.css`, 'utf8')
const files = {
  '/': `<!doctype html><style>${style}</style><body style="width: 720px; font: 16px sans-serif">`
}
for (const name of names) {
  const file = name === 'svelte' ? 'svelte.svelte' : name
  const contents = `export * from './page.js'\nexport * from './contenders/${file}.js'`
  files[`/${name}.js`] = await bundle({
    stdin: {contents, resolveDir: here},
    production: true,
    minify: !flags.profile
  })
}

const server = await serve(files, headers)
const browser = await launchBrowser()
const results = Object.fromEntries(names.map((name) => [name, {}]))
try {
  for (let run = 0; run < Number(flags.runs); run++) {
    for (const name of names) {
      const {page, module, cpu, profiled} = await openPage(browser, server.origin, `/${name}.js`)
      const time = (input) =>
        module.evaluate(({measure, start}, input) => measure(start, input), input)
      for (const [task, [input, summarise]] of Object.entries(tasks)) {
        if (task === 'answers') await time({...input, texts: input.texts.slice(0, 8)})
        const before = await cpu()
        const times = await profiled(`${name}-${task}`, () => time(input))
        ;(results[name][task] ??= []).push(summarise(times))
        ;(results[name][`${task} cpu`] ??= []).push(((await cpu()) - before) / times.length)
      }
      await page.close()
    }
  }
} finally {
  await browser.close()
  server.close()
}

const of = (name, task) => median(results[name][task])
const compared = (name, task, digits = 3) =>
  `${of(name, task).toFixed(digits)} (${(of(name, task) / of(floor, task)).toFixed(2)}×)`
table(
  `Milliseconds per 16-character update, with layout (median of ${flags.runs} runs)`,
  names.map((name) => ({
    '': name,
    [`${answers.length} answers`]: compared(name, 'answers'),
    '200-row table': compared(name, 'table'),
    'p95 at 100 KB': of(name, 'p95').toFixed(1),
    '200 blocks, cold': compared(name, 'cold', 0)
  }))
)
table(
  "The same in the main thread's CPU time, which includes painting but not waiting on a busy machine",
  names.map((name) => ({
    '': name,
    [`${answers.length} answers`]: compared(name, 'answers cpu'),
    '200-row table': compared(name, 'table cpu'),
    '200 blocks, cold': compared(name, 'cold cpu', 0)
  }))
)
table('Size', await sizes(here))
