import {readFile} from 'node:fs/promises'
import {expect, test} from 'vitest'
import {code, fence} from '../texts.js'

const text = [
  '## Title\n\n',
  'Some **bold** and $a^2+b^2$, H<sub>2</sub>O and [a link](/to).\nNext line.\n\n',
  '$$\n\\frac{1}{2}\n$$\n\n',
  '1. one\n2. two\n3. three\n\n',
  fence('python', code),
  fence('bio:dna', 'ACGT'),
  fence('smiles', 'CCO'),
  'The <smiles>CCO</smiles> end.'
].join('')

export function selection(session) {
  const {run} = session

  /** Copies from the start of one selector's element to the end of another's. */
  async function copy(from, to = from) {
    await run(
      (t, [from, to]) => {
        const [first, last] = [from, to].map((selector) => t.shown.host.querySelector(selector))
        getSelection().setBaseAndExtent(first, 0, last, last.childNodes.length)
      },
      [from, to]
    )
    await session.page.keyboard.press('ControlOrMeta+C')
    return run(() => navigator.clipboard.readText())
  }

  test('copying a selection gives markdown with its TeX', async () => {
    await run(async (t, text) => void (await t.show(text)), text)
    expect(await copy('.dripmark')).toBe(text)
    expect(await copy('strong', '.katex-html .mord')).toBe('**bold** and $a^2+b^2$')
    expect(await copy('div.dripmark-math .mfrac')).toBe('$$\n\\frac{1}{2}\n$$')
    expect(await copy('li:nth-child(2)', 'li:nth-child(3)')).toBe('2. two\n3. three')
    const fromCode = await copy('.language-python > :first-child', '.dripmark > :last-child')
    expect(fromCode).toBe(text.slice(text.indexOf('```python')))
    expect((await copy('.language-python')).trimEnd()).toBe(code)
  })

  test('a cell is copied as it is, and a row and a saved `csv` fence are defused', async () => {
    const {page} = session
    const text = `| a | b |\n| - | - |\n| =5" nail | -5 °C |\n\n${fence('csv', 'a,=1+1')}`
    await run(async (t, text) => void (await t.show(text)), text)
    await page.getByRole('cell', {name: 'nail'}).click()
    const expected = {'Copy cell': '=5" nail', 'Copy row': `"'=5"" nail"\t-5 °C`}
    for (const [name, copied] of Object.entries(expected)) {
      await page.getByRole('button', {name, exact: true}).press('Enter')
      await expect.poll(() => run(() => navigator.clipboard.readText())).toBe(copied)
    }
    const download = page.getByRole('button', {name: 'Download', exact: true}).last()
    const [file] = await Promise.all([page.waitForEvent('download'), download.press('Enter')])
    expect(await readFile(await file.path(), 'utf8')).toBe("a,'=1+1\n")
  })
}
