// A message with every plugin, in a page that is served with a content security policy.
import {createRequire} from 'node:module'
import {expect} from 'vitest'
import {serve} from '../support/browser.js'
import {bundle, workspace} from '../support/bundle.js'
import {buildApp, importsOf, names} from './build.js'
import {options} from './texts.js'

const resolve = createRequire(`${workspace}/packages/plugins/`).resolve

/** The files of a page. Options go to the plugins' build. */
export async function buildPage(options) {
  const sheets = [
    resolve('katex/dist/katex.css'),
    ...['render', 'plugins'].map((name) => `${workspace}/packages/${name}/dist/style.css`)
  ]
  const imports = sheets.map((path) => `import ${JSON.stringify(path)}`)
  const loader = {'.woff2': 'empty', '.woff': 'empty', '.ttf': 'empty'}
  const {files} = await buildApp([importsOf(names), ...imports].join('\n'), {loader, ...options})
  return {
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`/${name}`, text])),
    '/': '<!doctype html><title>Test</title><link rel="stylesheet" href="/stdin.css"><main></main>'
  }
}

export const buildAdapter = ({file, alias}) =>
  bundle({entryPoints: [`${workspace}/test/browser/harness/${file}`], alias})

/** Runs in the page. */
async function show({text, names, options}) {
  const [plugins, {render}] = await Promise.all([import('/stdin.js'), import('/adapter.js')])
  const main = document.querySelector('main')
  window.errors = []
  window.app = render(main, {
    text,
    plugins: names.filter((name) => name !== 'pace').map((name) => plugins[name](options[name])),
    onError: (error) => window.errors.push(String(error))
  })
}

const settled = () =>
  document.querySelector('.dripmark > *') &&
  !document.querySelector(
    '.math-pending, :is(.dripmark-drawing, .dripmark-plot, .dripmark-molecules):empty, ' +
      '.language-python:not(:has([data-token]))'
  )

/** Shows the text, and gives the page to `use`. */
export async function visit(browser, files, {text, policy, before}, use) {
  const server = await serve(files, policy ? {'content-security-policy': policy} : {})
  const page = await browser.newPage({reducedMotion: 'reduce'})
  try {
    await page.goto(server.origin)
    if (before) await page.evaluate(before)
    // As text, because Vitest rewrites `import()`.
    const source = String(show).replaceAll('__vite_ssr_dynamic_import__', 'import')
    await page.evaluate(`(${source})(${JSON.stringify({text, names, options})})`)
    while (!(await page.evaluate(settled))) await page.waitForTimeout(50)
    return await use(page)
  } finally {
    await page.close()
    server.close()
  }
}

/** Runs in the page: the place and paint of all that plugins drew. */
function looks() {
  const parts = 'svg :is(rect, path, polygon, circle, line, text), .katex-html span, canvas'
  const drawn = [...document.querySelectorAll(`.dripmark :is(${parts}, [data-token])`)]
  return drawn.map((element) => {
    const {fill, stroke, color, fontSize} = getComputedStyle(element)
    const {x, y, width, height} = element.getBoundingClientRect()
    // Gradients have random names.
    const paint = [element.localName, fill, stroke, color, fontSize].join().replace(/#[\w-]+/g, '')
    return {paint, box: [x, y, width, height]}
  })
}

export const reasons = () =>
  [...document.querySelectorAll('.dripmark-reason')].map(({textContent}) => textContent)

export const strict = "default-src 'self'"

/** The strict policy keeps every colour, and moves nothing by more than a bold label's excess. */
export async function expectSameLooks(browser, files, text, then) {
  const free = await visit(browser, files, {text}, (page) => page.evaluate(looks))
  expect(free.length).toBeGreaterThan(60)
  await visit(browser, files, {text, policy: strict}, async (page) => {
    const held = await page.evaluate(looks)
    expect(held.map(({paint}) => paint)).toEqual(free.map(({paint}) => paint))
    const moved = ({box}, at) => box.some((side, n) => Math.abs(side - free[at].box[n]) > 5)
    expect(held.filter(moved)).toEqual([])
    expect(await page.evaluate(reasons)).toEqual([])
    expect(await page.evaluate(() => window.errors)).toEqual([])
    await then?.(page)
  })
}
