// The plugins for science and study answers, in every adapter.
import {readFileSync} from 'node:fs'
import {readFile} from 'node:fs/promises'
import {mathToSvg} from '@dripmark/plugins/math-svg'
import {beforeAll, expect, test} from 'vitest'
import {workspace} from '../support/bundle.js'
import {buildApp} from './build.js'
import {withPlugins} from './session.js'

const sample = readFileSync(`${workspace}/samples/study.md`, 'utf8')
const tabular =
  '\\begin{tabular}{lll}\n\\multicolumn{2}{c}{a} & b \\\\\nc & =1 & $x$\n\\end{tabular}'

withPlugins((session) => {
  const {run} = session
  // The adapters give the same DOM, so one stands for all where they play no part.
  const once = test.runIf(session.adapter.name === 'dom')
  const button = (name) => session.page.getByRole('button', {name, exact: true})
  const clipboard = () => run(() => navigator.clipboard.readText())
  const show = (text) =>
    run(async (t, text) => void (await t.show(text, {plugins: t.study()})), text)

  beforeAll(async () => {
    const body = readFileSync(`${workspace}/packages/playground/public/dough.svg`)
    await session.page.route('**/dough.svg', (route) =>
      route.fulfill({contentType: 'image/svg+xml', body})
    )
    await run((t) => {
      t.study = () => [
        ...t.all(),
        t.latex(),
        t.ruby(),
        t.choices({onChange: (it) => t.log.push(it)})
      ]
      t.violations = async () =>
        (await window.axe.run()).violations.map(
          ({id, nodes}) => `${id}: ${nodes[0].html.slice(0, 200)}`
        )
    })
  })

  test('streams the sample with no syntax showing, and remounts nothing', async () => {
    const result = await run(async (t, text) => {
      const plugins = [t.katex(), t.smiles(), t.latex(), t.ruby(), t.choices()]
      const message = await t.message('text', {plugins})
      const [seen, leaks] = [new Set(), new Set()]
      for (let at = 0; at < text.length; at += 11) {
        await message.write(text.slice(at, at + 11))
        const copy = message.root.cloneNode(true)
        for (const own of copy.querySelectorAll('code, .dripmark-math, .dripmark-figure, rp'))
          own.remove()
        for (const leak of copy.textContent.match(/.{0,9}[\\{}[\]<&$].{0,9}/g) ?? [])
          leaks.add(leak)
        for (const part of message.root.querySelectorAll('tr, li, ruby, input, img')) seen.add(part)
      }
      await message.end()
      const gone = [...seen].filter((part) => !part.isConnected).map((part) => part.outerHTML)
      return {leaks: [...leaks], gone, seen: seen.size}
    }, sample)
    expect(result).toEqual({leaks: [], gone: [], seen: 17})
  })

  once.each([
    ['light', 360],
    ['dark', 900]
  ])('passes axe-core, and fits: %s, %i px', async (scheme, width) => {
    await session.page.setViewportSize({width, height: 800})
    const colors = ['white', 'black', 'yellow', 'blue', 'lime', 'gray', 'navy', 'red']
    const painted = colors.map((it) => `\\textcolor{${it}}{Text} \\colorbox{${it}}{box}`).join(' ')
    await show(`# Title\n\n${sample}\n${painted}`)
    await session.page.getByRole('cell', {name: 'Alanine', exact: true}).click()
    const result = await run(async (t, scheme) => {
      const page = document.documentElement
      page.style.cssText = `color-scheme: ${scheme}; background: Canvas`
      return {violations: await t.violations(), overflow: page.scrollWidth - page.clientWidth}
    }, scheme)
    await session.page.setViewportSize({width: 1280, height: 720})
    expect(result).toEqual({violations: [], overflow: 0})
  })

  test('a choice tells the app, and stays while the message grows', async () => {
    const {page} = session
    await run(async (t) => {
      t.shown = await t.message('source', {plugins: t.study()})
      await t.shown.write('Which?\n( ) One\n(x) Two\n[x] Red\n[ ] Bl')
    })
    await page.getByRole('radiogroup', {name: 'Which?'}).getByText('One').click()
    await page.getByRole('checkbox', {name: 'Bl'}).press('Space')
    const result = await run(async (t) => {
      await t.shown.write('ue\n[ ] Green\n\nDone.', 3)
      await t.shown.end()
      return {
        log: t.log,
        ticked: [...t.shown.root.querySelectorAll(':checked')].map((it) => it.value)
      }
    })
    const change = {group: expect.any(String), checked: true}
    expect(result).toEqual({
      ticked: ['One', 'Red', 'Blue'],
      log: [
        {...change, type: 'radio', index: 0, label: 'One', selected: ['One']},
        {...change, type: 'checkbox', index: 1, label: 'Bl', selected: ['Red', 'Bl']}
      ]
    })
  })

  test('choices with blank lines between them are one group', async () => {
    await show('Which?\n\n(x) One\n\n( ) Two\n\nAnd?\n\n(x) Three')
    await session.page.getByRole('radio', {name: 'Two'}).click()
    const result = await run((t) => ({
      log: t.log,
      ticked: [...t.shown.root.querySelectorAll(':checked')].map((it) => it.value)
    }))
    expect(result).toMatchObject({ticked: ['Two', 'Three'], log: [{index: 1, selected: ['Two']}]})
  })

  test('copies a row or a cell, by pointer and by keyboard', async () => {
    const {page} = session
    const copy = async (name) => {
      await run(() => navigator.clipboard.writeText(''))
      await button(name).press('Enter')
      await expect.poll(clipboard).not.toBe('')
      return clipboard()
    }
    await show(tabular)
    expect(await copy('Copy as CSV')).toBe("a,,b\nc,'=1,$x$")
    expect(await button('Copy row').count()).toBe(0)
    await page.getByRole('cell', {name: 'c', exact: true}).click()
    expect(await copy('Copy row')).toBe("c\t'=1\t$x$")
    await page.getByRole('table').press('ArrowRight')
    expect(await copy('Copy cell')).toBe('=1')
    await page.getByRole('table').press('ArrowUp')
    expect(await copy('Copy cell')).toBe('b')
    await page.keyboard.press('Escape')
    await button('Copy cell').waitFor({state: 'detached'})
    expect(await run(() => document.activeElement.localName)).toBe('table')
  })

  once('a selection is copied in the syntax that it was written in', async () => {
    const text = 'A [雨]{あめ "rain"} day\n( ) One\n(x) **Two**\n\n[ ] Three'
    await show(text)
    await run((t) => getSelection().selectAllChildren(t.shown.root))
    await expect
      .poll(async () => (await session.page.keyboard.press('Control+C'), clipboard()))
      .toBe(text)
  })

  once('saves a display formula as an SVG that a browser draws', async () => {
    const {page} = session
    const {files} = await buildApp(`export * from '@dripmark/plugins/math-svg'`)
    await page.route('**/svg/*', (route) =>
      route.fulfill({
        contentType: 'text/javascript',
        body: files[route.request().url().split('/').pop()]
      })
    )
    const module = await page.evaluateHandle(`import('/svg/stdin.js')`)
    const tex = 'x \\in \\mathbb{R} \\tag{1}'
    const drawn = await run(
      async (t, [{mathToSvg, mathToDataUrl}, tex]) => {
        const plugins = [t.katex(), t.controls({saveMath: mathToSvg})]
        await t.show(`# Title\n\n$$${tex}$$\n\n$$\\oops$$`, {plugins})
        const image = Object.assign(new Image(), {src: await mathToDataUrl(tex, {display: true})})
        await image.decode()
        const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d')
        canvas.drawImage(image, 0, 0)
        const {data} = canvas.getImageData(0, 0, image.width, image.height)
        return {ink: data.filter(Boolean).length, violations: await t.violations()}
      },
      [module, tex]
    )
    expect(drawn.ink).toBeGreaterThan(200)
    expect(drawn.violations).toEqual([])

    const [file] = await Promise.all([
      page.waitForEvent('download'),
      button('Save as SVG').first().click()
    ])
    expect(file.suggestedFilename()).toBe('formula.svg')
    expect(await readFile(await file.path(), 'utf8')).toBe(await mathToSvg(tex, {display: true}))
    await button('Save as SVG').last().click()
    await page.getByText('Could not save: Undefined control sequence').waitFor()
  })
})
