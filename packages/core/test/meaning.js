// For each rule: texts that it changes, with their outlines, and texts at which it must stop. A third
// value is a field that the outline does not show. The expected values are model-labelled.
export const table = (...rows) =>
  `table(${rows.map((row) => `tableRow(${row.map((cell) => `tableCell(${cell})`).join('')})`).join('')})`
export const list = (...items) => `list(${items.map((item) => `listItem(${item})`).join('')})`
export const p = (text) => `paragraph(${text})`
export const head = '| a | b |\n|---|---|\n'

export const blocks = {
  flushBullets: {
    changes: [
      ['1. a\n- b\n- c\n2. d', list(p('a') + list(p('b'), p('c')), p('d'))],
      ['1. a\n  - b\n    - c\n2. d', list(p('a') + list(p('b') + list(p('c'))), p('d'))],
      ['1. a\n- b\n  - c\n    - d', list(p('a') + list(p('b') + list(p('c') + list(p('d')))))],
      ['1. a\n\n- b\n\n2. c\n\n- d', list(p('a') + list(p('b')), p('c') + list(p('d')))],
      ['• a\n◦ b\n• c', list(p('a') + list(p('b')), p('c'))],
      ['• a\n\u2003• b\n• c', list(p('a') + list(p('b')), p('c'))]
    ],
    keeps: ['1. a\n2. b\n\n- c', '- a\n1. b\n- c', '1. a\n- - -', '- a\n* b']
  },
  unicodeBullets: {
    changes: [
      ['Pack:\n• a\n•b\nThen go.', p('Pack:') + list(p('a'), p('b')) + p('Then go.')],
      ['• a\n  wraps', list(p('a\nwraps'))],
      ['Pack:\n– a\n– b', p('Pack:') + list(p('a'), p('b'))],
      ['– a\n– b', list(p('a'), p('b'))],
      ['・水\n・塩', list(p('水'), p('塩'))],
      ['材料：\n-水\n-塩', p('材料：') + list(p('水'), p('塩'))],
      ['\u2003•\u00a0a', list(p('a'))],
      ['• a\n\u2003B\n→ C\n• d:\nE\nF', list(p('a\n\u2003B\n→ C'), p('d:\nE')) + p('F')],
      ['\u2003• a\n\u2003B', list(p('a')) + p('\u2003B')],
      ['・a\n ・b', list(p('a'), p('b'))],
      ['Needs:\n– Flour\n– Salt', p('Needs:') + list(p('Flour'), p('Salt'))],
      ['-\u00a0a\n-\u00a05 b', list(p('a'), p('5 b'))],
      ['1.\u00a0a\n2. b', list(p('a'), p('b'))],
      ['۱۲. a\n۱۳. b', list(p('a'), p('b')), '"start":12'],
      ['x\n२) a\n३) b', p('x') + list(p('a'), p('b')), '"start":2'],
      ['Tips:\n– Go early.\n– Rest.', p('Tips:') + list(p('Go early.'), p('Rest.'))]
    ],
    keeps: [
      'Less is more.\n– Mies',
      'He came.\n– Hi.\n– Hello',
      'So:\n– log p ≥ 0',
      '・・・そう',
      '●●●○○',
      'a • b',
      '-5 degrees',
      '—— 鲁迅',
      'Ann:\n– Is it far?',
      '**Old Tom:**\n– No. Come along',
      'Он сказал:\n– Привет.',
      '-\u00a05 °C',
      'x\n۱۳۴۲. y',
      'Hans:\n– Why?'
    ]
  },
  deepBullets: {
    changes: [
      ['Risks\n    * a\n    * b', p('Risks') + list(p('a'), p('b'))],
      ['- a\n\n        - b\n          - c', list(p('a') + list(p('b') + list(p('c'))))],
      ['Steps:\n\n    1. a\n    2. b', p('Steps:') + list(p('a'), p('b'))]
    ],
    keeps: ['x\n\n    steps:\n    - build', 'x\n\n    - name: build', 'x\n\n    + added']
  },
  numbersInterrupt: {
    changes: [['Later\n4. a\n5. b', p('Later') + list(p('a'), p('b'))]],
    keeps: [
      'Built in\n1932. It stands.',
      `${'word '.repeat(12)}up to\n42. Then on.`,
      'Score\n0. None'
    ]
  },
  flushFences: {
    changes: [
      ['1. a\n   ```\nx:\n  y\n\n- z\n   ```\n2. b', list(p('a') + 'code(x:\n  y\n\n- z)', p('b'))],
      ['- a\n  ```\n  x\n```\nb', list(p('a') + 'code(x)') + p('b')],
      ['- a\n  - b\n    ```\nx\n    ```\n- c', list(p('a') + list(p('b') + 'code(x)'), p('c'))]
    ],
    keeps: ['- a\n  ```\n  x\n- b', '1. a\n   ```\n   x\n\nNext.', '- > ```\nx']
  },
  flushTables: {
    changes: [['1. x\n| a |\n|---|\n| 1 |\n2. y', list(p('x') + table(['a'], ['1']), p('y'))]],
    keeps: ['- x\n\n| a |\n|---|\n', '- The norm\n|x| is small']
  },
  literalGreaterThan: {
    changes: [
      ['- > 30 kg\n- > $5', list(p('> 30 kg'), p('> $5'))],
      ['>= 5 is fine', p('>= 5 is fine')],
      ['>>> print(1)', p('>>> print(1)')],
      ['a\n>>>>>>> topic', p('a\n>>>>>>> topic')]
    ],
    keeps: ['- > Be early.', '> 30 came.', '> a\n>> b\n>>> c']
  },
  gluedFences: {
    changes: [
      ['```js\nf()```\nDone.', 'code(f())' + p('Done.')],
      ['Run: ```sh\nls\n```\nDone.', p('Run:') + 'code(ls)' + p('Done.')],
      ['See the code ```sh\nls\n```\nDone.', p('See the code') + 'code(ls)' + p('Done.')],
      ['### Try```sh\nls\n```\nDone.', 'heading(Try)code(ls)' + p('Done.')],
      ['###Run: ```\nls\n```', 'heading(Run:)code(ls)'],
      ['运行：```\nls```\n好', p('运行：') + 'code(ls)' + p('好')],
      ['```js\nf()\n``` Then **go** on.\n\nx', 'code(f())' + p('Then strong(go) on.') + p('x')],
      ['```js\nf()```That is all.', 'code(f())' + p('That is all.')],
      ['```\nls\n```然后运行测试。', 'code(ls)' + p('然后运行测试。')],
      ['```py\na\n``````sh\nb\n``` ```js\nc\n```\nx', 'code(a)code(b)code(c)' + p('x')],
      [
        '```\na\n``` Done.\n```\nb\n```**So:** c',
        'code(a)' + p('Done.') + 'code(b)' + p('strong(So:) c')
      ],
      ['```\na\n``` then run it now', 'code(a)' + p('then run it now')]
    ],
    keeps: [
      '```py\nx = "```\ny\n```',
      '```\n//```\n```',
      'Start with ```js\nand go on.',
      '## How to use ```js\nGo on.',
      '# ```js\na',
      '```md\na```\n```',
      '```\n``` Python\na\n```',
      '```\n```JS title=a b\n```',
      '```py\nx = "a``` Then it ends."\n```',
      '```md\n``` Opens a block.\n```',
      '```diff\n ``` Then go on.\n```',
      '```\n``` js linenums title=a\n```'
    ]
  },
  codeInTables: {
    changes: [
      [`${head}| \`x|y\` | \`||\` |`, table(['a', 'b'], ['inlineCode(x|y)', 'inlineCode(||)'])]
    ],
    keeps: [`${head}| \` | \` |`, `${head}| \`x\\|y\` | z |`]
  },
  extraCells: {
    changes: [[`${head}| 1 | 2 | 3 | 4 |`, table(['a', 'b'], ['1', '2 | 3 | 4'])]],
    keeps: [`${head}| 1 | 2 | |`]
  },
  proseAfterTables: {
    changes: [
      [`${head}| 1 | 2 |Then go`, table(['a', 'b'], ['1', '2']) + p('Then go')],
      [
        `${head}| 1 | 2 | That is the whole list.`,
        table(['a', 'b'], ['1', '2']) + p('That is the whole list.')
      ],
      [`${head}| 1 | 2 |\n**Note:** x`, table(['a', 'b'], ['1', '2']) + p('strong(Note:) x')],
      [`${head}| 1 | 2 |\nThat is all.`, table(['a', 'b'], ['1', '2']) + p('That is all.')]
    ],
    keeps: [
      `${head}**Group**\n| 1 | 2 |`,
      `${head}| 1 | runs\non.\n| 3 | 4 |`,
      'a | b\n-|-\n1 | 2\nx'
    ]
  },
  looseDelimiterRows: {
    changes: [
      ['| a | b |\n|---|\n| 1 | 2 |', table(['a', 'b'], ['1', '2'])],
      ['| a | b |\n|--|--|--|\n| 1 | 2 |', table(['a', 'b'], ['1', '2'])],
      ['| a | b |\n|—|—|\n| 1 | 2 |', table(['a', 'b'], ['1', '2'])],
      ['| a | b |\n|--+--|\n| 1 | 2 |', table(['a', 'b'], ['1', '2'])]
    ],
    keeps: ['a | b\n--|--|--\nx', '| a | b |\n| | |\nx', '| | a | |\n| +---+ |\n']
  },
  strictUnderlines: {
    changes: [
      ['It ends here.\n---\nx', p('It ends here.') + 'thematicBreak()' + p('x')],
      ['a\nb\n===\nx', p('a\nb\n===\nx')],
      ['12 + 30\n===\nx', p('12 + 30\n===\nx')],
      ['Total: 5 + 3\n---\nx', p('Total: 5 + 3') + 'thematicBreak()' + p('x')],
      ['Thanks!\n---\nx', p('Thanks!') + 'thematicBreak()' + p('x')],
      ['f(x)\n---\nx', p('f(x)') + 'thematicBreak()' + p('x')],
      ['结束了。\n---\nx', p('结束了。') + 'thematicBreak()' + p('x')]
    ],
    keeps: ['Summary\n---\nx', '总结\n===\nx', 'Why now?\n---\nx', '**Part (one):**\n---\nx']
  },
  tightHeadings: {
    changes: [
      ['###Title ###\nx', 'heading(Title)' + p('x')],
      ['##\u00a0*a*', 'heading(emphasis(a))'],
      ['#\u3000题', 'heading(题)'],
      ['##2. Title', 'heading(2. Title)'],
      ['##1.2 Title', 'heading(1.2 Title)'],
      ['All read.## Next\nx', p('All read.') + 'heading(Next)' + p('x')],
      ['a\n好了。# 总结', p('a') + p('好了。') + 'heading(总结)'],
      ['**Done.**## Next', p('strong(Done.)') + 'heading(Next)'],
      ['好的。##总结', p('好的。') + 'heading(总结)']
    ],
    keeps: [
      '#tag',
      '#标签',
      '##ing',
      '####### a',
      '###!',
      '##5',
      'Use `a.## B` here.',
      'As 0.## Does',
      'x = 1.# half',
      'Two. ## Makes one',
      'f():# Note'
    ]
  },
  drawnRules: {
    changes: [
      ['a\n───\nb\n══════', p('a') + 'thematicBreak()' + p('b') + 'thematicBreak()'],
      ['―――――\n———', 'thematicBreak()thematicBreak()']
    ],
    keeps: ['──', '─── Part ───', '┌───┐', '——', '――そして']
  },
  indentedProse: {
    changes: [
      ['# a\n    **Note** b\n    c', 'heading(a)' + p('strong(Note) b\nc')],
      ['# a\n    这是正文', 'heading(a)' + p('这是正文')]
    ],
    keeps: ['x\n\n    **kwargs', 'x\n\n    f()\n    **Note**']
  },
  itemNumbers: {
    changes: [['1. a\n5. b', list(p('a'), p('b')), '"value":5']],
    keeps: ['1. a\n1. b', '3. a\n4. b']
  },
  loneNumbers: {changes: [['365.', p('365.')]], keeps: ['1.\n2. a', '1. a']},
  callouts: {
    changes: [['> [!NOTE]\n> a', `note(${p('a')})`]],
    keeps: ['> a\n> [!NOTE]', '> [!OTHER]\n> a']
  },
  fenceFiles: {
    changes: [['```py:a/b.py\nx\n```', 'code(x)', '"file":"a/b.py"']],
    keeps: ['```js:line-numbers\nx\n```']
  },
  nestedFences: {
    changes: [
      ['```md\n```sh\n```\na\n```\n', 'code(```sh\n```\na)'],
      ['```diff\n ```sh\n-a\n ```\n```\nx', 'code( ```sh\n-a\n ```)' + p('x')],
      ['```diff\n+++ b/a.md\n ```\n```\nx', 'code(+++ b/a.md\n ```)' + p('x')],
      ['```yaml\na: |\n  ```sh\n  ```\n```\nx', 'code(a: |\n  ```sh\n  ```)' + p('x')],
      ['```py\na = """\n```sh\n```\n"""\n```\nx', 'code(a = """\n```sh\n```\n""")' + p('x')],
      [
        "```sh\ncat <<'EOF'\n\n```\n```\nEOF\n```\nx",
        "code(cat <<'EOF'\n\n```\n```\nEOF)" + p('x')
      ],
      ['```js\na = `\n```sh\n```\n`\n```\nx', 'code(a = `\n```sh\n```\n`)' + p('x')]
    ],
    keeps: [
      '```js\n```sh\n```\nx',
      '```diff\n ```sh\n-a\n```\nx',
      '```diff\n-a\n ```\nx',
      '```py\nits end."""\n```\nx',
      '```py\na = """\n```json\n"""\n```\nx',
      '```c\nx = 1 << BITS;\n\n```\nx',
      '```js\na = `b`\n// the ` key\n\n```\nx'
    ]
  },
  displayMath: {changes: [['$$a$$', 'math(a)']], keeps: ['$$a$$ b', '$$\na\n$$']},
  mathInTables: {
    changes: [[`${head}| $c|d$ | e |`, table(['a', 'b'], ['inlineMath(c|d)', 'e'])]],
    keeps: [`${head}| $5 | $6 |`]
  },
  literalHtml: {
    changes: [['<div>\n*a*', p('html(<div>)\nemphasis(a)')]],
    keeps: ['a <span>b</span>']
  },
  labelledLines: {
    changes: [
      ['[Ann]: Hello?\n\n[Ann]', p('[Ann]: Hello?') + p('[Ann]')],
      ['[答]: 是的', p('[答]: 是的')],
      ['[Answer]: yes/no', p('[Answer]: yes/no')],
      ['[Status]: N/A', p('[Status]: N/A')]
    ],
    keeps: ['[a]: /u', '[a]: example.com', '[a]: notes.md', '[//]: # (note)', '[a]: <b c>']
  }
}
