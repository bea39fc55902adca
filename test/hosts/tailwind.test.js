// The lines that docs/styling.md gives for Tailwind, compiled by Tailwind 3 and 4.
import {cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {katex} from '@dripmark/plugins/katex'
import {toHtml} from '@dripmark/render'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {root} from '../../scripts/packages.js'
import {hasBrowser, launchBrowser} from '../support/browser.js'
import {run, temporaryFolder} from './shell.js'

const folder = temporaryFolder()
const message = toHtml('# Title\n\n## Part\n\n- [link](/a) $x$\n\n> Quote\n\n|a|\n|-|\n|b|', {
  plugins: [katex()]
})
const html = `<div class="dripmark leading-8 text-[#f00]">${message}</div>`
  .replace('<h2', '<h2 class="mt-0 text-3xl"')
  .replace('class="katex"', 'class="katex font-mono"')

async function compile(name, tools, sheets) {
  const cwd = join(folder, name)
  mkdirSync(cwd)
  writeFileSync(join(cwd, 'package.json'), '{"private": true}')
  writeFileSync(join(cwd, 'index.html'), html)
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
  const unreset = {ours: ['23.2px', 'disc', '1px'], more: ['underline', '12px']}

  test('Tailwind 4: utilities beat our rules, and ours beat the reset', async () => {
    const manual = readFileSync(join(root, 'docs/styling.md'), 'utf8')
    const [all, base] = manual.match(/^@import '@dripmark.*;/gm)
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

  test('Tailwind 3: style.css beats the reset, before or after it', async () => {
    const [reset] = await compile('three', ['tailwindcss@3'], ['@tailwind base;'])
    const ours = readFileSync(join(root, 'packages/render/dist/style.css'), 'utf8')
    expect((await look(reset)).ours).toEqual(['16px', 'none', '0px'])
    expect(await look(ours + reset)).toMatchObject(unreset)
    expect(await look(reset + ours)).toMatchObject(unreset)
  })
})
