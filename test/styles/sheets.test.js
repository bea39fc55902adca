// The stylesheets on pages of many colours, as written and as Lightning CSS rewrites them.
import {readFileSync} from 'node:fs'
import {bio} from '@dripmark/plugins/bio'
import {chart} from '@dripmark/plugins/chart'
import {controls} from '@dripmark/plugins/controls'
import {shiki} from '@dripmark/plugins/shiki'
import {toHtml, toHtmlAsync} from '@dripmark/render'
import {transform} from 'lightningcss'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {tour} from '../browser/texts.js'
import {code, fence} from '../plugins/texts.js'
import {hasBrowser, launchBrowser} from '../support/browser.js'
import {workspace} from '../support/bundle.js'
import {faintest} from '../support/contrast.js'

const written = ['render', 'plugins'].map((name) =>
  readFileSync(`${workspace}/packages/${name}/dist/style.css`, 'utf8')
)
// The browsers that Next.js and Tailwind build for.
const targets = {chrome: 111 << 16, firefox: 111 << 16, safari: (16 << 16) | (4 << 8)}
const lower = (css) => transform({code: Buffer.from(css), minify: true, targets}).code.toString()
const sheets = {written: written.join(''), lowered: written.map(lower).join('')}

const callouts = ['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'CAUTION']
const text = [
  `${tour}\n\n> A [link](/a), \`code\` and <mark>a mark</mark>\n>\n> > Deeper\n\n`,
  ...callouts.map((kind) => `> [!${kind}]\n> \`a\`\n\n`),
  fence('python', code),
  fence('bio:protein', 'ACDEFGHIKLMNPQRSTVWY')
].join('')

describe.skipIf(!hasBrowser)('in Chromium', () => {
  let browser, page, html
  beforeAll(async () => {
    html = await toHtmlAsync(text, {plugins: [shiki(), bio(), controls()]})
    browser = await launchBrowser()
    page = await browser.newPage({viewport: {width: 390, height: 800}})
  })
  afterAll(() => browser?.close())

  const show = (attributes, {css = sheets.written, body = html} = {}) =>
    page.setContent(
      `<!doctype html><style>${css}</style><body ${attributes}><div class="dripmark">${body}</div>`
    )
  const style = (selector, name) =>
    page.$eval(selector, (element, name) => getComputedStyle(element)[name], name)
  async function expectContrast(least) {
    const {ratio, html} = await page.evaluate(faintest, '.dripmark')
    expect(ratio, html).toBeGreaterThan(least)
  }

  describe.each(Object.entries(sheets))('%s', (_, css) => {
    test.each([
      ['a plain page', '#000', '#fff'],
      ['grey text', '#555', '#fff'],
      ["shadcn's light page", 'oklch(0.145 0 0)', '#fff'],
      ["shadcn's dark page", 'oklch(0.985 0 0)', 'oklch(0.145 0 0)'],
      ['a dark page', '#e4e8ee', '#212121'],
      ['dim text on a dark page', '#9ca3af', '#111827'],
      ['a grey bubble', '#111', '#e5e5e5'],
      ['a yellow bubble', '#422006', '#fde047'],
      ['a blue bubble', '#fff', '#2563eb'],
      ['a green bubble', '#fff', '#15803d'],
      ['a violet bubble', '#f5f3ff', '#7c3aed']
    ])('%s is readable with no setting', async (_, color, background) => {
      await show(`style="color: ${color}; background: ${background}"`, {css})
      await expectContrast(4.5)
      expect(await style('.dripmark', 'color')).toBe(await style('body', 'color'))
      expect(await style('a[href]', 'color')).not.toBe(await style('body', 'color'))
      expect(await style('pre', 'backgroundColor')).not.toBe('rgba(0, 0, 0, 0)')
      expect(await style('td', 'borderTopWidth')).toBe('1px')
      const colors = await page.$$eval('[data-token]', (tokens) =>
        tokens.map((token) => getComputedStyle(token).color)
      )
      expect(new Set(colors).size).toBe(6)
    })

    test.each([
      ['#333', '#fff'],
      ['#ccc', '#121212']
    ])('%s on %s has high contrast on request', async (color, background) => {
      const attributes = `style="color: ${color}; background: ${background}"`
      await show(`${attributes} data-dripmark-contrast="more"`, {css})
      await expectContrast(7)
    })

    test.each([
      ['light', '', ['28, 33, 40', '11, 92, 196', '243, 245, 248', '211, 217, 224']],
      ['dark', '', ['228, 232, 238', '125, 181, 255', '31, 37, 46', '61, 69, 81']],
      ['dark', 'more', ['255, 255, 255', '180, 212, 255', '31, 37, 46', '165, 174, 187']]
    ])('the theme %s %s has fixed colours', async (theme, contrast, expected) => {
      const attributes = `data-dripmark-theme="${theme}" data-dripmark-contrast="${contrast}"`
      await show(`${attributes} style="color: red"`, {css})
      expect([
        await style('.dripmark', 'color'),
        await style('a[href]', 'color'),
        await style('pre', 'backgroundColor'),
        await style('td', 'borderTopColor')
      ]).toEqual(expected.map((channels) => `rgb(${channels})`))
    })

    test.each([
      ['color: #fff; background: #000; --dripmark-background: #fff'],
      ['color: #000; --dripmark-background: #111'],
      ['color: #000; --dripmark-background: transparent'],
      ['color: #000; background: #111; --dripmark-text: #eee']
    ])('%s is readable', async (declarations) => {
      await show(`style="${declarations}"`, {css})
      await expectContrast(4.5)
    })

    const dark = 'color-scheme: dark'
    test.each([
      ['a dark panel on a plain page', '', '', `${dark}; background: #161616`],
      ['a dark panel on a page with grey text', '', 'color: #334155', `${dark}; background: #111`],
      ['a dark body with no colour', '', `${dark}; background: #111`, ''],
      ['a dark panel with a colour', '', '', `${dark}; background: #111; color: #ddd`],
      ['a white bubble on a dark page', dark, '', 'background: #fff; color: #000'],
      ['a grey bubble in a dark body', '', dark, 'background: #eee; color: #171717'],
      ['a yellow bubble in a dark panel', '', '', `${dark}; background: #fde047; color: #422006`]
    ])('%s is readable', async (_, root, body, panel) => {
      await page.setContent(
        `<!doctype html><html style="${root}"><style>${css}</style><body style="${body}">` +
          `<div style="${panel}"><div class="dripmark">${html}</div></div>`
      )
      await expectContrast(4.5)
    })

    test('in a blue bubble, an underline has a hue and a chart has a backdrop', async () => {
      const spec = '{"type": "bar", "x": ["a"], "series": [{"name": "b", "data": [1]}]}'
      const body = toHtml(`[a](/a)\n\n${fence('chart', spec)}`, {plugins: [chart()]})
      const blue = 'style="color: #fff; background: #2563eb"'
      const numbers = async (...args) => (await style(...args)).match(/[\d.]+/g).map(Number)
      await show(blue, {css, body})
      expect((await numbers('a', 'textDecorationColor'))[1]).toBeGreaterThan(0.1)
      expect(await numbers('.dripmark-chart', 'backgroundColor')).toMatchObject({0: 0.22, 3: 0.8})
      for (const attributes of ['', `${blue} data-dripmark-theme="dark"`]) {
        await show(attributes, {css, body})
        expect((await numbers('.dripmark-chart', 'backgroundColor'))[3]).toBe(0)
      }
    })

    test("Shiki's two themes follow the colour of the text", async () => {
      const themes = {light: 'github-light', dark: 'github-dark'}
      const body = await toHtmlAsync(fence('js', 'let a'), {plugins: [shiki({themes})]})
      for (const [color, keyword] of [
        ['#111', [0xd7, 0x3a, 0x49]],
        ['#eee', [0xf9, 0x75, 0x83]]
      ]) {
        await show(`style="color: ${color}"`, {css, body})
        const channels = (await style('code [style]', 'color')).match(/[\d.]+/g)
        expect(channels.map((value) => Math.round(value * 255))).toEqual(keyword)
      }
    })
  })

  test('a browser with no relative colours mixes them', async () => {
    const css = sheets.written.replaceAll('(from currentColor l c h)', '(unknown)')
    for (const colors of ['color: #000', 'color: #fff; background: #121212']) {
      await show(`style="${colors}"`, {css})
      expect(await style('a[href]', 'color')).toMatch(/^color\(srgb/)
      await expectContrast(4.5)
    }
  })

  test('prose in a table keeps its width, and numbers stay narrow', async () => {
    const table = (cells) =>
      `|${'a|'.repeat(5)}\n|${'-|'.repeat(5)}\n|1|${`${cells}|`.repeat(4)}\n\n`
    const prose = 'It keeps the **whole** of a long answer in the page'
    await show('', {body: toHtml(table(prose) + table('12.5'))})
    const [wide, narrow] = await page.$$eval('table', (tables) =>
      tables.map((table) => ({
        scrolls: table.scrollWidth > table.clientWidth,
        widths: [...table.rows[1].cells].map((cell) => cell.offsetWidth)
      }))
    )
    expect([wide.scrolls, narrow.scrolls]).toEqual([true, false])
    expect(wide.widths[0]).toBeLessThan(50)
    expect(Math.min(...wide.widths.slice(1))).toBeGreaterThan(160)
  })

  test.each([
    ['Not at all', 1],
    ['市場への影響', 1],
    ['혈액 샘플 분석', 2],
    ['Lowest nutrient demand', 2],
    ['規制の焦点は執行の難易度と市場への影響にある', 3]
  ])('the cell "%s" takes at most %i lines in a table that scrolls', async (cell, most) => {
    await show('', {
      body: toHtml(`|${'a|'.repeat(12)}\n|${'-|'.repeat(12)}\n|${`${cell}|`.repeat(12)}`)
    })
    const lines = await page.$eval('td', (td) => {
      const range = document.createRange()
      range.selectNodeContents(td)
      return range.getClientRects().length
    })
    expect(lines).toBeLessThanOrEqual(most)
  })

  test('a short table fills the width, and its prose gets most of it', async () => {
    await show('', {body: toHtml('|a|b|\n|-|-|\n|1|Some more words|')})
    const [first, second] = await page.$$eval('td', (cells) => cells.map((td) => td.offsetWidth))
    expect(first + second).toBeGreaterThan(370)
    expect(second).toBeGreaterThan(first * 3)
  })

  test('a variable gives zebra rows', async () => {
    const body = toHtml('|a|\n|-|\n|1|\n|2|\n|3|')
    const rows = () =>
      page.$$eval('tr', (rows) => rows.map((row) => getComputedStyle(row).backgroundColor))
    const none = 'rgba(0, 0, 0, 0)'
    await show('', {body})
    expect(await rows()).toEqual([none, none, none, none])
    await show('style="--dripmark-stripe: red"', {body})
    expect(await rows()).toEqual([none, none, 'rgb(255, 0, 0)', none])
  })
})
