import axe from 'axe-core'
import {afterAll, afterEach, beforeAll, beforeEach, describe, expect, test} from 'vitest'
import {hasBrowser, launchBrowser} from '../../../test/support/browser.js'
import {launch} from './launch.js'

describe.skipIf(!hasBrowser)('the playground', () => {
  let server, browser, page, errors, requests

  beforeAll(async () => {
    server = await launch()
    browser = await launchBrowser()
  })
  afterAll(() => Promise.all([browser?.close(), server?.stop()]))

  beforeEach(async () => {
    errors = []
    requests = []
    page = await browser.newPage({viewport: {width: 1280, height: 800}})
    page.setDefaultTimeout(90_000)
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('request', (request) => requests.push(request.url()))
    await page.goto(server.origin)
    await page.waitForSelector('#output .dripmark > *')
  })
  afterEach(async () => {
    await page.close()
    expect(errors).toEqual([])
    expect(requests.filter((url) => !url.startsWith(`${server.origin}/`))).toEqual([])
  })

  const eventually = (read) => expect.poll(read, {timeout: 90_000})
  const text = (selector) => page.locator(selector).textContent()
  const count = (selector) => page.locator(selector).count()
  const press = (name) => page.getByRole('button', {name, exact: true}).click()
  const pick = (name) => page.getByRole('radio', {name, exact: true}).check()
  const fullSpeed = () => page.getByRole('slider', {name: 'Speed'}).press('End')

  async function finished() {
    await page.waitForSelector('#status[data-state=done]')
    await page.waitForSelector('#output .dripmark:not([data-streaming])')
  }

  async function paste(markdown) {
    await press('Paste or edit')
    await page.locator('#draft').evaluate((draft, value) => (draft.value = value), markdown)
    await press('Stream it')
  }

  test('streams the first answer through each adapter, with every plugin', async () => {
    await fullSpeed()
    const texts = new Set()
    for (const name of ['React', 'Vue', 'Svelte', 'DOM']) {
      await pick(name)
      await page.waitForSelector(`[data-adapter=${name.toLowerCase()}]`)
      await press('Restart')
      await finished()
      const output = page.locator('#output')
      await output.locator('svg').getByText('Aroma').waitFor()
      await output.locator('.katex').getByText('yeast').first().waitFor({state: 'attached'})
      await output.locator('canvas').waitFor()
      await output.getByRole('img', {name: 'Molecule CCO'}).waitFor()
      await output.locator('code span').getByText('raise', {exact: true}).waitFor()
      await output.getByText('GC 63.2%').waitFor()
      await output.getByRole('button', {name: 'Show all'}).waitFor()
      texts.add((await output.locator('p, h2, h3, td').allTextContents()).join('\n'))
    }
    expect(texts.size).toBe(1)
    expect([...texts][0]).toMatch(/Why does bread rise\?[^]*the usual barcode of fungi\./)
    expect(await text('#problem')).toBe('')
    expect(requests.some((url) => /KaTeX_Main.*woff2$/.test(url))).toBe(true)
  })

  test('keeps pasted text as text, and loads no remote image', async () => {
    const tag = '<img src=x onerror=alert(1)>'
    await paste(`# Mine\n\n${tag} and **bold**\n\n![A cat](https://example.com/cat.png)`)
    await finished()
    expect(await text('#output h1')).toBe('Mine')
    expect(await text('#output p >> nth=0')).toBe(`${tag} and bold`)
    expect(await text('#incoming')).toContain(tag)
    expect(await count('main img')).toBe(0)
    expect(await text('#count-commits')).toBe('3')
    expect(await count('#log .commit')).toBe(3)
  })

  test('steps by chunks, and changes adapter and chunk size in mid-stream', async () => {
    await paste('One **two three** four')
    await finished()
    await press('Step')
    await press('Step')
    await eventually(() => text('#incoming')).toBe('One **tw')
    await eventually(() => text('#output')).toBe('One tw')

    await pick('Svelte')
    expect(await text('[data-adapter=svelte] strong')).toBe('tw')
    await page.getByRole('slider', {name: 'Chunk size'}).press('Home')
    await press('Step')
    await eventually(() => text('#output')).toBe('One two')
    expect(await text('#count-chunks')).toBe('3')

    await press('Play')
    await finished()
    expect(await text('#output')).toBe('One two three four')
  })

  test('applies the dialect, the pending mode and the plugins', async () => {
    await paste('A **bold** ~~old~~ $x$')
    await page.waitForSelector('#output del ~ * .katex, #output del ~ .katex')
    await page.getByRole('checkbox', {name: 'katex'}).uncheck()
    await eventually(() => text('#output')).toBe('A bold old x')
    await pick('CommonMark')
    await eventually(() => text('#output')).toBe('A bold ~~old~~ $x$')

    await page.getByRole('checkbox', {name: 'pace'}).uncheck()
    await pick('Hold')
    await finished()
    await press('Step')
    await press('Step')
    await eventually(() => text('#incoming')).toBe('A **bold')
    await eventually(async () => (await text('#output')).trim()).toBe('A')
  })

  test('Stop leaves a cut-off answer as it looked, with no error', async () => {
    await page.getByRole('slider', {name: 'Chunk size'}).press('End')
    for (const [start, selector, words] of [
      ['Some **bold words', 'strong', 'bold words'],
      ['```mermaid\nflowchart LR\nA --> [', 'pre', 'A --> ['],
      ['So \\(\\sqrt{x + 1', '.katex', 'x+1'],
      // These two are held back while they stream.
      ['| Item | Price |\n| - | - |\n| Tea | $4.50', 'td:last-child', '$4.50'],
      ['$$\n\\frac{a}{b} + c', '.katex-display', '+c']
    ]) {
      // One chunk ends with `start`.
      await paste(`${'a'.repeat(1022 - start.length)}\n\n${start} more`)
      await finished()
      await press('Step')
      await eventually(() => text('#count-chunks')).toBe('1')
      await press('Stop')
      await page.waitForSelector('#status[data-state=stopped]')
      await page.waitForSelector('#output .dripmark:not([data-streaming])')
      expect(await text(`#output ${selector}`)).toContain(words)
      expect(await count('#output .dripmark-failed')).toBe(0)
      expect(await text('#output')).not.toMatch(/more|\*\*|\\\(|```/)
    }
  })

  test('following pauses while the reader selects or has the focus in the answer', async () => {
    const box = page.locator('#output-box')
    const top = () => box.evaluate((box) => box.scrollTop)
    const left = () => box.evaluate((box) => box.scrollHeight - box.clientHeight - box.scrollTop)
    await page.getByRole('slider', {name: 'Speed'}).fill('6')
    await paste('[Link](/to)\n\n'.repeat(20_000))
    await eventually(top).toBeGreaterThan(100)
    for (const kind of ['selection', 'focus']) {
      const held = await box.evaluate((box, kind) => {
        const link = [...box.querySelectorAll('a[href]')].at(-3)
        if (kind === 'focus') link.focus({preventScroll: true})
        else getSelection().selectAllChildren(link)
        return box.scrollTop
      }, kind)
      await eventually(left).toBeGreaterThan(500)
      expect(await top()).toBe(held)
      await page.getByRole('heading', {level: 1}).click()
      await eventually(top).toBeGreaterThan(held + 500)
    }
  })

  test('shows a tool card and citations in each adapter', async () => {
    await fullSpeed()
    await page.getByLabel('Answer', {exact: true}).selectOption('research')
    for (const name of ['React', 'Vue', 'Svelte', 'DOM']) {
      await pick(name)
      await page.waitForSelector(`[data-adapter=${name.toLowerCase()}]`)
      await press('Restart')
      await finished()
      expect(await text('#output p + .dripmark-card:has(+ h2)')).toBe(
        'search_webspring and neap tides3 sources'
      )
      const marks = await page.locator('#output sup').allTextContents()
      expect(marks.join('')).toBe('[1][1][2][2][1][2][3]')
      expect(await text('#output li >> nth=0')).toContain('16 metres.[3] Water')
    }
  })

  test('draws the study answer, and saves its formula', async () => {
    await fullSpeed()
    await page.getByLabel('Answer', {exact: true}).selectOption('study')
    await page.waitForSelector('#output ruby')
    await finished()
    await page.getByRole('cell', {name: '165.19'}).waitFor()
    await page.getByRole('img', {name: 'Molecule C[C@H](N)C(=O)O'}).waitFor()
    await page.getByRole('radio', {name: 'Alanine', exact: true}).check()
    expect(await count('#output .dripmark-failed')).toBe(0)
    const download = page.waitForEvent('download')
    await page
      .getByRole('button', {name: 'Save as SVG'})
      .and(page.locator('[data-control=save]'))
      .click()
    expect((await download).suggestedFilename()).toMatch(/\.svg$/)
  })

  test('previews an SVG and a page', async () => {
    await fullSpeed()
    await page.getByLabel('Answer', {exact: true}).selectOption('preview')
    await page
      .frameLocator('#output iframe')
      .frameLocator('iframe')
      .getByText('Sunday walk')
      .waitFor()
    expect(await page.$eval('#output img', (image) => image.naturalWidth)).toBe(160)
    await page.getByRole('checkbox', {name: 'preview'}).uncheck()
    await eventually(() => count('#output :is(img, iframe)')).toBe(0)
  })

  test('keeps the inspector small on a long answer', async () => {
    await fullSpeed()
    await paste(Array.from({length: 1000}, (_, at) => `Paragraph *number* ${at}`).join('\n\n'))
    await finished()
    expect(await count('#output p')).toBe(1000)
    expect(await text('#count-commits')).toBe('1,000')
    expect(await count('#log li')).toBe(200)
    expect(await count('.inspector *')).toBeLessThan(1000)
    expect(await text('#log li:last-child .op')).toBe('commit')
  })

  test('says why a text is refused, and keeps it', async () => {
    // With the editor closed, since Chromium takes many seconds to lay this much text out.
    await page.evaluate(() => {
      document.querySelector('#draft').value = 'a'.repeat(4_000_001)
      document.querySelector('#use-draft').click()
    })
    await eventually(() => text('#problem')).toContain('The limit is 4 MB')
    expect(await page.locator('#draft').evaluate(({value}) => value.length)).toBe(4_000_001)
    expect(errors.splice(0)).toEqual([expect.stringContaining('413')])
  })

  test('writes the code for the chosen settings', async () => {
    await pick('Vue')
    await page.getByRole('checkbox', {name: 'mermaid'}).uncheck()
    await press('Get the code')
    const code = await text('#recipe-code')
    expect(code).toContain("import {MarkdownView} from '@dripmark/vue'")
    expect(code).toContain('katex(), shiki(), chart()')
  })

  test('fits a phone, and passes axe in both themes', async () => {
    await fullSpeed()
    await finished()
    await page.evaluate(axe.source)
    for (const [theme, width] of Object.entries({light: 1280, dark: 360})) {
      await page.setViewportSize({width, height: 800})
      await page.getByLabel('Theme').selectOption(theme)
      const seen = await page.evaluate(async () => {
        const {violations} = await window.axe.run()
        return {
          scheme: getComputedStyle(document.querySelector('#output .dripmark')).colorScheme,
          width: document.documentElement.scrollWidth,
          violations: violations.map(({id, nodes}) => `${id}: ${nodes[0].html}`)
        }
      })
      expect(seen).toEqual({scheme: theme, width, violations: []})
    }
  })
})
