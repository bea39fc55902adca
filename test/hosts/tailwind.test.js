// The lines that docs/styling.md gives for Tailwind, compiled by Tailwind 3 and 4.
import {cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {controls} from '@dripmark/plugins/controls'
import {katex} from '@dripmark/plugins/katex'
import {shiki} from '@dripmark/plugins/shiki'
import {toHtml, toHtmlAsync} from '@dripmark/render'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {root} from '../../scripts/packages.js'
import {code, fence, table} from '../plugins/texts.js'
import {hasBrowser, launchBrowser} from '../support/browser.js'
import {faintest} from '../support/contrast.js'
import {run, temporaryFolder} from './shell.js'

const folder = temporaryFolder()
const message = toHtml('# Title\n\n## Part\n\n- [link](/a) $x$\n\n> Quote\n\n|a|\n|-|\n|b|', {
  plugins: [katex()]
})
const html = `<div class="dripmark leading-8 text-[#f00]">${message}</div>`
  .replace('<h2', '<h2 class="mt-0 text-3xl"')
  .replace('class="katex"', 'class="katex font-mono"')

async function compile(name, tools, sheets, page = html) {
  const cwd = join(folder, name)
  mkdirSync(cwd)
  writeFileSync(join(cwd, 'package.json'), '{"private": true}')
  writeFileSync(join(cwd, 'index.html'), page)
  await run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...tools)
  for (const name of ['@dripmark', 'katex']) {
    symlinkSync(join(root, 'node_modules', name), join(cwd, 'node_modules', name))
  }
  // What an install from a git URL gives.
  for (const name of ['package.json', 'dist']) {
    cpSync(join(root, name), join(cwd, 'node_modules/dripmark', name), {recursive: true})
  }
  const results = []
  for (const css of sheets) {
    writeFileSync(join(cwd, 'in.css'), css)
    const content = name === 'three' ? ['--content', 'index.html'] : []
    results.push(await run(cwd, 'node_modules/.bin/tailwindcss', '-i', 'in.css', ...content))
  }
  return results
}

describe.skipIf(!hasBrowser)('in Chromium', () => {
  let browser
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => browser?.close())

  async function look(css) {
    const page = await browser.newPage()
    await page.setContent(`<!doctype html><style>${css}</style>${html}`)
    return page.evaluate(() => {
      const of = (selector) => getComputedStyle(document.querySelector(selector))
      return {
        ours: [of('h1').fontSize, of('ul').listStyleType, of('td').borderTopWidth],
        more: [of('a').textDecorationLine, of('blockquote').marginTop],
        root: [of('.dripmark').lineHeight, of('.dripmark').color],
        heading: [of('h2').fontSize, of('h2').marginTop],
        math: [of('.katex .mathnormal').fontFamily, of('.katex').fontFamily]
      }
    })
  }
  const unreset = {ours: ['26.4px', 'disc', '1px'], more: ['underline', '12px']}

  test('Tailwind 4: utilities beat our rules, and ours beat the reset', async () => {
    const manual = readFileSync(join(root, 'docs/styling.md'), 'utf8')
    const [all, base] = manual.match(/^@import '@dripmark.*(tailwind|style)\.css.*;/gm)
    const tailwind = "@import 'tailwindcss';"
    const sheets = [
      tailwind + all,
      all + tailwind,
      tailwind + all.replace('@dripmark', 'dripmark'),
      tailwind + base
    ]
    const compiled = await compile('four', ['tailwindcss@4', '@tailwindcss/cli@4'], sheets)
    const looks = await Promise.all(compiled.map(look))
    for (const result of looks) {
      expect(result).toMatchObject({
        ...unreset,
        root: ['32px', 'rgb(255, 0, 0)'],
        heading: ['30px', '0px']
      })
    }
    for (const {math} of looks.slice(0, -1)) {
      expect(math).toEqual(['KaTeX_Math', expect.stringContaining('monospace')])
    }
  })

  test('inside `prose`, base.css changes no look, and a message works', async () => {
    const manual = readFileSync(join(root, 'docs/styling.md'), 'utf8')
    const [recipe] = /^@import 'tailwindcss';\n@plugin[^`]*/m.exec(manual)
    const plain = `# A\n\n## B\n\n**c** \`d\` [e](/e)\n\n1. f\n   - g\n\n> h\n\n---\n\n${table}${fence('', 'i')}`
    const wide = `|${'a|'.repeat(30)}\n|${'-|'.repeat(30)}\n\n`
    const rich = `- [x] a[^1]\n\n${wide}${fence('python', code)}[^1]: b`
    const messages = [toHtml(plain), await toHtmlAsync(rich, {plugins: [shiki(), controls()]})]
    const body = messages.map((inner) => `<div class="dripmark prose">${inner}</div>`).join('')
    const tools = ['tailwindcss@4', '@tailwindcss/cli@4', '@tailwindcss/typography']
    const sheets = [recipe.replace(/^.*@dripmark.*/gm, ''), recipe]
    const page = await browser.newPage({viewport: {width: 390, height: 800}})
    const seen = []
    for (const css of await compile('prose', tools, sheets, body)) {
      await page.setContent(`<!doctype html><style>${css}</style>${body}`)
      const names = 'font color background margin padding border-top list-style line-height'
      const look = await page.$$eval(
        '.prose:first-child, .prose:first-child *',
        (all, names) =>
          all.map((one) => names.map((n) => getComputedStyle(one).getPropertyValue(n))),
        names.split(' ')
      )
      const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)
      seen.push({look, overflow})
    }
    const [alone, ours] = seen
    expect(ours.look).toEqual(alone.look)
    expect([alone.overflow > 0, ours.overflow]).toEqual([true, 0])
    expect((await page.locator('thead').first().boundingBox()).width).toBeGreaterThan(385)
    const [bar, pre] = await Promise.all(
      ['.dripmark-bar', 'pre'].map((part) => page.locator(`.dripmark-code > ${part}`).boundingBox())
    )
    expect(pre.y).toBeCloseTo(bar.y + bar.height, 0)
    expect((await page.evaluate(faintest, '.dripmark')).ratio).toBeGreaterThan(4.5)
  })

  test('Tailwind 3: style.css beats the reset, before or after it', async () => {
    const [reset] = await compile('three', ['tailwindcss@3'], ['@tailwind base;'])
    const ours = readFileSync(join(root, 'packages/render/dist/style.css'), 'utf8')
    expect((await look(reset)).ours).toEqual(['16px', 'none', '0px'])
    expect(await look(ours + reset)).toMatchObject(unreset)
    expect(await look(reset + ours)).toMatchObject(unreset)
  })
})
