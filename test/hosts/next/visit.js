// A page of the app in Chromium. Set SCREENSHOTS to a folder to keep a picture of each audit.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, onTestFinished} from 'vitest'
import {root} from '../../../scripts/packages.js'
import {faintest} from '../../support/contrast.js'

const axe = readFileSync(join(root, 'node_modules/axe-core/axe.min.js'), 'utf8')

/** Any console error or warning, and any request to another host, fails the calling test. */
export async function visit(browser, url, {width = 1000, colorScheme = 'light', ...rest} = {}) {
  const page = await browser.newPage({viewport: {width, height: 700}, colorScheme, ...rest})
  page.setDefaultTimeout(120_000)
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) faults.push(message.text())
  })
  await page.route(
    ({origin}) => origin !== new URL(url).origin,
    (route) => (faults.push(route.request().url()), route.abort())
  )
  onTestFinished(async () => {
    await page.close()
    expect(faults).toEqual([])
  })
  expect((await page.goto(url)).status()).toBe(200)
  return page
}

/** Makes the window as high as the thread, since axe and a screenshot see only what is in view. */
export async function unfold(page) {
  const hidden = await page.$eval('.overflow-y-auto', (box) => box.scrollHeight - box.clientHeight)
  const {width, height} = page.viewportSize()
  await page.setViewportSize({width, height: height + hidden})
}

export const styleOf = (locator, name) =>
  locator.first().evaluate((element, name) => getComputedStyle(element)[name], name)

/** The page passes axe, fits its width, and has the colours and lines that a bundler may lose. */
export async function audit(page, name) {
  await unfold(page)
  const {SCREENSHOTS} = process.env
  if (SCREENSHOTS) await page.screenshot({path: join(SCREENSHOTS, `${name}.png`)})

  await page.evaluate(axe)
  const {violations, passes} = await page.evaluate(() => window.axe.run())
  expect(violations.map(({id, nodes}) => `${id}: ${nodes[0].html.slice(0, 200)}`)).toEqual([])
  expect(passes.map(({id}) => id)).toContain('color-contrast')
  const {ratio, html} = await page.evaluate(faintest, '.dripmark')
  expect(ratio, html).toBeGreaterThan(4.5)
  expect(await page.$eval('.overflow-y-auto', (box) => box.scrollWidth - box.clientWidth)).toBe(0)

  const answer = page.locator('.dripmark:has(h2)')
  const link = answer.getByRole('link', {name: 'the yearly yield'})
  const cell = answer.getByRole('cell', {name: 'Only the deposit'})
  expect(await styleOf(link, 'color')).not.toBe(await styleOf(answer, 'color'))
  expect(await styleOf(answer.locator('pre'), 'backgroundColor')).not.toBe('rgba(0, 0, 0, 0)')
  expect(await styleOf(answer.locator('ol'), 'listStyleType')).toBe('decimal')
  expect(await styleOf(cell, 'borderTopWidth')).toBe('1px')
  expect((await cell.boundingBox()).width).toBeGreaterThan(160)
}
