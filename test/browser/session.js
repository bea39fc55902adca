// Runs the same tests against every adapter. Each file in harness/ gives one adapter the same face.
import {readFileSync} from 'node:fs'
import {afterAll, afterEach, beforeAll, describe, expect} from 'vitest'
import {hasBrowser, launchBrowser, serve} from '../support/browser.js'
import {bundle, workspace} from '../support/bundle.js'

const react18 = {react: 'react-18', 'react-dom': 'react-dom-18'}

export const adapters = [
  {name: 'dom', file: 'dom.js'},
  {name: 'react 18', file: 'react.jsx', server: 'react-server.jsx', alias: react18},
  {name: 'react 19', file: 'react.jsx', server: 'react-server.jsx'},
  {name: 'vue', file: 'vue.js', server: 'vue-server.js'},
  {name: 'svelte', file: 'svelte.svelte.js', server: 'svelte-server.js'}
]

const pixel = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
const html =
  '<!doctype html><html lang="en"><title>Test</title><link rel="stylesheet" href="/style.css">' +
  '<body><main></main>'

/**
 * Calls `define(session)` once for each adapter. `session.run(fn, argument)` calls `fn(harness,
 * argument)` in the page. `extra` is the source of a module whose exports join the harness.
 */
export function eachAdapter(define, {extra = '', list = adapters} = {}) {
  describe.skipIf(!hasBrowser)('in Chromium', () => {
    const files = {'/': html}
    let browser
    let server
    beforeAll(async () => {
      files['/style.css'] = readFileSync(`${workspace}/packages/render/dist/style.css`)
      browser = await launchBrowser()
      server = await serve(files)
    })
    afterAll(async () => {
      await browser?.close()
      server?.close()
    })

    describe.each(list)('$name', (adapter) => {
      let harness
      const session = {
        adapter,
        page: undefined,
        /** Warnings and errors in the page. A test that expects some takes them out. */
        problems: [],
        /** Requests for other origins. None leaves the browser. */
        requests: [],
        run: (fn, argument) => harness.evaluate(fn, argument)
      }

      beforeAll(async () => {
        const contents = `export * from './page.js'\nexport * from './thread.js'\nexport * from './${adapter.file}'\n${extra}`
        const stdin = {contents, resolveDir: `${workspace}/test/browser/harness`}
        files['/harness.js'] = await bundle({stdin, alias: adapter.alias})
        const page = (session.page = await browser.newPage())
        page.on('pageerror', (error) => session.problems.push(error.message))
        page.on('console', (message) => {
          if (/warning|error/.test(message.type())) session.problems.push(message.text())
        })
        await page.route(
          (url) => url.origin !== server.origin,
          (route) => {
            session.requests.push(route.request().url())
            return route.fulfill({contentType: 'image/svg+xml', body: pixel})
          }
        )
        await page.goto(server.origin)
        harness = await page.evaluateHandle(`import('/harness.js').then((all) => all.start(all))`)
      })
      afterEach(async () => {
        await session.run((t) => t.reset())
        session.requests.length = 0
        expect(session.problems.splice(0)).toEqual([])
      })
      afterAll(() => session.page?.close())

      define(session)
    })
  })
}
