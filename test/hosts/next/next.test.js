// examples/next-chat, built by Turbopack and driven in Chromium.
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {hasBrowser, launchBrowser} from '../../support/browser.js'
import {temporaryFolder} from '../shell.js'
import {build, install, serve} from './example.js'
import {audit, styleOf, unfold, visit} from './visit.js'

const folder = temporaryFolder()
const ending = 'That is all there is to it.'
const looks = ['light', 'dark'].flatMap((colorScheme) =>
  [390, 1000].map((width) => ({colorScheme, width}))
)

const answerOf = (page) => page.locator('[data-role=assistant]').first()
const button = (page, name) => page.getByRole('button', {name, exact: true})
const until = (read) => expect.poll(read, {timeout: 120_000})

async function ask(page) {
  // A click before hydration would submit the form.
  await page.waitForFunction(() =>
    Object.keys(document.querySelector('form')).some((key) => key.startsWith('__reactProps'))
  )
  await button(page, 'Send').click()
}

async function drawn(page) {
  await page.getByText(ending).first().waitFor({state: 'attached'})
  await unfold(page)
  const parts = ['.katex', '[data-token]', '.dripmark-plot canvas', '.dripmark-drawing svg']
  for (const part of parts) await page.locator(part).first().waitFor()
  await until(() => page.locator('[data-streaming], [data-fading]').count()).toBe(0)
}

async function expectWhole(page) {
  const answer = answerOf(page)
  const blocks = await answer.locator('> *').allTextContents()
  expect(blocks.slice(0, 3)).toEqual([
    'Let me look up the formula first.',
    'searchcompound interest formulaDone',
    'Compound interest'
  ])
  for (const [text, slug] of [
    ['earns interest too', 'Compound_interest'],
    ['about 14 years', 'Rule_of_72']
  ]) {
    const link = answer.locator('p', {hasText: text}).getByRole('link')
    expect(await link.getAttribute('href')).toBe(`https://en.wikipedia.org/wiki/${slug}`)
    expect(await link.getAttribute('target')).toBe('_blank')
  }
  const colors = await answer
    .locator('[data-token]')
    .evaluateAll((tokens) => tokens.map((token) => getComputedStyle(token).color))
  expect(new Set(colors).size).toBeGreaterThan(3)
  expect(await styleOf(answer.locator('.katex .mathnormal'), 'fontFamily')).toBe('KaTeX_Math')
  // Utilities, on the root and on a component.
  expect(await styleOf(answer, 'lineHeight')).toBe('28px')
  expect(await styleOf(answer.locator('h2'), 'fontSize')).toBe('24px')
  expect(await styleOf(answer, 'color')).toBe(await styleOf(page.locator('body'), 'color'))
}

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

    test('the card runs, and nothing around it is remounted', async () => {
      const page = await open('/')
      await page.evaluate(() => {
        window.seen = {elements: new Set(), states: new Set(), marks: new Set()}
        new MutationObserver(() => {
          const root = document.querySelector('[data-role=assistant]')
          if (!root) return
          const {elements, states, marks} = window.seen
          for (const element of root.querySelectorAll('p:first-of-type, [data-tool], h2')) {
            if (!element.closest('blockquote, li')) elements.add(element)
          }
          states.add(root.querySelector('[data-tool]')?.dataset.tool ?? 'None')
          for (const {textContent} of root.querySelectorAll('p')) {
            for (const mark of textContent.match(/\*|`|\[(?!\d\])|\]\(/g) ?? []) marks.add(mark)
          }
        }).observe(document.body, {subtree: true, childList: true, characterData: true})
      })
      await ask(page)
      await drawn(page)
      const seen = await page.evaluate(() => {
        const {elements, states, marks} = window.seen
        return [[...elements].map(({localName}) => localName), [...states], [...marks]]
      })
      expect(seen).toEqual([['p', 'div', 'h2'], ['None', 'Running…', 'Done'], []])
    })

    /** From inside the page, so that the cut comes right after `selector` first matches. */
    async function stopAt(selector) {
      const page = await open('/')
      await page.evaluate((selector) => {
        new MutationObserver((_, observer) => {
          if (!document.querySelector(`[data-role=assistant] ${selector}`)) return
          observer.disconnect()
          const buttons = [...document.querySelectorAll('form button')]
          buttons.find(({textContent}) => textContent === 'Stop').click()
        }).observe(document.body, {subtree: true, childList: true, attributes: true})
      }, selector)
      await ask(page)
      await answerOf(page).waitFor()
      await button(page, 'Regenerate').waitFor()
      await until(() => page.locator('[data-streaming]').count()).toBe(0)
      return page
    }

    test.each(['strong', 'th', 'td'])('Stop at the first `%s` keeps the look', async (selector) => {
      const answer = answerOf(await stopAt(selector))
      expect(await answer.locator(selector).count()).toBeGreaterThan(0)
      const prose = await answer.locator('p, li, table').allTextContents()
      expect(prose.join()).not.toMatch(/all there is|\*\*|\|/)
    })

    test('Regenerate replaces an answer that was stopped in a tool call', async () => {
      const page = await stopAt('[data-tool]')
      expect(await answerOf(page).textContent()).not.toMatch(/Running|all there is/)
      await button(page, 'Regenerate').click()
      await drawn(page)
      expect(await page.locator('[data-role=assistant]').count()).toBe(1)
      await expectWhole(page)
    })

    test.each([
      ['a key', (box) => box.press('Home')],
      [
        'the wheel',
        async (box) => {
          for (let notch = 0; notch < 8; notch++) await box.page().mouse.wheel(0, -120)
        }
      ]
    ])('scrolling follows the answer until the reader leaves by %s', async (_, leave) => {
      const page = await open('/', {viewport: {width: 390, height: 400}})
      const box = page.getByRole('region', {name: 'Messages'})
      const top = () => box.evaluate((box) => box.scrollTop)
      const left = () => box.evaluate((box) => box.scrollHeight - box.clientHeight - box.scrollTop)
      await ask(page)
      await box.hover()
      await until(top).toBeGreaterThan(100)
      await leave(box)
      const height = await box.evaluate((box) => box.scrollHeight)
      await button(page, 'Regenerate').waitFor()
      expect(await box.evaluate((box) => box.scrollHeight)).toBeGreaterThan(height)
      expect(await left()).toBeGreaterThan(500)

      await button(page, 'Jump to the end').click()
      await until(left).toBeLessThan(3)
    })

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
