import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {adapters} from '../browser/session.js'
import {hasBrowser, launchBrowser} from '../support/browser.js'
import {cases} from './diagram-texts.js'
import {expectSlipsDrawn} from './diagrams.js'
import {buildAdapter, buildPage, expectSameLooks, reasons, strict, visit} from './policy.js'
import {diagrams, everything, study} from './texts.js'

const trusted = `${strict}; require-trusted-types-for 'script'`
const quiet = `${strict}; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'`

describe.skipIf(!hasBrowser)('under a content security policy', () => {
  let browser
  let page
  let files
  beforeAll(async () => {
    browser = await launchBrowser()
    page = await buildPage()
    files = {...page, '/adapter.js': await buildAdapter(adapters[0])}
  })
  afterAll(() => browser?.close())

  test(`${strict} changes nothing in what is drawn`, async () => {
    await expectSameLooks(browser, files, everything + diagrams, async (page) => {
      const sheets = () => page.evaluate(() => document.adoptedStyleSheets.length)
      expect(await sheets()).toBe(7)
      await page.evaluate(() => window.app.unmount())
      await expect.poll(sheets).toBe(0)
    })
  })

  test('a diagram with a slip is drawn as it was meant', () =>
    expectSlipsDrawn(browser, files, cases))

  test('the wider policy of the docs is never violated', async () => {
    const before = () => {
      window.violations = []
      addEventListener('securitypolicyviolation', (event) =>
        window.violations.push(event.violatedDirective)
      )
    }
    const read = (page) => page.evaluate(() => window.violations)
    expect(await visit(browser, files, {text: everything, policy: quiet, before}, read)).toEqual([])
  })

  test.each(adapters.filter(({alias}) => !alias))(
    'with Trusted Types, only Mermaid shows its source, and says why: $name',
    async (adapter) => {
      const files = {...page, '/adapter.js': await buildAdapter(adapter)}
      await visit(browser, files, {text: everything + study, policy: trusted}, async (page) => {
        expect(await page.evaluate(reasons)).toEqual([expect.stringContaining('Trusted Types')])
        const found = await page.evaluate(() => ({
          errors: window.errors,
          drawn: document.querySelectorAll(
            '.katex, canvas, .dripmark-entry, .dripmark-bio, ruby, sup > a, [type=radio]'
          ).length,
          refused: [...document.querySelectorAll('.dripmark [style]')].filter(
            (element) => element.getAttribute('style') && element.style.length === 0
          ).length
        }))
        expect(found).toEqual({errors: [], drawn: 14, refused: 0})

        await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
        await page.getByRole('button', {name: 'Copy as Markdown'}).first().click()
        const copied = () => page.evaluate(() => navigator.clipboard.readText())
        await expect.poll(copied, {timeout: 30_000}).toContain('**Tea**, green')
      })
    }
  )

  test.each([
    ['asks the browser for rare ones', undefined, '♥'],
    ['leaves rare ones where it cannot ask', () => delete Document.parseHTML, '&hearts;']
  ])('with Trusted Types, the parser knows common entities and %s', async (_, before, rare) => {
    const text = 'a &lt; b [&copy;](/u) &hearts; &notation;'
    await visit(browser, files, {text, policy: trusted, before}, async (page) => {
      expect(await page.textContent('.dripmark p')).toBe(`a < b © ${rare} &notation;`)
      expect(await page.evaluate(() => window.errors)).toEqual([])
    })
  })

  test('with Trusted Types and a default policy, Mermaid draws', async () => {
    const before = () => void window.trustedTypes.createPolicy('default', {createHTML: (x) => x})
    await visit(browser, files, {text: everything, policy: trusted, before}, async (page) => {
      expect(await page.evaluate(reasons)).toEqual([])
      expect(await page.textContent('.dripmark-drawing > svg')).toContain('Closed?')
    })
  })
})
