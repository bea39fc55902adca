import {readFile} from 'node:fs/promises'
import {expect, test} from 'vitest'
import {chartOf, code, fence, table} from '../texts.js'

export function bars(session) {
  const {run} = session
  const button = (name) => session.page.getByRole('button', {name, exact: true})
  const write = (text) => run((t, text) => t.shown.write(text), text)

  test("an app's action gets the closed fence or the rows, once at a time", async () => {
    await run(async (t) => {
      t.calls = []
      const onClick = (block) => {
        t.calls.push(block)
        return new Promise((resolve) => (t.finish = resolve))
      }
      const icon = '<svg class="play" viewBox="0 0 9 9"><path stroke-width="2" d="M1 1h7"/></svg>'
      const actions = [
        {label: 'Run', done: 'Ran', icon, onClick},
        {label: 'Open', for: 'table', onClick}
      ]
      t.shown = await t.message('source', {plugins: [t.controls({actions})]})
    })
    await write('```Python:a.py\nprint(1)')
    await button('Copy').focus()
    expect(await button('Run').count()).toBe(0)
    await write(`\n\`\`\`\n\n${table}`)
    expect(await run(() => document.activeElement.textContent)).toBe('Copy')
    expect(await button('Run').locator('.play path').getAttribute('stroke-width')).toBe('2')

    await button('Run').press('Enter')
    await button('Run').press('Enter')
    await run((t) => t.finish())
    await session.page.getByRole('status').getByText('Ran').waitFor()
    await button('Open').press('Space')
    expect(await run((t) => t.calls)).toEqual([
      {code: 'print(1)', language: 'python', file: 'a.py', meta: '', closed: true},
      {
        rows: [
          ['Item', 'Cost'],
          ['Tea, green', '=1+1'],
          ['$x^2$', '-3']
        ]
      }
    ])
  })

  test('code wraps on request, and its line numbers are not selected', async () => {
    const long = `${code}\n\n# ${'word '.repeat(60)}end`
    await run(
      async (t, text) => void (await t.show(text, {plugins: t.all({code: {lineNumbers: true}})})),
      fence('python', long)
    )
    const look = () =>
      run((t) => {
        const pre = t.shown.root.querySelector('pre')
        getSelection().selectAllChildren(pre)
        const last = getComputedStyle([...pre.querySelectorAll('[data-line]')].at(-1), '::before')
        return [pre.scrollWidth > pre.clientWidth, `${getSelection()}`.trimEnd(), last.content[1]]
      })
    expect(await look()).toEqual([true, long, '7'])
    await button('Wrap lines').press('Enter')
    await session.page.getByRole('button', {pressed: true}).waitFor()
    expect(await look()).toEqual([false, long, '7'])
  })

  test('a folded fence shows its newest lines until it closes', async () => {
    await run(async (t) => {
      t.shown = await t.message('source', {plugins: [t.controls({collapseAfter: 5})]})
    })
    const hidden = () =>
      run((t) => {
        const [pre, code] = ['pre', 'code'].map((tag) =>
          t.shown.root.querySelector(tag).getBoundingClientRect()
        )
        return {above: code.top < pre.top, below: code.bottom > pre.bottom}
      })
    await write(`\`\`\`${'\nline'.repeat(20)}`)
    await write('\nline'.repeat(20))
    expect(await hidden()).toEqual({above: true, below: false})
    await write('\n```\n')
    expect(await hidden()).toEqual({above: false, below: true})
  })

  test.each([
    ['a diagram', fence('mermaid', 'pie\n"a": 1'), '.dripmark-drawing svg'],
    ['a chart', chartOf('bar'), 'canvas'],
    ['a preview', fence('svg', '<svg><circle r=9 /></svg>'), 'img']
  ])('%s switches to its source and back', async (_, text, drawing) => {
    const {page} = session
    await run(async (t, text) => {
      await t.show(text, {plugins: [t.preview(), ...t.all()]})
    }, text)
    await page.locator(drawing).evaluate((element) => void (window.drawn = element))
    await button('Show source').press('Enter')
    await page.locator('pre').waitFor()
    expect(await page.locator(drawing).isVisible()).toBe(false)
    expect(text).toContain(await page.locator('pre').textContent())
    await button('Show source').press('Enter')
    await page.locator('pre').waitFor({state: 'hidden'})
    expect(await run(() => window.drawn.checkVisibility())).toBe(true)
  })

  test('a table is downloaded as CSV', async () => {
    await run(async (t, text) => void (await t.show(text)), table)
    const [file] = await Promise.all([
      session.page.waitForEvent('download'),
      button('Download as CSV').press('Enter')
    ])
    expect([file.suggestedFilename(), await readFile(await file.path(), 'utf8')]).toEqual([
      'table.csv',
      '\ufeffItem,Cost\n"Tea, green",\'=1+1\n$x^2$,-3\n'
    ])
  })
}
