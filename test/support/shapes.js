// Messages that are one open block, or near it, of any size.
function repeat(size, unit, head = '') {
  let text = head
  for (let index = 0; text.length < size; index++) text += unit(index)
  return text
}

const item = (n) => `- item ${n} with **bold** and \`code\` in it\n`
const references = (size, separator) => {
  const count = Math.ceil(size / 64)
  const each = (unit) => Array.from({length: count}, (_, n) => unit(n)).join('')
  return `${each((n) => `See [source ${n}][r${n}].${separator}`)}\n\n${each((n) => `[r${n}]: https://example.com/${n}\n`)}`
}

const plain = {
  list: (size) => repeat(size, item),
  'nested list': (size) => repeat(size, (n) => `  ${item(n)}`, '- parent\n'),
  'loose list, tabs and CRLF': (size) =>
    repeat(size, (n) => `1.\tstep ${n}\r\n\r\n\t- *so* on\r\n\r\n`),
  table: (size) =>
    repeat(size, (n) => `| row ${n} | **a** word | ${n * 7} |\n`, '| a | b | c |\n|---|---|---|\n'),
  fence: (size) => repeat(size, (n) => `const value${n} = compute(${n}) * 2\n`, '```js\n'),
  'fence in a list item': (size) =>
    repeat(size, (n) => `  let v${n} = f(${n})\n`, '- code:\n  ```js\n'),
  'code with no fence': (size) =>
    repeat(size, (n) => `# Step ${n}\ndef step${n}(a):\n    return a * ${n}\n\n`, 'import os\n'),
  'one-line paragraph': (size) => repeat(size, (n) => `word ${n} and *some* **more** text, `),
  'one-line CJK paragraph': (size) => repeat(size, () => '这是一段**很长的**文字，没有空格。'),
  'paragraph of many lines': (size) => repeat(size, (n) => `line ${n} has snake_case and a[i]\n`),
  quote: (size) =>
    repeat(size, (n) => `> line ${n} of a *long* quote\n${n % 5 === 4 ? '>\n' : ''}`),
  'display math': (size) => repeat(size, (n) => `x_{${n}} &= \\frac{a}{b} \\\\\n`, '$$\n'),
  references: (size) => references(size, '\n\n'),
  'references in one paragraph': (size) => references(size, ' ')
}

export const shapes = {
  ...plain,
  '<think> of paragraphs': (size) =>
    repeat(size, (n) => `Step ${n} is *fine*, so $x_${n % 9}$ holds.\n\n`, '<think>\n'),
  '<think> of one list': (size) => `<think>\n${plain.list(size)}`,
  '<think> of one line': (size) => `<think>${plain['one-line paragraph'](size)}`
}

/** Short units that a runaway model repeats. */
export const runaway = [
  ...[
    '*a ',
    '[',
    '[a](',
    '>',
    '> ',
    '- ',
    '`',
    '`a``b```',
    '$a ',
    '\\(',
    '<a ',
    '|',
    '<think>',
    '<details>\n'
  ],
  ...[
    '*',
    '**a',
    '_a ',
    'a* ',
    '*a_ ',
    '~~a ',
    '![',
    '[a]',
    '[a][',
    ']',
    '[^a',
    '[a]: ',
    '[a]: b\n',
    '[a]: b "\n'
  ],
  ...[
    '$',
    '$$',
    '$$\n',
    '\\[',
    '\\[a\n',
    '\\begin{align}',
    '\\',
    '&',
    '&a',
    '<',
    '<!--',
    '<b>',
    '</b>',
    '<b>a '
  ],
  ...[
    '|a',
    '|a|\n',
    '|$a',
    'a|\n-|\n',
    '#',
    '# ',
    '1. ',
    '1.\n',
    '-\n',
    ' ',
    '\t',
    '\n',
    '\r',
    'a',
    'a\n',
    '= ',
    '```\n',
    '// a\n',
    'ab = 1\n'
  ],
  ...[
    'www.',
    'http://',
    'a@',
    'a@b.',
    'a.',
    '[a](<',
    '[a](b "',
    '**a** ',
    '*a*',
    '[*a](',
    '<think>a</think>',
    '中*',
    '\0'
  ]
]

const table = '| a | b |\n|---|---|\n'
/** What can stand before a run of padding that a model loops on. */
export const beforePadding = [
  ...[
    '',
    'Hi',
    'Hi\n',
    '**Hi',
    '`Hi',
    '$x',
    '[Hi',
    '[a]:',
    '# Hi',
    '-',
    '- Hi',
    '> Hi\n>',
    '<think>Hi'
  ],
  ...['| a', '| a |\n|-', `${table}| c`, `${table}| c |`, `${table}| **c`, 'a | b'],
  ...['```', '```\nx', '```\nx`', '```\n```', '$$\nx', '    x', '<think>a</think>', '<details']
]
