import {stripVTControlCharacters as strip} from 'node:util'
import {parse} from '@dripmark/core'
import {toAnsi, toAnsiAsync} from '@dripmark/terminal'
import stringWidth from 'string-width'
import {describe, expect, test} from 'vitest'
import {wordsOf} from './emulator.js'

const plain = (text, options) => toAnsi(text, {width: 24, color: false, ...options}).split('\n')
const styled = (text, options) =>
  toAnsi(text, {width: 80, color: true, hyperlinks: false, ...options})
const rule = '─'.repeat(24)

test.each([
  [
    '# Title\nSome **bold**, *slanted*\nand `code`.',
    ['Title', '', 'Some bold, slanted', 'and code.']
  ],
  ['~~$9~~ $5, H<sub>2</sub>O, 10<sup>-3</sup>', ['~~$9~~ $5, H₂O, 10⁻³']],
  ['a<br><br>b\n\n***\n\nc', ['a', '', 'b', '', rule, '', 'c']],
  [
    '- one two three four five six\n  - seven eight nine ten eleven\n-\n- [x] done',
    [
      '• one two three four',
      '  five six',
      '  ◦ seven eight nine ten',
      '    eleven',
      '•',
      '[✓] done'
    ]
  ],
  ['9. a\n10. b\n14. c\n15. d', ['9. a', '10. b', '14. c', '15. d']],
  ['1. a\n   - b\n2. c', ['1. a', '   • b', '', '2. c']],
  ['> a\n>\n> - b', ['│ a', '│', '│ • b']],
  ['> [!WARNING]\n> Hot.', ['│ Warning', '│ Hot.']],
  ['<think>Hm.</think>Yes.', ['┊ Reasoning', '┊ Hm.', '', 'Yes.']],
  ['<details><summary>More</summary>\n\nHere.</details>', ['More', '', 'Here.']],
  ['a <div>b</div>', ['a <div>b</div>']],
  ['a[^1]\n\n[^1]: one two three four five', ['a[1]', '', '[1] one two three four', '    five']],
  ['[a][r] b\n\n[r]: https://a.com', ['a (https://a.com) b']],
  ['https://a.com me@a.com', ['https://a.com me@a.com']],
  ['![cat](/c.png)', ['[Image: cat] (/c.png)']],
  ['[a](#top) [b](javascript:go)', ['a b']],
  ['a'.repeat(30), ['a'.repeat(24), 'a'.repeat(6)]],
  ['这是一段很长的文字没有空。格也没有', ['这是一段很长的文字没有', '空。格也没有']],
  [`（${'a'.repeat(23)}）`, ['（', 'a'.repeat(23), '）']],
  ['🙂'.repeat(13), ['🙂'.repeat(12), '🙂']],
  ['e\u0301'.repeat(25), ['e\u0301'.repeat(24), 'e\u0301']],
  ['a\r\nb', ['a', 'b']],
  ['', ['']]
])('%j', (text, lines) => {
  expect(plain(text)).toEqual(lines)
  expect(plain(parse(text))).toEqual(lines)
})

test('styles use the palette of the terminal, and each line closes its own', () => {
  expect(styled('**a b** `c`', {width: 1})).toBe(
    '\x1b[1ma\x1b[22m\n\x1b[1mb\x1b[22m\n\x1b[36mc\x1b[39m'
  )
})

test('code in bold text is not bold, which would make its colour too bright', () => {
  expect(styled('**`a`**')).toBe('\x1b[36ma\x1b[39m')
})

test('reasoning is dimmed, renamed or hidden', () => {
  const text = '<thought>Hm.</thought>\n\nYes <think>no</think>.'
  expect(styled(text)).toContain('\x1b[2m┊ Hm.\x1b[22m')
  expect(plain(text, {labels: {reasoning: 'Denken'}})[0]).toBe('┊ Denken')
  expect(plain(text, {reasoning: false})).toEqual(['Yes .'])
})

test('deep nesting leaves room for the text', () => {
  const lines = plain(`${'> '.repeat(40)}some words that are deep`)
  expect(lines).toEqual(['│ │ │ │ │ │ some words', '│ │ │ │ │ │ that are', '│ │ │ │ │ │ deep'])
})

describe('code', () => {
  const code = `all:\n\tcc ${'-Wall '.repeat(10)}a.c\n\n  done`

  test('can be copied, also from a list in a quote', () => {
    const text = `> - \`\`\`make\n${code.replace(/^/gm, '>   ')}\n>   \`\`\``
    expect(plain(text).slice(1, -1).join('\n')).toBe(
      parse(text)[0].node.children[0].children[0].children[0].value
    )
    expect(plain(`\`\`\`make\n${code}\n\`\`\``)).toEqual([
      `── make ${rule.slice(8)}`,
      ...code.split('\n'),
      rule
    ])
  })

  test('has its rules at the left edge too', () => {
    expect(plain('- a\n  ```\n  b\n  ```')).toEqual(['• a', '', rule, 'b', rule])
  })

  test('is highlighted by toAnsiAsync, across lines', async () => {
    const text = '```js\nconst a = `x\ny`\n```\n\n```nonsense\nconst b\n```'
    const drawn = await toAnsiAsync(text, {width: 40, color: true})
    expect(drawn).toContain('\x1b[35mconst\x1b[39m a = \x1b[32m`x\x1b[39m\n\x1b[32my`\x1b[39m')
    expect(drawn).toContain('\nconst b\n')
    expect(strip(drawn)).toBe(toAnsi(text, {width: 40, color: false}))
    expect(styled(text)).toContain('\nconst a')
  })
})

describe('a table', () => {
  const text =
    '| Plan | Price | What you get |\n|-|-:|-|\n| Pro | $5 | mail and chat support all day |\n| 免费 | $0 | docs |'

  test('is a grid if it fits', () => {
    expect(plain(text, {width: 50})).toEqual([
      'Plan │ Price │ What you get',
      '─────┼───────┼──────────────────────────────',
      'Pro  │    $5 │ mail and chat support all day',
      '免费 │    $0 │ docs'
    ])
  })

  test('wraps its cells, and then parts its rows', () => {
    expect(plain(text, {width: 31})).toEqual([
      'Plan │ Price │ What you get',
      '─────┼───────┼─────────────────',
      'Pro  │    $5 │ mail and chat',
      '     │       │ support all day',
      '─────┼───────┼─────────────────',
      '免费 │    $0 │ docs'
    ])
  })

  test('becomes records', () => {
    expect(plain(text, {width: 20}).join('\n')).toBe(
      'Plan: Pro\nPrice: $5\nWhat you get: mail\n  and chat support\n  all day\n\n' +
        'Plan: 免费\nPrice: $0\nWhat you get: docs'
    )
  })

  test('fits each width with every word', () => {
    const all = new Set(wordsOf([text]))
    for (let width = 10; width < 50; width++) {
      const lines = plain(text, {width})
      expect(Math.max(...lines.map((line) => stringWidth(line)))).toBeLessThanOrEqual(width)
      expect(new Set(wordsOf(lines))).toEqual(all)
    }
  })

  test('holds lists and line breaks', () => {
    const lines = plain('| a |\n|-|\n| <ol><li>b</li><li>c</li></ol>d<br>e |')
    expect(lines).toEqual(['a', '────', '1. b', '2. c', 'd', 'e'])
  })
})

describe('links', () => {
  const linked = (text, options) => toAnsi(text, {color: false, hyperlinks: true, ...options})
  const link = (url, label) => `\x1b]8;;${url}\x07${label}\x1b]8;;\x07`

  test.each([
    ['[a](https://a.com/ü)', link('https://a.com/%C3%BC', 'a')],
    ['[a](<https://a.com/&#7;&#27;\\\\>)', link('https://a.com/%EF%BF%BD%EF%BF%BD\\', 'a')],
    ['[a](<https://a.com/\x07\x1b>)', link('https://a.com/%07%1B', 'a')],
    ['[a](<java\tscript:go>)', 'a'],
    ['[a](file:///etc/hosts)', 'a (file:///etc/hosts)'],
    ['[a](src/a.ts)', 'a (src/a.ts)']
  ])('%j', (text, result) => expect(linked(text)).toBe(result))

  test('allowSchemes adds a scheme', () => {
    expect(linked('[a](vscode://x)', {allowSchemes: ['vscode']})).toBe(link('vscode://x', 'a'))
  })

  test('a long definition is not copied to each use', () => {
    const text = `${'[a] '.repeat(1000)}\n\n[a]: https://a.com/${'x'.repeat(5000)}`
    expect(linked(text).length).toBeLessThan(3 * text.length)
  })
})

test.each([
  '\x1b[2J',
  '\x1b]52;c;QQ==\x07',
  '\x9b2J',
  '\b\x7f\v\f\x0e\x85',
  '&#27;c&#13;&#x9b;',
  '\u202e'
])('%j reaches the terminal from nowhere', (bad) => {
  const places = [
    'aX `X` [X](<https://a.com/X> "X") ![X](<X>) <b>X</b> <sup>X</sup> <x y="X"> [^X]',
    '# X\n\n```X\nX\n```\n\n```js:X.js\nX\n```\n\n    X\n\n| X |\n|-|\n| X |\n\n<think>X</think>',
    '$\\text{X}$ $$\\X$$ $\\char27\\char155$\n\n[^X]: X\n\n[X]\n\n[X]: <X>'
  ]
  const text = places.join('\n\n').replaceAll('X', bad)
  expect(toAnsi(text, {color: false, hyperlinks: false})).not.toMatch(/[^\P{Cc}\n]|\u202e/u)
  // eslint-disable-next-line no-control-regex
  const ours = /\x1b\[\d+m|\x1b]8;;[!-~]*\x07/g
  expect(styled(text, {hyperlinks: true}).replace(ours, '')).not.toMatch(/[^\P{Cc}\n]/u)
})

test("a plugin's transform is drawn", () => {
  const transformMdast = () => ({type: 'root', children: [{type: 'text', value: 'other'}]})
  expect(plain('words', {plugins: [{name: 'swap', transformMdast}]})).toEqual(['other'])
})

test.each([
  [[1], '`input` must be'],
  [['a', {width: 0}], '`width` must be'],
  [['a', {color: 'yes'}], '`color` must be'],
  [['a', {allowSchemes: ['javascript']}], '`allowSchemes` must be'],
  [['a', null], '`options` must be']
])('%j is refused', (args, message) => expect(() => toAnsi(...args)).toThrow(message))
