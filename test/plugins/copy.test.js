// Copying as markdown. Every adapter's own DOM is tried in suite/selection.js, and the whole corpus
// in test/hosts/copy.test.js.
import {describe, expect, test} from 'vitest'
import {hasBrowser} from '../support/browser.js'
import {hasData, readAnswers} from '../support/data.js'
import {copyPage} from './copy-session.js'

describe.skipIf(!hasBrowser)('a copy', () => {
  const run = copyPage()
  const copy = (text, options) => run((page, given) => page.copy(...given), [text, options])

  test.each([
    '这是**重点：**保持，以及**「引用」**です',
    '- a\n  - b\n  - c\n- d\n  ```js\n  e\n  ```\n- f',
    '- a\n\n  b\n\n- c',
    '- Water [1] is H<sub>2</sub>O, in **all** [2] states\n- x<sup>2</sup>',
    '- [x] done\n- [ ] open',
    '1. a\n2. b\n5. c\n6. d',
    '- a\n\n* b',
    '> [!WARNING]\n> Hot.\n>\n> - Very',
    'One[^1] and two[^2], one[^1].\n\n[^1]: First.\n\n[^2]: Second.\n\n    More.',
    '<details>\n<summary>More **of** it</summary>\n\nHidden.\n\n</details>',
    '*In* my_file_name, 2 * 3, a[0], AT&T, a < b, ~5 and C:\\Temp\n\nFrom $5 to $10',
    '*Not* \\*this\\*, \\`that\\`, \\<b>, \\&amp;, [a\\](b) or \\$x\\$',
    '\\# a\n\\- b\n\\* c\n1\\. d\n\\> e\n\\---',
    '***a*** and **_b_** and **c *d* e** and ~~f~~',
    '<strong>"a"</strong>b and 2<em>3</em>4',
    '$x$ and \\(x\\)2 and \\(速度\\) and $n^2$',
    '`` `a`b `` and\n\n````md\n```js\na\n```\n````',
    '```python:tools/a.py\npass\n```',
    'See https://example.com/a_b. Or [this](https://example.com/東京_(都) "A \\"title\\"")\\![x](/y)',
    '## Set up\n\n[Back](#set-up)',
    '![A cat|120x40](/cat.png) ![Far](https://example.com/far.png)',
    '| a        | b                   |\n| :------: | ------------------- |\n| `x\\|y` z | <ul><li>c</li></ul> |\n| d<br>e   | f\\|g                |'
  ])('is the text itself: %j', async (text) => expect(await copy(text)).toBe(text))

  test.each([
    ['P(a|b)', 'P(a\\vert b)'],
    ['\\|x\\| + \\left|2\\right|', '\\Vert x\\Vert + \\left\\vert2\\right\\vert'],
    ['\\text{a|b}', '\\text{a\\textbar{}b}']
  ])('has no pipe in the formula %s of a cell', async (tex, written) => {
    expect((await copy(`| a |\n| - |\n| $${tex}$ |`)).split('\n')[2]).toBe(`| $${written}$ |`)
  })

  test('leaves out cards and folded reasoning, and keeps reasoning that is open', async () => {
    const text = '<think>\n\nHm.\n\n</think>\n\nOne.\n\nTwo.'
    const copies = await run((page, text) => {
      const $card = () => {
        const element = Object.assign(document.createElement('p'), {textContent: 'A tool ran.'})
        return {element, update() {}}
      }
      const options = {cards: [{type: 'tool', offset: text.indexOf('Two')}], components: {$card}}
      return [false, true].map((open) =>
        page.copy(text, options, (root) => {
          if (!root.textContent.includes('A tool ran.')) throw new Error('No card shows')
          root.querySelector('details').open = open
          getSelection().selectAllChildren(root)
        })
      )
    }, text)
    expect(copies).toEqual(['One.\n\nTwo.', text])
  })

  const table = '| a | b |\n| - | - |\n| c | d |\n| e | f |'
  test.each([
    ['A[^n] b.\n\nC.\n\n[^n]: Note.', 'A', 'C', 'A[^1] b.\n\n[^1]: Note.'],
    ['1. a\n5. b\n6. c\n7. d\n8. e', 'c', 'e', '6. c\n7. d'],
    ['a **b**\n\n## c', 'a', 'c', 'a **b**'],
    ['> [!TIP]\n> a\n>\n> b', 'Tip', 'b', '> [!TIP]\n> a'],
    ['a\n\n```js\nb\nc\n```', 'a', 'c', 'a\n\n```js\nb\n```'],
    [table, 'd', 'f', '|     |     |\n| --- | --- |\n|     | d   |\n| e   |     |']
  ])('of a part of %j, from %s to before %s', async (text, from, to, expected) => {
    const copied = await run(
      (page, [text, ...words]) =>
        page.copy(text, {}, (root) => {
          const points = words.flatMap((word) => {
            const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT)
            for (let node; (node = walker.nextNode());) {
              const at = node.data.indexOf(word)
              if (at >= 0 && !node.parentElement.closest('[data-control]')) return [node, at]
            }
          })
          getSelection().setBaseAndExtent(...points)
        }),
      [text, from, to]
    )
    expect(copied).toBe(expected)
  })

  test.skipIf(!hasData)('of a real answer reads back the same', async () => {
    const answers = readAnswers().filter((_, index) => index % 8 === 0)
    const changed = await run((page, answers) => page.changed(answers), answers)
    expect(changed.length, JSON.stringify(changed, null, 1)).toBeLessThan(answers.length / 100)
  })
})
