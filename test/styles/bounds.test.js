// Nothing in a message paints, takes clicks or scrolls outside it.
import {readFileSync} from 'node:fs'
import {controls} from '@dripmark/plugins/controls'
import {katex} from '@dripmark/plugins/katex'
import {toHtml} from '@dripmark/render'
import {rawHtml} from '@dripmark/render/raw'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {hasBrowser, launchBrowser} from '../support/browser.js'
import {workspace} from '../support/bundle.js'

const read = (path) => readFileSync(`${workspace}/packages/${path}`, 'utf8')
const sheetsOf = (name) =>
  read('plugins/node_modules/katex/dist/katex.css').replace(/@font-face[^}]*}/g, '') +
  read(`render/dist/${name}.css`) +
  read(`plugins/dist/${name}.css`)

const block = String.raw`\rule{20em}{20em}`
const image = 'src="/a.png" alt="a" height="80"'
const anywhere = {
  'a raised rule': String.raw`[$\smash{\raisebox{2em}{${block}}}$](/a)`,
  'a lowered phantom': String.raw`[a $\smash{\raisebox{-22em}{\phantom{${block}}}}$](/a)`,
  'a rule to the left': String.raw`[a $\llap{${block}}\kern-20em b$](/a)`,
  'a formula in a cell': String.raw`| [$\smash{${block}}\kern-20em$](/a) |` + '\n| - |',
  'a display formula': String.raw`$$\smash{\llap{${block}}}$$`,
  'a long formula': String.raw`So $\frac{${'a+'.repeat(60)}b}{2}$ and $\text{${'word '.repeat(30)}}$`,
  widths: `<hr width="2000"><img ${image} width="2000"><table width="2000"><tr><td width="2000">a</table>`,
  'space and borders': `<img ${image} hspace="900"><img ${image} border="900"><table border="900"><tr><td>a</table>`,
  'a float': `<img ${image} width="80" align="left">`,
  'nested superscripts': `[a${'<sup>'.repeat(60)}b${'</sup>'.repeat(60)}](/a)`,
  'nested sizes': `a${'<big>'.repeat(40)}W${'</big>'.repeat(40)}\n\n${'<h1><div>'.repeat(12)}W`,
  'nested keys': `a${'<kbd>'.repeat(90)}b${'</kbd>'.repeat(90)}`,
  'nested lists': `${'- > '.repeat(20)}a`
}
const numbers = {
  'a list that reaches 100': '1. a\n'.repeat(101),
  'a list from 99': '99. a\n100. b',
  'a list from a large number': '123456789. a\n\n   b',
  "raw HTML's numbers": '<ol><li>a<li value="123456">b</ol>'
}

describe.skipIf(!hasBrowser)('in Chromium', () => {
  let browser, page
  beforeAll(async () => {
    browser = await launchBrowser()
    page = await browser.newPage({viewport: {width: 470, height: 600}})
  })
  afterAll(() => browser?.close())

  async function expectInside(text, sheet) {
    const plugins = [katex(), rawHtml(), controls()]
    const html = toHtml(text, {plugins, onError: expect.unreachable})
    await page.setContent(
      `<!doctype html><style>${sheetsOf(sheet)}</style><body style="margin: 100px 40px">` +
        `<div class="dripmark">${html}</div>`
    )
    const outside = await page.evaluate(() => {
      const root = document.querySelector('.dripmark')
      scrollTo(0, 1e6)
      const {left, right, top, bottom} = root.getBoundingClientRect()
      let hits = 0
      for (let x = 0; x < innerWidth; x += 6)
        for (let y = 0; y < innerHeight; y += 6) {
          const isOutside = x < left - 2 || x > right + 2 || y < top - 2 || y > bottom + 2
          if (isOutside && root.contains(document.elementFromPoint(x, y))) hits++
        }
      return {hits, scroll: document.documentElement.scrollWidth - innerWidth}
    })
    expect(outside).toEqual({hits: 0, scroll: 0})

    // With the message's box covered, the page looks the same as with no message.
    await page.evaluate(() => {
      const {x, y, width, height} = document.querySelector('.dripmark').getBoundingClientRect()
      const cover = document.body.appendChild(document.createElement('div'))
      cover.style.cssText = `position: fixed; z-index: 9; background: #fff; outline: 1px solid #fff;
        left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px`
    })
    const painted = await page.screenshot()
    await page.setContent('')
    expect(painted.equals((blank ??= await page.screenshot()))).toBe(true)
  }
  let blank

  test.each(Object.entries({...anywhere, ...numbers}))('%s', (_, text) =>
    expectInside(text, 'style')
  )

  test('all of these under base.css', () =>
    expectInside(Object.values(anywhere).join('\n\n'), 'base'))

  test('a formula stays on the line, and a long one can be scrolled to its end', async () => {
    const html = toHtml(`x $\\text{x}$\n\n${anywhere['a long formula']}`, {plugins: [katex()]})
    const boxes = async (css) => {
      await page.setContent(
        `<!doctype html><style>${sheetsOf('style')}${css}</style><div class="dripmark">${html}</div>`
      )
      return page.$$eval('.dripmark-math', (all) =>
        all.map((math) => {
          math.scrollLeft = 1e4
          return [math.querySelector('.mord').getBoundingClientRect().top, math.scrollLeft > 0]
        })
      )
    }
    const [[top, scrolls], [, longScrolls]] = await boxes('')
    const [[inlineTop]] = await boxes('.dripmark .dripmark-math {display: inline}')
    expect(Math.abs(top - inlineTop)).toBeLessThanOrEqual(1)
    expect([scrolls, longScrolls]).toEqual([false, true])
  })
})
