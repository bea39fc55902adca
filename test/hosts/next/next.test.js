// examples/next-chat, built by Turbopack and driven in Chromium.
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {hasBrowser, launchBrowser} from '../../support/browser.js'
import {temporaryFolder} from '../shell.js'
import {chat} from './chat.js'
import {build, install, serve} from './example.js'
import {answerOf, ask, button, drawn, expectWhole, until} from './steps.js'
import {audit, styleOf, visit} from './visit.js'

const folder = temporaryFolder()
const looks = ['light', 'dark'].flatMap((colorScheme) =>
  [390, 1000].map((width) => ({colorScheme, width}))
)

describe.skipIf(!hasBrowser)('the Next.js example', () => {
  let app, browser, server
  const open = (path, options) => visit(browser, server.origin + path, options)
  beforeAll(async () => {
    app = await install(folder)
    browser = await launchBrowser()
  })
  afterAll(() => browser?.close())

  describe('in production', () => {
    let report
    beforeAll(async () => {
      report = await build(app)
      server = await serve(app, 'start')
    })
    afterAll(() => server?.stop())

    test('Turbopack builds it with no warning', () => {
      expect(report).toContain('Turbopack')
      expect(report).not.toMatch(/warning/i)
    })

    test.each(looks)('an answer streams: $colorScheme, $width px', async (look) => {
      const page = await open('/', look)
      await ask(page)
      await drawn(page)
      await expectWhole(page)
      await audit(page, `chat-${look.colorScheme}-${look.width}`)
    })

    test.each(looks)('the stored thread: $colorScheme, $width px', async (look) => {
      const page = await open('/thread', look)
      await expectWhole(page)
      await audit(page, `thread-${look.colorScheme}-${look.width}`)
    })

    test('the stored thread is whole with no script', async () => {
      const page = await open('/thread', {javaScriptEnabled: false})
      await expectWhole(page)
      expect(await page.getByRole('cell', {name: '4322'}).count()).toBe(1)
      expect(await answerOf(page).innerText()).toContain('flowchart LR')
      expect(await answerOf(page).innerText()).not.toContain('Copy')
      expect(await page.locator('main button').count()).toBe(0)
    })

    test.each([
      ['dark', 390],
      ['dark', 1000],
      ['blue', 1000]
    ])('an answer in a %s bubble on a light page, %i px', async (color, width) => {
      const page = await open(`/bubbles?${color}`, {width})
      await drawn(page)
      await audit(page, `bubble-${color}-${width}`)
    })

    test.each(['light', 'dark'])("the README's example: %s", async (colorScheme) => {
      await audit(await open('/readme', {colorScheme}), `readme-${colorScheme}`)
    })

    test('the diagram and the chart follow the `dark` class', async () => {
      const page = await open('/hydrated')
      await drawn(page)
      const line = () => styleOf(page.locator('.dripmark-drawing .flowchart-link'), 'stroke')
      const picture = () => page.$eval('canvas', (canvas) => canvas.toDataURL())
      const before = await picture()
      expect(await line()).toBe('rgb(51, 51, 51)')
      await button(page, 'Dark').click()
      await until(line).toBe('rgb(250, 250, 250)')
      expect(await picture()).not.toBe(before)
      await audit(page, 'switched')
    })

    test('a citation shows its source on focus, inside the window', async () => {
      const page = await open('/thread', {width: 390, colorScheme: 'dark'})
      await page.locator('.dripmark-citation a').first().focus()
      const source = page.locator('.dripmark-source:visible')
      expect(await source.getAttribute('data-title')).toBe('Compound interest')
      const {x, width} = await source.boundingBox()
      expect(Math.min(x, 390 - x - width)).toBeGreaterThanOrEqual(0)
      await audit(page, 'citation')
    })

    describe('the chat', () => chat(open))

    test('the server has logged no error', () => expect(server.output()).not.toMatch(/error/i))
  })

  // Only React's development build compares attributes when it hydrates.
  describe('in development', () => {
    const paths = ['/', '/thread', '/hydrated']
    beforeAll(async () => {
      server = await serve(app, 'dev')
      // The first request compiles a page, which can take longer than a test may.
      for (const path of paths) await (await fetch(server.origin + path)).text()
    })
    afterAll(() => server?.stop())

    test.each(paths)(
      '%s gives no warning',
      async (path) => {
        const page = await open(path, {colorScheme: 'dark'})
        if (path === '/') await ask(page)
        await (path === '/thread' ? page.waitForLoadState('networkidle') : drawn(page))
        await expectWhole(page)
      },
      600_000
    )
  })
})
