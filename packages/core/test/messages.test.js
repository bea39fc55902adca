import {fromMarkdown} from 'mdast-util-from-markdown'
import {describe, expect, test, vi} from 'vitest'
import {hasData, readAnswers} from '../../../test/support/data.js'
import {cut} from '../../../test/support/random.js'
import {createSplitter, parse} from '../src/index'

vi.mock('mdast-util-from-markdown', {spy: true})

function split(text, maxLength, size = Infinity) {
  const splitter = createSplitter({maxLength})
  return [...cut(text, size).flatMap((chunk) => splitter.feedChunk(chunk)), ...splitter.flush()]
}

const family = '👩‍👩‍👧'
const header = '| a | b |\n|---|---|'

// prettier-ignore
test.each([
  ['a text that fits', 30, '\ufeff\n# A\n\n    code\n\n', ['# A\n\n    code']],
  ['nothing but whitespace', 30, ' \n\n\t', []],
  ['between blocks', 20, 'One.\n\nTwo.\n\nThree and four.', ['One.\n\nTwo.', 'Three and four.']],
  ['before a heading', 20, 'One.\n\n# Two\n\nThree, four', ['One.', '# Two\n\nThree, four']],
  ['between items', 15, '1. one\n2. two\n3. three', ['1. one\n2. two', '3. three']],
  ['after a sentence', 20, 'One and two. Three or four', ['One and two.', 'Three or four']],
  ['after a Chinese sentence', 8, '一二三四。五六七八九', ['一二三四。', '五六七八九']],
  ['outside a span', 20, 'Read it in [the long text](/u)', ['Read it in', '[the long text](/u)']],
  ['not before a dash', 10, 'aa bbb ccc - dd', ['aa bbb', 'ccc - dd']],
  ['not before a line that would be a heading', 16, 'aaaa bbbb cc\n    # dd', ['aaaa bbbb', 'cc\n    # dd']],
  ['not in an escape or an entity', 6, 'abc&amp;\\*b', ['abc', '&amp;', '\\*b']],
  ['between characters', 11, family.repeat(2) + 'e\u0301e\u0301', [family, family + 'e\u0301', 'e\u0301']],
  ['between code points, if it must', 3, family, ['👩‍', '👩‍', '👧']],
  ['a fence', 20, '```js\none\n  two\nthree\n```\nEnd', ['```js\none\n  two\n```', '```js\nthree\n```\nEnd']],
  ['a fence with CRLF', 18, '~~~\r\none\r\ntwo\r\nsix\r\n~~~', ['~~~\r\none\r\ntwo\r\n~~~', '~~~\r\nsix\r\n~~~']],
  ['a line of code', 13, '```\nabcdefgh\n```', ['```\nabcde\n```', '```\nfgh\n```']],
  ['a fence that never closes', 30, 'So:\n\n- ```sh\n  ls\n', ['So:\n\n- ```sh\n  ls\n  ```']],
  ['a fence in a quote', 19, '> ```\n> one\n> two\n> ```', ['> ```\n> one\n> ```', '> ```\n> two\n> ```']],
  ['a fence in an item', 24, '10. ```\n    one\n    two\n    ```\n11. x', ['10. ```\n    one\n    ```', '```\ntwo\n```\n\n11. x']],
  ['a fence in a fence', 24, '```md\n```js\none\ntwo\n```\n```', ['```md\n```js\none\n```\n```', '```md\n```js\ntwo\n```\n```']],
  ['indented code', 10, '    one\n    two', ['    one', '    two']],
  ['display math', 12, '$$\na + b\nc + d\n$$', ['$$\na + b\n$$', '$$\nc + d\n$$']],
  ['a nested list', 20, '- one\n    - two\n    - three\n- four', ['- one', '  - two\n  - three', '- four']],
  ['a quote', 12, '> one two three\n>\n> a', ['> one two', '> three', '> a']],
  ['a table', 35, `${header}\n| 1 | 2 |\n| 3 | 4 |`, [`${header}\n| 1 | 2 |`, `${header}\n| 3 | 4 |`]],
  ['a row with no room for its header', 35, `${header}\n| 1 | a long cell |\n| 3 | 4 |`, [header, '| 1 | a long cell |', `${header}\n| 3 | 4 |`]]
])('%s', (_, maxLength, text, messages) => {
  expect(split(text, maxLength)).toEqual(messages)
  expect(split(text, maxLength, 1)).toEqual(messages)
})

test('a message is ready soon after the text passes the limit', () => {
  const splitter = createSplitter({maxLength: 200})
  expect(splitter.feedChunk('A paragraph.\n\n'.repeat(14))).toEqual([])
  expect(splitter.feedChunk(new TextEncoder().encode('A paragraph.\n\n'.repeat(5)))).toHaveLength(1)
})

describe('the draft', () => {
  // prettier-ignore
  test.each([
    ['nothing yet', '\n \n', ''],
    ['an open span', '\nSome **bo', 'Some'],
    ['half a link', 'See [this](https://exa', 'See'],
    ['an open fence', 'So:\n\n```js\nlet a', 'So:\n\n```js\nlet a\n```'],
    ['half a closing fence', '- ```\n  a\n  ``', '- ```\n  a\n  ```'],
    ['half a table', 'So:\n\n| a | b |\n|--', 'So:'],
    ['half a character', 'Hi \ud83d', 'Hi'],
    ['text past the limit', 'One and two.\n\nThree and four and five', 'One and two.'],
    ['a closer past the limit', '```\none one one\ntwo two two 2', '```\none one one\n```']
  ])('with %s', (_, text, expected) => {
    for (const size of [1, Infinity]) {
      const splitter = createSplitter({maxLength: 30})
      const drafts = cut(text, size).map((chunk) => (splitter.feedChunk(chunk), splitter.draft))
      expect(drafts.at(-1)).toBe(expected)
    }
  })

  test('starts again after each message, and changes none', () => {
    const text = `\`\`\`js\n${Array.from({length: 60}, (_, line) => `line(${line})\n`).join('')}`
    const splitter = createSplitter({maxLength: 200})
    const messages = []
    for (const chunk of cut(text, 7)) {
      const ready = splitter.feedChunk(chunk)
      messages.push(...ready)
      const {draft} = splitter
      expect(draft.length).toBeLessThanOrEqual(200)
      expect(draft).toMatch(/^```js\n(.+\n)*```$/)
      if (ready.length > 0) expect(ready[0]).not.toContain(draft.split('\n')[1])
    }
    const {draft} = splitter
    expect([...messages, ...splitter.flush()]).toEqual(split(text, 200))
    expect([draft, splitter.draft]).toEqual([split(text, 200).at(-1), ''])
  })

  test('is empty without maxLength', () => {
    const splitter = createSplitter()
    expect([splitter.feedChunk('Hi '), splitter.draft]).toEqual([['Hi '], ''])
  })
})

test('runaway syntax never reaches the parser as such', () => {
  fromMarkdown.mockClear()
  const text = `${'> '.repeat(5000)}\n\n${'[a]('.repeat(2500)}`
  expect(split(text, 9000).join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''))
  const trees = JSON.stringify(fromMarkdown.mock.results)
  expect(trees.split('blockquote').length).toBeLessThan(200)
  const withSpans = fromMarkdown.mock.calls.filter(([, {extensions}]) =>
    extensions.some(({text}) => text)
  )
  expect(withSpans).toEqual([])
})

test.each([0, 1, 2.5, '2000'])('maxLength cannot be %j', (maxLength) => {
  expect(() => createSplitter({maxLength})).toThrow(/`maxLength` cannot be/)
})

test.each([
  ['a fence', '```\n', 'code\n'],
  ['a table', `${header}\n`, '| 1 | 2 |\n'],
  ['a paragraph', '', 'a *b* '],
  ['a list', '- a\n', '  - b\n'],
  ['runaway quotes', '', '>'],
  ['runaway spans', '', '[*a ']
])('%s is parsed a bounded number of times', (_, start, unit) => {
  const text = start + unit.repeat(10_000 / unit.length)
  fromMarkdown.mockClear()
  const messages = split(text, 1000, 7)
  const parsed = fromMarkdown.mock.calls.reduce((sum, [text]) => sum + (text.length ?? 0), 0)
  expect(fromMarkdown).toHaveBeenCalled()
  expect(parsed).toBeLessThan(8 * text.length)
  expect(messages.length).toBeLessThan(15)
  expect(messages.join('').split(unit.trim()).length).toBeGreaterThan(9900 / unit.length)
})

test.each(['<think>\n', '<details>\n', '[THINK]\n', '<details><think>\n'])(
  'runaway %j is not parsed again for each level',
  (unit) => {
    const text = unit.repeat(1500 / unit.length)
    fromMarkdown.mockClear()
    expect(split(text, 500).join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''))
    // The content of each container is a document of its own.
    const work = ({type, position, children = []}) =>
      children.reduce(
        (sum, child) => sum + work(child),
        /^(root|containerTag)$/.test(type) ? position.end.offset - position.start.offset : 0
      )
    const parsed = fromMarkdown.mock.results.reduce((sum, {value}) => sum + work(value), 0)
    expect(parsed).toBeGreaterThan(text.length / 2)
    expect(parsed).toBeLessThan(15 * text.length)
  }
)

test.each([
  ['', ''],
  ['1. ', '   ']
])('code with no fence gets one in each message, after %j', (marker, indent) => {
  const code = Array.from({length: 12}, (_, n) => `# Step ${n}\ndef f${n}(a):\n    return a*a*${n}`)
  const text = `${marker}Try:\n${code.join('\n\n')}`.replaceAll('\n', `\n${indent}`) + '\n\nDone.'
  const messages = split(text, 120, 7)
  expect(messages).toEqual(split(text, 120))
  const codeIn = (node) => (node.type === 'code' ? [node] : (node.children ?? []).flatMap(codeIn))
  const parts = messages.flatMap((it) => parse(it).flatMap(({node}) => codeIn(node)))
  const lines = (values) => values.join('\n').split('\n').filter(Boolean)
  expect(lines(parts.map(({value}) => value))).toEqual(lines(code))
  expect(parts.every(({lang}) => lang === 'python')).toBe(true)
  expect(messages.at(-1)).toMatch(/(?:^|```\n\n)Done\.$/)
  // With no room for a fence, every character is still sent.
  expect(split(text, 10).join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''))
})

describe.skipIf(!hasData)('real answers', () => {
  /** All code and table cells. Messages may cut code inside a line, and repeat a header. */
  function contents(text) {
    const found = {code: '', cells: ''}
    const walk = (node) => {
      if (node.type === 'code') found.code += node.value.replace(/\s/g, '')
      if (node.type === 'table')
        found.cells += node.children
          .slice(1)
          .map((row) => JSON.stringify(row))
          .join('')
      node.children?.forEach(walk)
    }
    for (const {node} of parse(text)) walk(node)
    return found
  }

  test('keep their code and their tables at the limit of Discord', () => {
    const answers = readAnswers().filter(({text}, index) => index % 6 === 0 && text.length > 2000)
    expect(answers.length).toBeGreaterThan(40)
    for (const {id, text} of answers) {
      const messages = split(text, 2000, 50)
      expect(Math.max(...messages.map(({length}) => length)), id).toBeLessThanOrEqual(2000)
      const parts = messages.map(contents)
      const joined = (name) => parts.map((part) => part[name]).join('')
      expect({code: joined('code'), cells: joined('cells')}, id).toEqual(contents(text))
    }
  })
})
