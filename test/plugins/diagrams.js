// What must hold for diagrams with every version of Mermaid.
import {expect, test} from 'vitest'
import {cases, filled, slips} from './diagram-texts.js'
import {reasons, visit} from './policy.js'
import {fence} from './texts.js'

const message = (list) => list.map((code) => fence('mermaid', code)).join('')

/** Runs in the page: the words and the shapes of each diagram, or why it failed. */
const drawings = () =>
  [...document.querySelectorAll('.dripmark-drawing > svg, .dripmark-reason')].map((drawn) => ({
    words: [...drawn.querySelectorAll('text')].map(({textContent}) => textContent).join('|'),
    shapes: [...drawn.querySelectorAll('rect, path, polygon, circle, line')]
      .map((shape) => shape.localName + getComputedStyle(shape).fill.replace(/#[\w-]+/, ''))
      .join(),
    failure: drawn.localName === 'small' && drawn.textContent
  }))

/** Runs in the page: the contrast of each label and slice, from a screenshot without labels. */
async function contrasts(shot) {
  const image = await createImageBitmap(new Blob([new Uint8Array(shot)]))
  const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d')
  canvas.drawImage(image, 0, 0)
  const luminance = (x, y) => {
    const [r, g, b] = [...canvas.getImageData(x, y, 1, 1).data]
      .map((value) => value / 255)
      .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4))
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05
  }
  const ratio = (one, other) => Math.max(one / other, other / one)
  const page = luminance(1, 1)
  return [...document.querySelectorAll('svg :is(text, tspan)')]
    .filter((label) => label.firstChild?.data?.trim())
    .flatMap((label) => {
      const {x, y, width, height} = label.getBoundingClientRect()
      const behind = luminance(x + width / 2, y + height / 2)
      canvas.fillStyle = getComputedStyle(label).fill
      canvas.fillRect(0, 0, 1, 1)
      const name = label.textContent
      const own = {name, ratio: ratio(luminance(0, 0), behind), least: 4.5}
      return name === '50%' ? [own, {name: 'slice', ratio: ratio(page, behind), least: 1.1}] : own
    })
}

export function expectSlipsDrawn(browser, files, slips) {
  const text = message(slips.flatMap(({source, meant}) => [source, meant]))
  return visit(browser, files, {text}, async (page) => {
    const drawn = await page.evaluate(drawings)
    const sources = await page.locator('.language-mermaid').allTextContents()
    slips.forEach(({source, label = ''}, index) => {
      const [slip, meant] = drawn.slice(index * 2)
      expect.soft(slip, source).toEqual({...meant, failure: false})
      // Where a label wraps, it loses a space.
      expect.soft(slip.words.replaceAll(' ', ''), source).toContain(label.replaceAll(' ', ''))
      expect.soft(slip.words, source).not.toMatch(/[&#]\w+;|\p{Co}/u)
      expect.soft(sources[index * 2].trim()).toBe(source)
    })
  })
}

/** `open` gives the browser and the files of the page. */
export function testDiagrams(open) {
  test('draws what was meant by a slip', () => expectSlipsDrawn(...open(), [...cases, ...slips]))

  test('screens a repaired diagram again', () => {
    const text = message([
      'sequenceDiagram\nparticipant A\nproperties A: {&quot;icon&quot;: &quot;/leak&quot;}\nA->>A: x'
    ])
    return visit(...open(), {text}, async (page) => {
      expect(await page.evaluate(reasons)).toEqual([expect.stringContaining('not allowed')])
    })
  })

  test('takes a title from front matter, but no option', () => {
    const options = 'config:\n  theme: forest\n  themeCSS: "rect {fill: red !important}"\n'
    const text = message(
      ['', options].map((more) => `---\ntitle: Flow\n${more}---\ngraph LR\nA-->B`)
    )
    return visit(...open(), {text}, async (page) => {
      const [plain, configured] = await page.evaluate(drawings)
      expect(plain.words).toContain('Flow')
      expect(configured).toEqual(plain)
    })
  })

  test.each(['dark', 'light'])('every label can be read on a %s page', (scheme) => {
    const before = `document.documentElement.style.colorScheme = '${scheme}'`
    return visit(...open(), {text: message(filled), before}, async (page) => {
      await page.setViewportSize({width: 900, height: 1600})
      await page.addStyleTag({content: 'text {opacity: 0 !important}'})
      const found = await page.evaluate(contrasts, [...(await page.screenshot())])
      const names = found.map(({name}) => name)
      expect(names).toEqual(expect.arrayContaining(['Pale', 'Group', 'Inside', 'Open', 'slice']))
      const isFaint = ({name, ratio, least}) =>
        ratio < (name === 'slice' && scheme === 'dark' ? 3 : least)
      expect(found.filter(isFaint)).toEqual([])
    })
  })
}
