// What must work in a new project, however Dripmark was installed in it.
import {mkdirSync, readdirSync, readFileSync, statSync, writeFileSync} from 'node:fs'
import {join, sep} from 'node:path'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {entriesOf, packages, readManifest, root} from '../../../scripts/packages.js'
import {hasBrowser, launchBrowser, serve} from '../../support/browser.js'
import {run, tool} from '../shell.js'

const here = join(root, 'test/hosts/install')
const peers = ['react', 'react-dom', 'vue', 'svelte', 'katex', '@types/react']

/** Copies app/ to `folder`, with its imports passed through `rename`, and installs `sources`. */
export async function createApp(folder, sources, rename = (specifier) => specifier) {
  mkdirSync(folder)
  for (const name of readdirSync(join(here, 'app'))) {
    const code = readFileSync(join(here, 'app', name), 'utf8')
    writeFileSync(join(folder, name), code.replace(/@dripmark\/[^']+/g, rename))
  }
  writeFileSync(join(folder, 'package.json'), '{"private": true, "type": "module"}')
  const pin = (name) => `${name}@${readManifest(join(root, 'node_modules', name)).version}`
  const flags = ['--prefer-offline', '--no-audit', '--no-fund']
  await run(folder, 'npm', 'install', ...flags, ...sources, ...peers.map(pin))
}

export function testApp(folder, rename = (specifier) => specifier) {
  test('installs no optional peer unasked', () => {
    const installed = readdirSync(join(folder, 'node_modules'))
    const {peerDependencies} = readManifest(root)
    const unasked = Object.keys(peerDependencies).filter((name) => !peers.includes(name))
    expect(unasked).toContain('mermaid')
    expect(unasked.filter((name) => installed.includes(name))).toEqual([])
  })

  test('has the dripmark command', async () => {
    writeFileSync(join(folder, 'answer.md'), 'Some **bold** text')
    const command = join(folder, 'node_modules/.bin/dripmark')
    expect(await run(folder, command, 'answer.md')).toContain('Some <strong>bold</strong> text')
  })

  test('has drip and toAnsi, which draw math and do without Shiki', async () => {
    const text = '**So** $\\alpha^2$\n\n```js\nlet a\n```'
    writeFileSync(join(folder, 'math.md'), text)
    const drip = join(folder, 'node_modules/.bin/drip')
    const drawn = await run(folder, 'env', '-u', 'NO_COLOR', 'FORCE_COLOR=1', drip, 'math.md')
    expect(drawn).toContain('\x1b[1mSo\x1b[22m α²')
    expect(drawn).toContain('\nlet a\n')
    const code = `
      import {toAnsiAsync} from '${rename('@dripmark/terminal')}'
      import {toText} from '${rename('@dripmark/render/plain')}'
      console.log(await toAnsiAsync(${JSON.stringify(text)}, {color: true}))
      console.log(toText('*Plain*'))`
    const printed = await run(folder, process.execPath, '--input-type=module', '-e', code)
    expect(printed).toBe(`${drawn}Plain\n`)
  })

  test('loads every module in Node, with one copy of core', async () => {
    // Svelte components need their compiler, and the script needs a page.
    const specifiers = packages
      .flatMap(({manifest}) => entriesOf(manifest))
      .filter(({specifier, target}) => target.types && specifier !== '@dripmark/svelte')
      .map(({specifier}) => rename(specifier))
    const code = `
      for (const specifier of ${JSON.stringify(specifiers)}) await import(specifier)
      const {DripmarkError} = await import('${rename('@dripmark/core')}')
      const {toHtml} = await import('${rename('@dripmark/render')}')
      try { toHtml('a', {dialect: 'wiki'}) } catch (error) { console.log(error instanceof DripmarkError) }`
    expect(await run(folder, process.execPath, '--input-type=module', '-e', code)).toBe('true\n')
  })

  test('has types', async () => {
    const flags = '--noEmit --strict --skipLibCheck --module nodenext'.split(' ')
    expect(await tool(folder, 'tsc', ...flags, 'types.ts')).toBe('')
  })

  describe('built by Vite', () => {
    beforeAll(() => tool(folder, 'vite', 'build', '--config', join(here, 'vite.config.js')))

    test('has a chunk for each framework', () => {
      const assets = readdirSync(join(folder, 'dist/assets')).join()
      for (const name of ['react', 'vue', 'svelte']) expect(assets).toContain(`start-${name}-`)
    })

    describe.skipIf(!hasBrowser)('in Chromium', () => {
      let browser, server
      beforeAll(async () => {
        const files = {}
        for (const name of readdirSync(join(folder, 'dist'), {recursive: true})) {
          const path = join(folder, 'dist', name)
          if (statSync(path).isFile()) files[`/${name.replaceAll(sep, '/')}`] = readFileSync(path)
        }
        server = await serve(files)
        browser = await launchBrowser()
      })
      afterAll(async () => {
        await browser?.close()
        server?.close()
      })

      test.each(['react', 'vue', 'svelte', 'element', 'worker'])('%s draws', async (name) => {
        const page = await browser.newPage()
        const failure = new Promise((_, reject) => page.on('pageerror', reject))
        const drawn = async () => {
          await page.goto(`${server.origin}/index.html?${name}`)
          await page.locator('.katex').waitFor()
          await page.locator('strong', {hasText: 'half a wor'}).waitFor()
        }
        await Promise.race([drawn(), failure])
        expect(await page.locator('p').innerText()).toMatch(/^Tom & Jerry know[^$*]+half a wor$/)
        const rules = await page.evaluate(() =>
          [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((r) => r.cssText))
        )
        expect(rules.join()).toContain('--dripmark-caret')
        expect(page.workers()).toHaveLength(name === 'worker' ? 1 : 0)
        await page.close()
      })
    })
  })
}
