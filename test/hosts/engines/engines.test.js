// The other tests run in Chromium. These few run in the engines of Firefox and Safari. Set SCREENSHOTS
// to a folder to keep a picture of how each test ends.
import {writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {afterAll, afterEach, beforeAll, describe, expect, test, vi} from 'vitest'
import {tour} from '../../browser/texts.js'
import {buildApp} from '../../plugins/build.js'
import {code, everything, fence, table} from '../../plugins/texts.js'
import {serve} from '../../support/browser.js'
import {workspace} from '../../support/bundle.js'
import {firefox} from './firefox.js'
import {webkit} from './webkit.js'

const {CI, SCREENSHOTS} = process.env
for (const {name, missing} of [firefox, webkit].filter(({missing}) => missing)) {
  const message = `${name} is not installed (on Debian: \`apt-get install ${missing}\`).`
  if (CI === 'true') throw new Error(message)
  console.warn(`${message} Its tests are skipped.`)
}

let server
beforeAll(async () => {
  const sheets = [
    `${workspace}/packages/render/dist/style.css`,
    `${workspace}/packages/plugins/dist/style.css`,
    createRequire(`${workspace}/packages/plugins/`).resolve('katex/dist/katex.css')
  ]
  const entry = [
    ...sheets.map((path) => `import ${JSON.stringify(path)}`),
    "import t from './test/hosts/engines/page.js'",
    'window.t = t'
  ]
  const {files} = await buildApp(entry.join('\n'), {
    jsx: 'automatic',
    loader: {'.woff2': 'dataurl', '.woff': 'empty', '.ttf': 'empty'}
  })
  server = await serve({
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`/${name}`, text])),
    '/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>',
    '/':
      '<!doctype html><html lang="en"><link rel="stylesheet" href="/stdin.css">' +
      '<script type="module" src="/stdin.js"></script><textarea></textarea><main></main>'
  })
})
afterAll(() => server?.close())

for (const engine of [firefox, webkit]) {
  describe.skipIf(engine.missing)(engine.name, () => {
    let browser
    /** Calls `fn(harness, argument)` in the page. */
    const run = (fn, argument) => browser.evaluate(`(${fn})(window.t, ${JSON.stringify(argument)})`)
    const show = (text, size) =>
      run(async (t, given) => void (await t.show(...given)), [text, size ?? text.length])
    const eventually = (read) => expect.poll(read, {timeout: 30_000})

    /** With the mouse, on a button of that name or on the first match of a selector. */
    async function click(target) {
      const point = await run(async (t, {name, selector}) => {
        const element = name ? await t.button(name) : document.querySelector(selector)
        element.scrollIntoView({block: 'center'})
        const {x, y, width, height} = element.getBoundingClientRect()
        return [x + width / 2, y + height / 2].map(Math.round)
      }, target)
      await browser.click(...point)
    }

    /** The system's clipboard, as a reader gets at it. */
    async function paste() {
      await run(() => Object.assign(document.querySelector('textarea'), {value: ''}).focus())
      await browser.press('Control', 'v')
      return run((t) => t.until(() => document.querySelector('textarea').value))
    }

    beforeAll(async () => {
      browser = await engine.launch(server.origin)
      await browser.open(server.origin)
      await vi.waitUntil(() => run((t) => !!t), {timeout: 120_000, interval: 200})
    })
    afterEach(async ({task}) => {
      const file = `${engine.name}-${task.name.replace(/\W+/g, '-')}.png`
      if (SCREENSHOTS) writeFileSync(join(SCREENSHOTS, file), await browser.screenshot())
      const problems = await run(async (t) => {
        await t.reset()
        document.body.removeAttribute('style')
        return t.problems.splice(0)
      })
      expect(problems).toEqual([])
    })
    afterAll(() => browser?.close())

    test('a stream ends as `toHtml` does, and keeps its elements and the selection', async () => {
      const seen = await run(async (t, text) => {
        const message = await t.message('source')
        await message.write('Some words')
        const first = message.root.firstElementChild
        const words = [...first.childNodes].find((node) => node.data === 'Some words')
        getSelection().setBaseAndExtent(words, 5, words, 10)
        await message.write(` more.\n\n${text}`, 9)
        await message.end()
        const whole = t.toHtml(`Some words more.\n\n${text}`, {idPrefix: 'm-'})
        const kept = [first.isConnected, `${getSelection()}`]
        return {kept, streamed: t.canonical(message.root), whole: t.parsed(whole)}
      }, tour)
      expect(seen.streamed).toBe(seen.whole)
      expect(seen.kept).toEqual([true, 'words'])
    })

    test('every plugin draws, inside the width of a phone', async () => {
      await run(() => void (document.body.style.width = '360px'))
      await show(everything, 40)
      const seen = await run(() => {
        const parts =
          '.katex .mfrac, [data-token], .dripmark-drawing svg, .dripmark-plot canvas, ' +
          '.dripmark-molecules svg, .dripmark-bio'
        const isDrawn = (part) => document.querySelector(part)?.getBoundingClientRect().height > 5
        return {
          absent: parts.split(', ').filter((part) => !isDrawn(part)),
          failed: [...document.querySelectorAll('.dripmark-failed')].map((it) => it.textContent),
          width: document.body.scrollWidth
        }
      })
      expect(seen).toEqual({absent: [], failed: [], width: 360})
    })

    test.each([
      ['light', '#111', '#fff'],
      ['dark', '#eee', '#111'],
      ['blue', '#fff', '#2563eb']
    ])('colours suit a %s page', async (_, color, background) => {
      await run((t, style) => void Object.assign(document.body.style, style), {color, background})
      await show(`> [!TIP]\n> A [link](/to) and \`code\`.\n\n${fence('python', code)}${table}`)
      const {ratio, html} = await run((t) => t.faintest('.dripmark'))
      expect(ratio, html).toBeGreaterThan(4.5)
      const colors = await run(() =>
        [...document.querySelectorAll('[data-token]')].map((it) => getComputedStyle(it).color)
      )
      expect(new Set(colors).size).toBeGreaterThan(3)
    })

    test('buttons copy code and tables', async () => {
      await show(fence('python', code) + table)
      const copies = async (name, expected) => {
        await click({name})
        await eventually(paste).toBe(expected)
      }
      await copies('Copy', code)
      await copies('Copy as CSV', 'Item,Cost\n"Tea, green",\'=1+1\n$x^2$,-3')
      await click({name: 'Copy as Markdown'})
      await eventually(paste).toContain('| **Tea**, green | =1+1 |')
      await click({selector: 'td'})
      await copies('Copy cell', 'Tea, green')
    })

    test('code unfolds and an image opens large, by keyboard', async () => {
      await show(`![A dot](/dot.svg)\n\n${fence('', 'line\n'.repeat(80))}`)
      const press = async (name) => {
        await run(async (t, name) => (await t.button(name)).focus(), name)
        await browser.press('Enter')
      }
      const height = () => run(() => document.querySelector('pre').clientHeight)
      const folded = await height()
      await press('Show all')
      await eventually(height).toBeGreaterThan(folded * 1.4)

      await press('Enlarge image: A dot')
      const width = () => run(() => document.querySelector('dialog img')?.clientWidth ?? 0)
      await eventually(width).toBeGreaterThan(200)
      await browser.press('Escape')
      await eventually(width).toBe(0)
      expect(await run(() => document.activeElement.ariaLabel)).toBe('Enlarge image: A dot')
    })

    test('an SVG is previewed, and a diagram opens large', async () => {
      const svg =
        '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><rect width="90" height="30"/></svg>'
      await show(fence('mermaid', 'flowchart LR\n  A --> B') + fence('svg', svg))
      expect(await run(() => document.querySelector('.dripmark img').naturalWidth)).toBe(90)
      await click({name: 'Large view'})
      const width = () =>
        run(
          () =>
            document.querySelector('dialog svg[id], dialog img')?.getBoundingClientRect().width ?? 0
        )
      await eventually(width).toBeGreaterThan(200)
    })

    test('a selection is copied as markdown, and takes in no control', async () => {
      const text = `## 这是**重点：**好\n\n- $a^2$\n- H<sub>2</sub>O\n\n${fence('python', code)}End.`
      await show(text)
      await click({selector: 'h2'})
      const selected = await run(() => {
        getSelection().selectAllChildren(document.querySelector('.dripmark'))
        const style = getComputedStyle(document.querySelector('.dripmark-bar'))
        return style.userSelect ?? style.webkitUserSelect
      })
      await browser.press('Control', 'c')
      expect(await paste()).toBe(text)
      expect(selected).toBe('none')
    })

    test('with `lazy`, the text is in the page, and what the reader reaches is drawn', async () => {
      const seen = await run(async (t) => {
        const {scroller, roots, drawn} = await t.thread(30)
        await t.until(() => drawn(0))
        const far = {text: roots[29].textContent.includes('Answer 29'), waits: !drawn(15)}
        await t.until(() => {
          scroller.scrollTop = scroller.scrollHeight
          return drawn(29)
        })
        const same =
          t.canonical(roots[29]) === t.parsed(t.toHtml(t.threadText(29), t.threadOptions))
        return {...far, same, anchors: CSS.supports('overflow-anchor: auto')}
      })
      expect(seen).toMatchObject({text: true, same: true})
      // Without scroll anchoring, every message wakes by itself.
      if (seen.anchors) expect(seen.waits).toBe(true)
    })
  })
}
