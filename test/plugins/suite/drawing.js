import {expect, test} from 'vitest'
import {broken, chartOf, code, everything, fence} from '../texts.js'

export function drawing(session) {
  const {run} = session

  test('draws each thing once, while the message streams', async () => {
    const result = await run(async (t, text) => {
      const drawings = '.katex, .dripmark-drawing > svg, canvas, .dripmark-entry, .dripmark-bio'
      // Inline, as apps write it: new plugin objects on every render.
      const message = await t.message('text', () => ({plugins: t.all()}))
      const {root} = message
      const seen = new Set()
      let errors = 0
      const observer = new MutationObserver(() => {
        for (const element of root.querySelectorAll(drawings)) seen.add(element)
        errors += root.querySelectorAll('.dripmark-failed').length
      })
      observer.observe(root, {subtree: true, childList: true})
      await message.write(text, 7)
      await t.settled(root)
      const streaming = root.querySelectorAll(drawings).length
      await message.write('\nMore.')
      await message.end()
      await t.frame()
      observer.disconnect()
      return {
        streaming,
        ever: seen.size,
        errors,
        keywords: [...root.querySelectorAll('[data-token=keyword]')].map((e) => e.textContent),
        code: root.querySelector('.language-python').textContent,
        diagram: root.querySelector('.dripmark-drawing').textContent,
        sources: [...root.querySelectorAll('pre')].filter((pre) => pre.checkVisibility()).length,
        math: root.querySelector('math').namespaceURI
      }
    }, everything)
    expect(result).toMatchObject({streaming: 11, ever: 11, errors: 0, sources: 1})
    expect(result.keywords).toEqual(['def', 'if', 'not', 'raise', 'return'])
    expect(result.code).toBe(`${code}\n`)
    expect(result.diagram).toContain('Closed?')
    expect(result.math).toContain('MathML')
  })

  test('shows code before its colours, colours it while open, and leaves done lines alone', async () => {
    const result = await run(async (t) => {
      const message = await t.message('source', {plugins: [t.shiki(), t.controls()]})
      const {root} = message
      // On a busy machine, the colours can arrive before `write` returns.
      let before
      new MutationObserver(() => {
        before ??= [root.querySelector('pre').textContent, !!root.querySelector('[data-token]')]
      }).observe(root, {childList: true, subtree: true})
      await message.write('```go\nvar a = 1\n')
      const token = await t.until(() => root.querySelector('[data-token]'))
      await message.write(`${'var b = "x"\n'.repeat(40)}\`\`\`\n`, 25)
      await t.until(() => root.querySelectorAll('[data-token=string]').length === 40)
      getSelection().selectAllChildren(root.querySelector('code'))
      return {before, kept: token.isConnected, selected: getSelection().toString().trimEnd()}
    })
    expect(result).toEqual({
      before: ['var a = 1\n', false],
      kept: true,
      selected: `var a = 1${'\nvar b = "x"'.repeat(40)}`
    })
  })

  test('shows bad content as source with a reason, and the rest of the message', async () => {
    const result = await run(async (t, text) => {
      const root = await t.show(text)
      const failed = [...root.querySelectorAll('.dripmark-failed')]
      const strays = document.querySelectorAll('body > div:not([aria-live]), body > svg').length
      return [failed.map(({textContent}) => textContent), root.textContent, strays]
    }, broken)
    expect(result[0]).toEqual([
      '\\frac{1}{\\oops} (Undefined control sequence: \\oops)',
      "\\left( xExpected '\\right', got 'EOF'",
      'flowchart LR\n  A --> [(Parse error on line 2',
      '{"type": "bar",Not valid JSON',
      'C((Not valid SMILES',
      'ACGU"U" is not a DNA base'
    ])
    expect(result[1]).toMatch(/The end\.$/)
    expect(result[2]).toBe(0)
  })

  test('paints every type of chart, and again when the theme changes', async () => {
    const types = ['bar', 'line', 'area', 'pie', 'scatter', 'radar']
    const result = await run(
      async (t, text) => {
        const root = await t.show(text)
        const count = (color) =>
          [...root.querySelectorAll('canvas')].filter((canvas) => {
            const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d')
            copy.drawImage(canvas, 0, 0)
            const {data} = copy.getImageData(0, 0, canvas.width, canvas.height)
            return new Uint32Array(data.buffer).includes(color)
          }).length
        const diagram = root.querySelector('.dripmark-drawing > svg')
        // The first series, as ABGR.
        const light = count(0xffdb6f2a)
        document.documentElement.style.color = 'oklch(0.985 0 0)'
        await t.until(() => !diagram.isConnected)
        return [light, count(0xffdb6f2a), count(0xffffa66a)]
      },
      types.map((type) => chartOf(type)).join('') + fence('mermaid', 'flowchart LR\nA-->B')
    )
    expect(result).toEqual([6, 0, 6])
  })

  test('draws anew after an edit', async () => {
    const texts = ['First', 'Second'].map(
      (word) => fence('mermaid', `flowchart LR\n${word}`) + fence('js', `let ${word}\nlet b`)
    )
    const result = await run(async (t, [first, second]) => {
      const app = await t.place('render', {text: first, plugins: t.all()})
      await t.settled(app.root)
      await app.update({text: second, plugins: t.all()})
      await t.until(() =>
        app.root.querySelector('.dripmark-drawing')?.textContent.includes('Second')
      )
      return app.root.textContent
    }, texts)
    expect(result).toContain('let Second')
    expect(result).not.toContain('First')
  })
}
