// The longest tasks of the main thread while answers stream into React with katex, shiki and controls.
// Each page starts cold, and gets one answer for each language of code, and one with formulas.
//
//   node bench/tasks.js [--corpus answers.jsonl] [--slowdown=4] [--list]
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {buildApp} from '../test/plugins/build.js'
import {launchBrowser, serve} from '../test/support/browser.js'
import {workspace} from '../test/support/bundle.js'
import {flags, readCorpus, table} from './support.js'
import {only} from './ui/support.js'

const corpus = readCorpus()
const languages = 'cpp python bash javascript js ts php html java rust swift csharp go sql'.split(
  ' '
)
const answers = [...languages.map((name) => `\`\`\`${name}\n`), '\\frac'].flatMap((sign) => {
  const found = corpus.filter((text) => text.includes(sign))
  const text = found.find(({length}) => length < 4000) ?? found[0]
  return text ? {name: sign.replace(/\W/g, ''), text} : []
})

const policies = {
  wasm: "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'",
  strict: "default-src 'self'; require-trusted-types-for 'script'"
}

const katex = createRequire(import.meta.url).resolve('katex/dist/katex.css')
const app = await buildApp(
  `import {createElement} from 'react'
  import {createRoot} from 'react-dom/client'
  import {Markdown} from '@dripmark/react'
  import {controls} from '@dripmark/plugins/controls'
  import {katex} from '@dripmark/plugins/katex'
  import {shiki} from '@dripmark/plugins/shiki'
  import ${JSON.stringify(katex)}
  const plugins = [katex(), shiki(), controls()]
  const frame = () => new Promise(requestAnimationFrame)
  const main = document.querySelector('main')
  export async function stream({name, text}) {
    console.timeStamp(name)
    const root = createRoot(main)
    const draw = (text, streaming) => root.render(createElement(Markdown, {text, streaming, plugins}))
    for (let at = 0; at < text.length; at += 32) await frame(draw(text.slice(0, at), true))
    draw(text, false)
    const wanted = name === 'frac' ? '.katex' : '.language-' + name + ' [data-token]'
    let [html, quiet] = ['', 0]
    while (quiet < 30 || !main.querySelector(wanted)) {
      await frame()
      quiet = html === (html = main.innerHTML) ? quiet + 1 : 0
      if (quiet > 2000) throw new Error('Nothing was drawn for ' + name)
    }
    root.unmount()
  }`,
  {
    minify: true,
    define: {'process.env.NODE_ENV': '"production"'},
    loader: {'.woff2': 'empty', '.woff': 'empty', '.ttf': 'empty'}
  }
)
const sheet = (name) => readFileSync(`${workspace}/packages/${name}/dist/style.css`, 'utf8')
const files = {
  ...Object.fromEntries(Object.entries(app.files).map(([name, code]) => [`/${name}`, code])),
  '/all.css': sheet('render') + sheet('plugins') + app.files['stdin.css'],
  // The browser's first text and first button cost it more than any later one.
  '/': '<!doctype html><link rel="stylesheet" href="/all.css"><b>A</b><pre>b</pre><button>c</button><main>'
}

/** Each task's CPU time, which other processes do not add to, with the answer that was streaming. */
async function measure(browser, origin) {
  const page = await browser.newPage()
  await page.goto(origin)
  const module = await page.evaluateHandle(`import('/stdin.js')`)
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Emulation.setCPUThrottlingRate', {rate: Number(flags.slowdown ?? 1)})
  const categories = ['devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8']
  await browser.startTracing(page, {categories})
  for (const answer of answers) await module.evaluate(({stream}, it) => stream(it), answer)
  const {traceEvents} = JSON.parse(await browser.stopTracing())
  await page.close()

  const stamps = traceEvents.filter(({name}) => name === 'TimeStamp')
  const own = traceEvents.filter(({pid, tid}) => pid === stamps[0].pid && tid === stamps[0].tid)
  const partsOf = (task) =>
    own
      .filter(
        (it) => it !== task && it.ts >= task.ts && it.ts < task.ts + task.dur && it.tdur > 5000
      )
      .map(({name, tdur}) => `${name} ${Math.round(tdur / 1000)}`)
  return own
    .filter(({name, tdur}) => name === 'RunTask' && tdur)
    .sort((left, right) => right.tdur - left.tdur)
    .map((task) => ({
      time: task.tdur / 1000,
      answer: stamps.findLast(({ts}) => ts <= task.ts + task.dur)?.args.data.message,
      parts: () => partsOf(task).join(', ')
    }))
}

const browser = await launchBrowser()
const rows = []
try {
  for (const name of only ?? Object.keys(policies)) {
    const server = await serve(files, {'content-security-policy': policies[name]})
    const tasks = await measure(browser, server.origin).finally(server.close)
    for (const {time, answer, parts} of flags.list ? tasks.slice(0, 12) : []) {
      console.log(`${name}, ${answer}: ${time.toFixed(0)} ms (${parts()})`)
    }
    rows.push({
      Policy: name === 'wasm' ? 'Allows WebAssembly' : 'Strict',
      'Longest task (ms)': `${tasks[0].time.toFixed(0)} (${tasks[0].answer})`,
      'Against 50 ms': (tasks[0].time / 50).toFixed(2),
      'Tasks over 50 ms': tasks.filter(({time}) => time > 50).length,
      'All tasks (ms)': tasks.reduce((sum, {time}) => sum + time, 0).toFixed(0)
    })
  }
} finally {
  await browser.close()
}
table(`${answers.length} answers, 32 characters a frame, in CPU time`, rows)
