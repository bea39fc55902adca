// Tooltips, large views, saved pictures and previews. No adapter has a part in these.
import {readFileSync} from 'node:fs'
import {createServer} from 'node:http'
import {afterAll, afterEach, beforeAll, beforeEach, describe, expect, test} from 'vitest'
import {hasBrowser, launchBrowser, serve} from '../support/browser.js'
import {workspace} from '../support/bundle.js'
import {buildApp, importsOf} from './build.js'
import {chartOf, fence, table} from './texts.js'

const app = `${importsOf(['controls', 'preview', 'mermaid', 'chart'])}
export {mount} from '@dripmark/dom'
export {createStream} from '@dripmark/core'
import '@dripmark/dom/style.css'
import '@dripmark/plugins/style.css'`
const diagram = fence('mermaid', 'flowchart LR\n  A[First] --> B\n  style A fill:#fd0')

describe.skipIf(!hasBrowser)('in Chromium', () => {
  let browser, server, page, files
  const [problems, loaded] = [[], []]
  async function open(options) {
    const opened = await browser.newPage({viewport: {width: 800, height: 600}, ...options})
    opened.on('pageerror', (error) => problems.push(error.message))
    opened.on('console', (message) => message.type() === 'error' && problems.push(message.text()))
    opened.on('request', (request) => loaded.push(files[new URL(request.url()).pathname]))
    await opened.goto(server.origin)
    return opened
  }
  beforeAll(async () => {
    const built = Object.entries((await buildApp(app)).files)
    files = Object.fromEntries(built.map(([name, text]) => [`/${name}`, text]))
    files['/'] = '<!doctype html><link rel="stylesheet" href="/stdin.css"><main></main>'
    ;[browser, server] = await Promise.all([launchBrowser(), serve(files)])
    page = await open()
    await page.addScriptTag({path: `${workspace}/node_modules/axe-core/axe.min.js`})
  })
  afterEach(() => expect(problems.splice(0)).toEqual([]))
  afterAll(() => browser?.close().finally(() => server.close()))

  const show = (text, options = {}, where = page) =>
    where.evaluate(
      async ([text, options]) => {
        const app = await (0, eval)("import('/stdin.js')")
        const stream = app.createStream()
        stream.feedChunk(text)
        stream.flush()
        const plugins = ['mermaid', 'chart', 'preview', 'controls']
          .filter((name) => options[name] !== false)
          .map((name) => app[name](options[name]))
        window.view?.destroy()
        window.view = app.mount(document.querySelector('main'), stream, {plugins})
        while (document.querySelector(':is(.dripmark-drawing, .dripmark-plot):empty'))
          await new Promise(requestAnimationFrame)
      },
      [text, options]
    )
  const button = (name, where = page) => where.getByRole('button', {name, exact: true})
  const violations = () =>
    page.evaluate(async () => (await window.axe.run('dialog')).violations.map(({id}) => id))
  const hasLoaded = (code) => loaded.some((text) => text?.includes(code))

  test('large views and previews load only when they are used', async () => {
    const marks = ['dripmark-large"', 'zoomWithWheel', 'getSerializedSvg', 'allow-scripts']
    await show(table + chartOf('bar') + fence('js', 'a'))
    expect(marks.map(hasLoaded)).toEqual([false, false, false, false])
    await show(chartOf('bar') + fence('html', '<p>Hi'))
    await button('Large view').first().click()
    await button('Close').click()
    expect(marks.map(hasLoaded)).toEqual([true, true, true, true])
  })

  test('a tooltip shows on focus and hover, inside the message, and Escape hides it', async () => {
    await show(fence('js', 'a') + table)
    const root = await page.locator('main').boundingBox()
    const tip = (name) => button(name).locator('.dripmark-tooltip').boundingBox()
    await page.mouse.move(0, 0)
    for (const [name, reach] of [
      ['Download', () => button('Copy').press('Tab')],
      ['Copy as Markdown', () => button('Copy as Markdown').hover()]
    ]) {
      expect((await tip(name)).width).toBe(1)
      await reach()
      const {x, y, width, height} = await tip(name)
      expect(width).toBeGreaterThan(40)
      expect([x + width <= root.x + root.width, y + height <= root.y + root.height]).toEqual([
        true,
        true
      ])
      await page.keyboard.press('Escape')
      expect((await tip(name)).height).toBeLessThan(12)
    }
  })

  test('on a phone every button shows, and a tap says that it copied', async () => {
    const phone = await open({viewport: {width: 390, height: 700}, hasTouch: true, isMobile: true})
    await phone.context().grantPermissions(['clipboard-write'])
    await show(table, {}, phone)
    const csv = button('Copy as CSV', phone)
    expect(await csv.evaluate((element) => getComputedStyle(element).opacity)).toBe('1')
    expect((await csv.boundingBox()).height).toBeGreaterThanOrEqual(36)
    await csv.tap()
    await phone.getByText('Copied').waitFor()
    expect(await csv.locator('svg').count()).toBe(1)
    await phone.close()
  })

  test.each([
    ['Diagram', diagram],
    ['Rainfall, as line', chartOf('line')],
    ['Preview', fence('svg', '<svg viewBox="0 0 9 9"><circle r="4"/></svg>')]
  ])('"%s" zooms and pans by keyboard and mouse', async (name, text) => {
    await show(text)
    await button('Large view').press('Enter')
    const picture = page.getByRole('dialog', {name}).locator('.dripmark-stage > div > *')
    const start = await picture.boundingBox()
    const after = async (act) => {
      await act()
      await page.evaluate(() => new Promise(requestAnimationFrame))
      return picture.boundingBox()
    }
    const press = (key) => after(() => page.keyboard.press(key))
    const zoomed = await press('+')
    expect(zoomed.width).toBeGreaterThan(start.width * 1.2)
    expect((await press('ArrowRight')).x).toBeCloseTo(zoomed.x - 60, 0)
    expect(await press('0')).toEqual(start)
    await page.mouse.move(400, 300)
    await page.mouse.down()
    expect((await after(() => page.mouse.move(400, 350))).y).toBeCloseTo(start.y + 50, 0)
    await page.mouse.up()
    await page.mouse.wheel(0, -100)
    await expect.poll(async () => (await picture.boundingBox()).width).toBeGreaterThan(start.width)
    expect(await violations()).toEqual([])
    await page.keyboard.press('Escape')
    await page.locator('dialog').waitFor({state: 'detached'})
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Large view')
  })

  test("a link in a table's large view is still confirmed, and the view goes with its message", async () => {
    await show('| a |\n| - |\n| [b](https://example.com) |', {controls: {confirmLinks: true}})
    await button('Large view').press('Enter')
    const large = page.getByRole('dialog', {name: 'Table'})
    await large.waitFor()
    expect(await violations()).toEqual([])
    await large.getByRole('link').press('Enter')
    await button('Cancel').press('Enter')
    await button('Large view').press('Enter')
    await large.waitFor()
    await show('Gone')
    await large.waitFor({state: 'detached'})
  })

  const blue = [0x2a, 0x6f, 0xdb]
  test.each([
    ['diagram', 'First', [0xff, 0xdd, 0], diagram],
    ...['bar', 'area', 'pie', 'radar'].map((type) => ['chart', `as ${type}`, blue, chartOf(type)])
  ])('a %s with "%s" is saved as SVG and PNG', async (name, words, color, text) => {
    await show(text)
    for (const [format, type] of [
      ['svg', 'svg+xml'],
      ['png', 'png']
    ]) {
      const [file] = await Promise.all([
        page.waitForEvent('download'),
        button(`Save as ${format.toUpperCase()}`).press('Enter')
      ])
      expect(file.suggestedFilename()).toBe(`${name}.${format}`)
      const bytes = readFileSync(await file.path())
      if (format === 'svg') {
        expect(`${bytes}`).toContain(words)
        expect(`${bytes}`).not.toMatch(/<image|<style|var\(|color-mix|color\(/)
      }
      const url = `data:image/${type};base64,${bytes.toString('base64')}`
      expect(await page.evaluate(countPixels, [url, color])).toBeGreaterThan(200)
    }
  })

  describe('a preview', () => {
    let connections, requests
    const other = createServer((_, response) => response.end())
    other.on('connection', () => connections++).on('request', () => requests++)
    beforeAll(() => new Promise((resolve) => other.listen(0, '127.0.0.1', resolve)))
    afterAll(() => other.close().closeAllConnections())

    const hostile = () => {
      const url = `http://127.0.0.1:${other.address().port}/`
      return `<link rel=preconnect href=${url}><link rel=stylesheet href=${url}>
        <meta http-equiv=refresh content="9;${url}"><style>@import "${url}";</style>
        <img src=${url}><iframe srcdoc="&lt;link rel=preconnect href=${url}>"></iframe>
        <a href=${url}>Plain</a> <a href=${url} target=_self>Self</a> <output>still</output>
        <script>
          let page = 'closed'
          try { page = top.document.URL } catch {}
          document.querySelector('output').textContent = origin + ' ' + page
          fetch('${url}').catch(() => {})
          onclick = () => location.href = '${url}'
        </script>`
    }
    const inner = () => page.frameLocator('main iframe').frameLocator('iframe')

    beforeEach(() => void (connections = requests = 0))

    test('of HTML runs no script and connects to no host', async () => {
      await show(fence('html', hostile()))
      await inner().getByText('Plain').click()
      await inner().getByText('Self').click()
      expect(await inner().locator('output').textContent()).toBe('still')
      expect([connections, page.context().pages().length]).toEqual([0, 1])
      expect(problems.splice(0).join()).toContain('Blocked script')
    })

    test('with scripts has no origin, and can neither fetch nor leave', async () => {
      await show(fence('html', hostile()), {preview: {scripts: true}})
      expect(await inner().locator('output').textContent()).toBe('null closed')
      await inner().getByText('Self').click()
      await expect.poll(() => problems.join()).toContain('Framing')
      expect(requests).toBe(0)
      await show('Gone')
      problems.length = 0
    })

    test('of SVG loads nothing, where the same markup in a bare frame does', async () => {
      const url = `http://127.0.0.1:${other.address().port}/`
      const svg = `<svg width=40 height=30><title>Dot</title><image href="${url}" />A & B&nbsp;</svg>`
      await show(fence('svg', svg), {controls: false})
      expect(await page.getByRole('img', {name: 'Dot'}).evaluate((i) => i.naturalWidth)).toBe(40)
      await button('Show source').press('Enter')
      await page.locator('pre').waitFor()
      expect(requests).toBe(0)

      await page.evaluate((srcdoc) => {
        document.body.append(Object.assign(document.createElement('iframe'), {srcdoc}))
      }, svg)
      await expect.poll(() => requests).toBeGreaterThan(0)
    })

    test('that is no SVG shows its source and the reason', async () => {
      await show(fence('svg', '<circle r="1"/>'))
      await page.getByText('There is no <svg> element').waitFor()
      expect(await page.locator('pre').isVisible()).toBe(true)
    })
  })
})

/** Runs in the page. */
async function countPixels([src, color]) {
  const image = Object.assign(new Image(), {src})
  await image.decode()
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
  context.drawImage(image, 0, 0)
  const {data} = context.getImageData(0, 0, image.width, image.height)
  let count = 0
  for (let at = 0; at < data.length; at += 4)
    if (color.every((value, index) => Math.abs(data[at + index] - value) < 3)) count++
  return count
}
