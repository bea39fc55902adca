// Blocks that are long, or that run from right to left, as they are laid out.
import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'

const slips = JSON.parse(readFileSync(new URL('../../cases-slips.json', import.meta.url), 'utf8'))

export function layout({run}) {
  test('a block runs in the direction of most of its letters', async () => {
    const found = await run(async (t, cases) => {
      const found = []
      for (const {input, selector} of cases) {
        const message = await t.message('source')
        await message.write(input, 8)
        await message.end()
        found.push(getComputedStyle(message.root.querySelector(selector)).direction)
      }
      return found
    }, slips.direction)
    expect(found).toEqual(slips.direction.map(({direction}) => direction))
  })

  test('a long fence grows in groups of lines, and reads, copies and measures as one text', async () => {
    const lines = Array.from({length: 230}, (_, index) => (index % 50 > 47 ? '' : `line ${index}`))
    const code = `${lines.join('\n')}\n`
    const result = await run(async (t, code) => {
      const message = await t.message('text')
      const groups = () => [...message.root.querySelectorAll('.dripmark-lines')]
      await message.write(`~~~\n${code.slice(0, 700)}`)
      const short = groups().length
      const {firstChild} = message.root.querySelector('code')
      await message.write(`${code.slice(700)}~~~`, 150)
      await message.end()
      const pre = message.root.querySelector('pre')
      getSelection().selectAllChildren(pre)
      const copied = String(getSelection()).trimEnd()
      const whole = await t.place('render', {
        text: `~~~\n${code}~~~`,
        components: t.spreadingComponents()
      })
      return {
        counts: [short, groups().length, whole.root.querySelectorAll('.dripmark-lines').length],
        kept: firstChild.isConnected,
        display: getComputedStyle(groups()[0]).display,
        texts: [pre.textContent, `${copied}\n`],
        taller: Math.abs(pre.offsetHeight - whole.root.querySelector('pre').offsetHeight) > 2
      }
    }, code)
    expect(result).toEqual({
      counts: [0, 3, 0],
      kept: true,
      display: 'block',
      texts: [code, code],
      taller: false
    })
  })

  test('the columns of a table hold still while it streams, and clip no cell', async () => {
    const result = await run(async (t) => {
      const message = await t.message('source')
      const edges = (row) =>
        [...row.cells].map((cell) => Math.round(cell.getBoundingClientRect().right)).join()
      await message.write('| No. | Name | Note |\n|---|---|---|\n| 1 | Ant | It is small. |\n| 2 ')
      const table = message.root.querySelector('table')
      const seen = new Set()
      let clipped = false
      const rows = `| Bumblebee | ${'It hums. '.repeat(20)}|\n| 3 | ${'x'.repeat(90)} | Odd |\n`
      for (const chunk of rows.match(/[^]{1,12}/g)) {
        await message.write(chunk)
        for (const row of table.rows) seen.add(edges(row))
        clipped ||= [...table.querySelectorAll('td:not(:last-child)')].some(
          (cell) => cell.scrollWidth > cell.clientWidth
        )
      }
      await message.end()
      return [seen.size, clipped, table.style.length, getComputedStyle(table.rows[1]).display]
    })
    expect(result).toEqual([1, false, 0, 'table-row'])
  })
}
