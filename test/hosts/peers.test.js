// The versions of the plugins' libraries that the workspace does not have, in the browser.
import {mkdirSync} from 'node:fs'
import {join} from 'node:path'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {adapters} from '../browser/session.js'
import {testDiagrams} from '../plugins/diagrams.js'
import {active, endless} from '../plugins/hostile-texts.js'
import {
  buildAdapter,
  buildPage,
  expectSameLooks,
  reasons,
  strict,
  visit
} from '../plugins/policy.js'
import {broken, chartOf, code, diagrams, fence} from '../plugins/texts.js'
import {hasBrowser, launchBrowser} from '../support/browser.js'
import {run, temporaryFolder} from './shell.js'

const base = temporaryFolder()

/** Installs a package, and builds the page with it in place of the workspace's. */
async function buildWith(spec) {
  const [name] = spec.split('@')
  const resolveDir = join(base, spec)
  mkdirSync(resolveDir)
  await run(resolveDir, 'npm', 'install', '--prefix', '.', '--prefer-offline', '--no-audit', spec)
  const setup = (bundler) =>
    bundler.onResolve({filter: new RegExp(`^${name}(/|$)`)}, ({path, kind, importer}) =>
      importer.includes('plugins/dist') ? bundler.resolve(path, {kind, resolveDir}) : undefined
    )
  const page = await buildPage({plugins: [{name: 'peer', setup}]})
  expect(Object.values(page).some((text) => text.includes(`${spec}/node_modules/`))).toBe(true)
  return {...page, '/adapter.js': await buildAdapter(adapters[0])}
}

describe.skipIf(!hasBrowser)('with', () => {
  let browser
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => browser?.close())

  describe.each(['mermaid@11.15.0', 'mermaid@11', 'mermaid@12', 'mermaid@13'])('%s', (spec) => {
    let files
    beforeAll(async () => void (files = await buildWith(spec)))

    test('draws, under a strict policy too', () =>
      expectSameLooks(browser, files, diagrams, async (page) => {
        const drawn = await page.locator('.dripmark-drawing > svg').allTextContents()
        const words = ['Closed?', 'Thinks', 'swim', 'close', 'Dogs', 'places']
        expect(drawn).toEqual(words.map((word) => expect.stringContaining(word)))
      }))

    testDiagrams(() => [browser, files])

    test('gives the reason for a parse error', () =>
      visit(browser, files, {text: broken}, async (page) => {
        expect(await page.evaluate(reasons)).toContainEqual(expect.stringMatching(/rror.* line 2/))
      }))

    test('runs no script, makes no request and does not hang on hostile content', () => {
      const text = [...active, ...endless.filter((it) => it.includes('gantt'))].join('')
      return visit(browser, files, {text}, async (page) => {
        const found = await page.evaluate(() => ({
          hacked: window.hacked,
          leaks: performance.getEntriesByType('resource').filter(({name}) => name.includes('leak'))
            .length,
          active: document.querySelectorAll('main :is(img, image, video, [*|href]:not(use))').length
        }))
        expect(found).toEqual({hacked: undefined, leaks: 0, active: 0})
        expect(await page.locator('.dripmark-drawing > svg').count()).toBeGreaterThan(6)
      })
    })
  })

  test.each(['shiki@3.0.0', 'shiki@3', 'shiki@4'])('%s colours code', async (spec) => {
    const files = await buildWith(spec)
    for (const policy of [undefined, strict]) {
      await visit(browser, files, {text: fence('python', code), policy}, async (page) => {
        const keywords = () => page.locator('[data-token=keyword]').allTextContents()
        await expect
          .poll(keywords, {timeout: 60_000})
          .toEqual(['def', 'if', 'not', 'raise', 'return'])
        expect(await page.evaluate(() => window.errors)).toEqual([])
      })
    }
  })

  test.each([
    ['mermaid@10', fence('mermaid', 'graph LR\nA')],
    ['mermaid@11.14.0', fence('mermaid', 'graph LR\nA')],
    ['chart.js@3', chartOf('bar')],
    ['smiles-drawer@2.1.7', fence('smiles', 'CCO')]
  ])('%s, the plugin says that it is too old', async (spec, text) => {
    await visit(browser, await buildWith(spec), {text}, async (page) => {
      const message = expect.stringContaining(`"${spec.split('@')[0]}" must be version`)
      expect(await page.evaluate(() => window.errors)).toEqual([message])
      expect(await page.evaluate(reasons)).toEqual([message])
    })
  })
})
