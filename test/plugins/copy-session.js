import {afterAll, beforeAll} from 'vitest'
import {launchBrowser, serve} from '../support/browser.js'
import {bundle} from '../support/bundle.js'

/** Returns `run(fn, argument)`, which calls `fn(exports, argument)` with those of copy-page.js. */
export function copyPage() {
  let browser, server, exports
  beforeAll(async () => {
    const script = await bundle({entryPoints: ['test/plugins/copy-page.js']})
    server = await serve({'/': '<!doctype html><body>', '/page.js': script})
    browser = await launchBrowser()
    const page = await browser.newPage()
    await page.goto(server.origin)
    exports = await page.evaluateHandle(`import('/page.js')`)
  })
  afterAll(async () => {
    await browser?.close()
    server?.close()
  })
  return (fn, argument) => exports.evaluate(fn, argument)
}
