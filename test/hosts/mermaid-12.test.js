// The workspace has Mermaid 11, since 12 asks for Node 22. It runs only in the browser, though.
import {join} from 'node:path'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {adapters} from '../browser/session.js'
import {buildAdapter, buildPage, expectSameLooks, reasons, visit} from '../plugins/policy.js'
import {active} from '../plugins/hostile-texts.js'
import {broken, diagrams} from '../plugins/texts.js'
import {hasBrowser, launchBrowser} from '../support/browser.js'
import {run, temporaryFolder} from './shell.js'

const folder = temporaryFolder()

describe.skipIf(!hasBrowser)('Mermaid 12', () => {
  let browser
  let files
  beforeAll(async () => {
    await run(folder, 'npm', 'install', '--prefix', '.', '--no-audit', 'mermaid@12')
    const alias = {mermaid: join(folder, 'node_modules/mermaid/dist/mermaid.core.mjs')}
    files = {...(await buildPage({alias})), '/adapter.js': await buildAdapter(adapters[0])}
    browser = await launchBrowser()
  })
  afterAll(() => browser?.close())

  test('draws, under a strict policy too', () =>
    expectSameLooks(browser, files, diagrams, async (page) => {
      const drawn = await page.locator('.dripmark-drawing > svg').allTextContents()
      const words = ['Closed?', 'Thinks', 'swim', 'close', 'Dogs', 'places']
      expect(drawn).toEqual(words.map((word) => expect.stringContaining(word)))
    }))

  test('gives the reason for a parse error', () =>
    visit(browser, files, {text: broken}, async (page) => {
      expect(await page.evaluate(reasons)).toContain('Parse error on line 2')
    }))

  test('runs no script and makes no request for hostile content', () =>
    visit(browser, files, {text: active.join('')}, async (page) => {
      const found = await page.evaluate(() => ({
        hacked: window.hacked,
        leaks: performance.getEntriesByType('resource').filter(({name}) => name.includes('leak'))
          .length,
        active: document.querySelectorAll('main :is(img, image, video, [*|href]:not(use))').length
      }))
      expect(found).toEqual({hacked: undefined, leaks: 0, active: 0})
      expect(await page.locator('.dripmark-drawing > svg').count()).toBeGreaterThan(6)
    }))
})
